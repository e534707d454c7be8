using System.Globalization;
using CommandRunner.CompilerServices;

namespace CommandRunner;

/// <summary>What all number types share. Text has a decimal point and no group separators, so "2,5" is refused, not read as 25.</summary>
internal abstract class NumberForm<T>(Arithmetic<T> arithmetic) : ValueForm<T>
    where T : struct
{
    protected static CultureInfo Culture => CultureInfo.InvariantCulture;

    protected Arithmetic<T> Arithmetic => arithmetic;

    internal override string Format(T value) => arithmetic.Format(value);

    internal override bool Allows(T value, ArgumentSchema schema) =>
        (schema.Min is not { } min || (Compare(value, min, schema) is var low && (low > 0 || (low == 0 && !schema.IsMinExclusive))))
        && (schema.Max is not { } max || (Compare(value, max, schema) is var high && (high < 0 || (high == 0 && !schema.IsMaxExclusive))));

    internal override (string? Min, string? Max) Range(ArgumentSchema schema) =>
        (schema.Min is { } min ? Format(Bound(min)) : null, schema.Max is { } max ? Format(Bound(max)) : null);

    internal override string Describe(ArgumentSchema schema)
    {
        var noun = JsonKind == JsonKind.Integer ? "a whole number" : "a number";
        var low = schema.IsMinExclusive ? "above" : "of at least";
        var high = schema.IsMaxExclusive ? "below" : "of at most";
        return Range(schema) switch
        {
            ({ } min, { } max) when schema.IsMinExclusive || schema.IsMaxExclusive => $"{noun} {low} {min} and {high} {max}",
            ({ } min, { } max) => $"{noun} from {min} to {max}",
            ({ } min, null) => $"{noun} {low} {min}",
            (null, { } max) => $"{noun} {high} {max}",
            _ => noun,
        };
    }

    /// <summary>Attributes hold bounds as doubles, in which <c>long.MaxValue</c> is one too high.</summary>
    protected T Bound(double bound) => arithmetic.Saturate(bound);

    /// <summary>A number of any built-in type as its shortest text, which converts 0.1f to 0.1 and loses no digit of a long.</summary>
    protected static string? NumberText(object input) => input switch
    {
        float number => Numbers.Of<float>().Format(number),
        double number => Numbers.Of<double>().Format(number),
        nint number => NumberText((long)number),
        nuint number => NumberText((ulong)number),
        sbyte or byte or short or ushort or int or uint or long or ulong or decimal => ((IFormattable)input).ToString(null, Culture),
        _ => null,
    };

    internal override bool TryConvert(object input, out T value) =>
        base.TryConvert(input, out value) || (NumberText(input) is { } text && TryParse(text, out value));

    /// <summary>The nearest of a slider's steps, for a value within its range.</summary>
    protected static decimal Snap(decimal value, ArgumentSchema schema)
    {
        if (schema is not { Kind: ArgumentKind.Slider, Min: { } low, Max: { } high, Step: { } size })
        {
            return value;
        }

        var decimals = Numbers.Of<decimal>();
        var (min, max, step) = (decimals.Saturate(low), decimals.Saturate(high), decimals.Saturate(size));
        var snapped = min + (Math.Round((value - min) / step, MidpointRounding.AwayFromZero) * step);
        return IsTop((double)(snapped - max), low, high, size) ? max : snapped > max ? snapped - step : snapped;
    }

    /// <summary>Likewise, for a range or a step that no decimal holds.</summary>
    protected static double Snap(double value, ArgumentSchema schema)
    {
        if (schema is not { Kind: ArgumentKind.Slider, Min: { } min, Max: { } max, Step: { } step })
        {
            return value;
        }

        var snapped = min + (Math.Round((value - min) / step, MidpointRounding.AwayFromZero) * step);
        return IsTop(snapped - max, min, max, step) ? max : snapped > max ? snapped - step : snapped;
    }

    /// <summary>Three steps of a third miss the top by a rounding error.</summary>
    private static bool IsTop(double missesBy, double min, double max, double step) =>
        step != Math.Floor(step) && Math.Abs(missesBy) <= Math.Min((max - min) * 1e-6, step * 1e-3);

    private int Compare(T value, double bound, ArgumentSchema schema) =>
        schema.HasFloatBound && arithmetic.Compare(value, Bound((float)bound)) == 0 ? 0 : arithmetic.Compare(value, Bound(bound));
}
