using Microsoft.CodeAnalysis;

namespace CommandRunner.Reading;

/// <summary>The bounds and step of a number or slider. An infinite bound is no bound.</summary>
internal sealed record NumberRange(double Min, double Max, double Step)
{
    public static NumberRange Read(AttributeData attribute, ArgumentKind kind) => new(
        attribute.Option(nameof(Min), kind == ArgumentKind.Slider ? 0 : double.NegativeInfinity),
        attribute.Option(nameof(Max), kind == ArgumentKind.Slider ? 100 : double.PositiveInfinity),
        attribute.Option(nameof(Step), 1.0));

    /// <summary>Whether a number type can hold the value. As a double, the highest long rounds up, and still counts.</summary>
    public static bool Holds(SpecialType type, double value)
    {
        var (lowest, highest) = type switch
        {
            SpecialType.System_SByte => (sbyte.MinValue, sbyte.MaxValue),
            SpecialType.System_Byte => (byte.MinValue, byte.MaxValue),
            SpecialType.System_Int16 => (short.MinValue, short.MaxValue),
            SpecialType.System_UInt16 => (ushort.MinValue, ushort.MaxValue),
            SpecialType.System_Int32 => (int.MinValue, int.MaxValue),
            SpecialType.System_UInt32 => (uint.MinValue, uint.MaxValue),
            SpecialType.System_Int64 or SpecialType.System_IntPtr => (long.MinValue, long.MaxValue),
            SpecialType.System_UInt64 or SpecialType.System_UIntPtr => (ulong.MinValue, ulong.MaxValue),
            SpecialType.System_Decimal => ((double)decimal.MinValue, (double)decimal.MaxValue),
            SpecialType.System_Single => (float.MinValue, float.MaxValue),
            _ => (double.MinValue, double.MaxValue),
        };
        return value >= lowest && value <= highest && type switch
        {
            SpecialType.System_Double => true,
            SpecialType.System_Single => value == 0 || (float)value != 0,
            SpecialType.System_Decimal => value == 0 || Math.Abs(value) >= 1e-28,
            _ => Math.Floor(value) == value,
        };
    }

    public (ArgumentFault Fault, string? Option) Check(SpecialType type, ArgumentKind kind)
    {
        var mayBeOpen = kind == ArgumentKind.Number;
        return !Holds(type, Min) && !(mayBeOpen && double.IsNegativeInfinity(Min)) ? (ArgumentFault.OptionDoesNotFitType, nameof(Min))
            : !Holds(type, Max) && !(mayBeOpen && double.IsPositiveInfinity(Max)) ? (ArgumentFault.OptionDoesNotFitType, nameof(Max))
            : Min > Max ? (ArgumentFault.MinAboveMax, nameof(Min))
            : Step is not > 0 ? (ArgumentFault.StepNotPositive, nameof(Step))
            : !Holds(type, Step) ? (ArgumentFault.OptionDoesNotFitType, nameof(Step))
            : (ArgumentFault.None, null);
    }
}
