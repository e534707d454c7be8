using System.Globalization;
using System.Numerics;
using CommandRunner.CompilerServices;

namespace CommandRunner;

/// <summary>What all number types share. Text has a decimal point and no group separators, so "2,5" is refused, not read as 25.</summary>
internal abstract class NumberForm<T> : ValueForm<T>
    where T : struct, INumber<T>
{
    protected const NumberStyles Styles = NumberStyles.Float;

    protected static CultureInfo Culture => CultureInfo.InvariantCulture;

    internal override string Format(T value) => value.ToString(null, Culture);

    internal override bool Allows(T value, ArgumentSchema schema) =>
        !T.IsNaN(value)
        && (schema.Min is not { } min || (IsAt(value, min, schema) ? !schema.IsMinExclusive : value > Bound(min)))
        && (schema.Max is not { } max || (IsAt(value, max, schema) ? !schema.IsMaxExclusive : value < Bound(max)));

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
    protected static T Bound(double bound) => T.CreateSaturating(bound);

    /// <summary>A number of any built-in type as its shortest text, which converts 0.1f to 0.1 and loses no digit of a long.</summary>
    protected static string? NumberText(object input) =>
        input is sbyte or byte or short or ushort or int or uint or long or ulong or nint or nuint or float or double or decimal
            ? ((IFormattable)input).ToString(null, Culture)
            : null;

    internal override bool TryConvert(object input, out T value) =>
        base.TryConvert(input, out value) || (NumberText(input) is { } text && TryParse(text, out value));

    /// <summary>The nearest of a slider's steps, for a value within its range.</summary>
    protected static TWide Snap<TWide>(TWide value, ArgumentSchema schema)
        where TWide : IFloatingPoint<TWide>
    {
        if (schema is not { Kind: ArgumentKind.Slider, Min: { } low, Max: { } high, Step: { } size })
        {
            return value;
        }

        var (min, max, step) = (TWide.CreateSaturating(low), TWide.CreateSaturating(high), TWide.CreateSaturating(size));
        var steps = TWide.Round((value - min) / step, MidpointRounding.AwayFromZero);
        var snapped = min + (steps * step);

        // Three steps of a third miss the top by a rounding error.
        var missesTopBy = Math.Abs(double.CreateSaturating(snapped - max));
        if (size != Math.Floor(size) && missesTopBy <= Math.Min((high - low) * 1e-6, size * 1e-3))
        {
            return max;
        }

        return snapped > max ? snapped - step : snapped;
    }

    private static bool IsAt(T value, double bound, ArgumentSchema schema) =>
        value == Bound(bound) || (schema.HasFloatBound && value == Bound((float)bound));
}
