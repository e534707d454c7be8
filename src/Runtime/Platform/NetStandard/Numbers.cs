using System.Globalization;
using System.Text.RegularExpressions;

namespace CommandRunner;

/// <summary>The built-in number types without generic maths, read and written as later .NET does.</summary>
internal static class Numbers
{
    private const NumberStyles Styles = NumberStyles.Float;

    private static readonly Dictionary<Type, object> All = new()
    {
        [typeof(sbyte)] = new Whole<sbyte>(sbyte.MinValue, sbyte.MaxValue, value => value, value => (sbyte)value),
        [typeof(byte)] = new Whole<byte>(byte.MinValue, byte.MaxValue, value => value, value => (byte)value),
        [typeof(short)] = new Whole<short>(short.MinValue, short.MaxValue, value => value, value => (short)value),
        [typeof(ushort)] = new Whole<ushort>(ushort.MinValue, ushort.MaxValue, value => value, value => (ushort)value),
        [typeof(int)] = new Whole<int>(int.MinValue, int.MaxValue, value => value, value => (int)value),
        [typeof(uint)] = new Whole<uint>(uint.MinValue, uint.MaxValue, value => value, value => (uint)value),
        [typeof(long)] = new Whole<long>(long.MinValue, long.MaxValue, value => value, value => (long)value),
        [typeof(ulong)] = new Whole<ulong>(ulong.MinValue, ulong.MaxValue, value => value, value => (ulong)value),
        [typeof(nint)] = new Whole<nint>(Is64Bit ? long.MinValue : int.MinValue, Is64Bit ? long.MaxValue : int.MaxValue, value => value, value => (nint)value),
        [typeof(nuint)] = new Whole<nuint>(0, Is64Bit ? ulong.MaxValue : uint.MaxValue, value => value, value => (nuint)value),
        [typeof(decimal)] = new Decimals(),
        [typeof(float)] = new Floating<float>(float.MaxValue, float.TryParse, value => value, value => (float)value, mostDigits: 9),
        [typeof(double)] = new Floating<double>(double.MaxValue, double.TryParse, value => value, value => value, mostDigits: 17),
    };

    private delegate bool Parser<T>(string? text, NumberStyles styles, IFormatProvider culture, out T value);

    private static bool Is64Bit => IntPtr.Size == 8;

    private static CultureInfo Culture => CultureInfo.InvariantCulture;

    public static Arithmetic<T> Of<T>()
        where T : struct => (Arithmetic<T>)All[typeof(T)];

    private abstract class Exact<T>(decimal min, decimal max, Func<T, decimal> widen, Func<decimal, T> narrow) : Arithmetic<T>
        where T : struct
    {
        public override T MinValue => narrow(min);

        public override T MaxValue => narrow(max);

        public override int Compare(T first, T second) => widen(first).CompareTo(widen(second));

        public override T Saturate(double value) => value <= (double)min ? MinValue : value >= (double)max ? MaxValue : narrow(Convert(value));

        public override T Saturate(decimal value) => narrow(Math.Clamp(value, min, max));

        public override double ToDouble(T value) => (double)widen(value);

        public override decimal ToDecimal(T value) => widen(value);

        public override bool TryParse(string? text, out T value)
        {
            var isNumber = decimal.TryParse(text, Styles, Culture, out var wide);
            value = Saturate(wide);
            return isNumber && widen(value) == wide;
        }

        public override string Format(T value) => widen(value).ToString(Culture);

        protected abstract decimal Convert(double value);
    }

    private sealed class Whole<T>(decimal min, decimal max, Func<T, decimal> widen, Func<decimal, T> narrow) : Exact<T>(min, max, widen, narrow)
        where T : struct
    {
        /// <summary>A cast to decimal would keep fifteen digits only.</summary>
        protected override decimal Convert(double value) => value < 0 ? (long)value : (decimal)(ulong)value;
    }

    private sealed class Decimals() : Exact<decimal>(decimal.MinValue, decimal.MaxValue, value => value, value => value)
    {
        protected override decimal Convert(double value) => (decimal)value;
    }

    private sealed class Floating<T>(T max, Parser<T> parse, Func<T, double> widen, Func<double, T> narrow, int mostDigits) : Arithmetic<T>
        where T : struct, IFormattable
    {
        public override T MinValue => narrow(-widen(max));

        public override T MaxValue => max;

        public override int Compare(T first, T second) => widen(first).CompareTo(widen(second));

        public override T Saturate(double value) => narrow(value);

        public override T Saturate(decimal value) => narrow((double)value);

        public override double ToDouble(T value) => widen(value);

        public override decimal ToDecimal(T value) => (decimal)widen(value);

        /// <summary>.NET Framework fails on an overflow, and on an infinity in any other spelling than its own.</summary>
        public override bool TryParse(string? text, out T value)
        {
            if (parse(text, Styles, Culture, out value))
            {
                return true;
            }

            var huge = Regex.Match(text ?? "", @"^\s*([-+]?)(?:infinity|(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:e\+?[0-9]+)?)\s*$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
            value = huge.Success ? narrow(huge.Groups[1].Value == "-" ? double.NegativeInfinity : double.PositiveInfinity) : default;
            return huge.Success;
        }

        /// <summary>.NET Framework writes too few digits to read back, so more are added until they do.</summary>
        public override string Format(T value)
        {
            var text = value.ToString(null, Culture);
            for (var digits = mostDigits - 1; digits <= mostDigits && !(parse(text, Styles, Culture, out var back) && back.Equals(value)); digits++)
            {
                text = value.ToString($"G{digits}", Culture);
            }

            return text;
        }
    }
}
