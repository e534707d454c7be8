using System.Globalization;
using System.Numerics;

namespace CommandRunner;

internal static class Numbers
{
    public static Arithmetic<T> Of<T>()
        where T : struct, INumber<T>, IMinMaxValue<T> => Generic<T>.Instance;

    private sealed class Generic<T> : Arithmetic<T>
        where T : struct, INumber<T>, IMinMaxValue<T>
    {
        public static readonly Generic<T> Instance = new();

        public override T MinValue => T.MinValue;

        public override T MaxValue => T.MaxValue;

        public override int Compare(T first, T second) => first.CompareTo(second);

        public override T Saturate(double value) => T.CreateSaturating(value);

        public override T Saturate(decimal value) => T.CreateSaturating(value);

        public override double ToDouble(T value) => double.CreateTruncating(value);

        public override decimal ToDecimal(T value) => decimal.CreateChecked(value);

        public override bool TryParse(string? text, out T value) => T.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value);

        public override string Format(T value) => value.ToString(null, CultureInfo.InvariantCulture);
    }
}
