using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace CommandRunner.Reading;

/// <summary>The bounds and step of a number or slider. An infinite bound is no bound.</summary>
internal sealed partial record NumberRange(double Min, double Max, double Step)
{
    public bool IsMinExclusive { get; private init; }

    public bool IsMaxExclusive { get; private init; }

    /// <summary>Whether a bound was written as a float whose digits differ from its value.</summary>
    public bool HasFloatBound { get; private init; }

    public static NumberRange Read(AttributeData attribute, ArgumentKind kind, Compilation compilation)
    {
        var min = attribute.Option(nameof(Min), kind == ArgumentKind.Slider ? 0 : double.NegativeInfinity);
        var max = attribute.Option(nameof(Max), kind == ArgumentKind.Slider ? 100 : double.PositiveInfinity);
        var range = new NumberRange(Meant(nameof(Min), min), Meant(nameof(Max), max), Meant(nameof(Step), attribute.Option(nameof(Step), 1.0)));
        return range with { HasFloatBound = range.Min != min || range.Max != max };

        double Meant(string option, double value) => AsMeant(value, () => attribute.OptionExpression(option), compilation);
    }

    /// <summary>Whether a number type can hold the value. As a double, the highest long rounds up, and still counts.</summary>
    public static bool Holds(SpecialType type, double value)
    {
        var (lowest, highest) = LimitsOf(type);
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

    private static (double Lowest, double Highest) LimitsOf(SpecialType type) => type switch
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

    /// <summary>An attribute widens 0.1f to 0.10000000149, where its author meant 0.1.</summary>
    private static double AsMeant(double value, Func<ExpressionSyntax?> source, Compilation compilation)
    {
        if (value == Math.Floor(value) || (float)value != value)
        {
            return value;
        }

        var meant = double.Parse(((float)value).ToString("R", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
        var isFloat = meant != value && source() is { } written
            && compilation.GetSemanticModel(written.SyntaxTree).GetTypeInfo(written).Type?.SpecialType == SpecialType.System_Single;
        return isFloat ? meant : value;
    }
}
