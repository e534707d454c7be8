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
        !T.IsNaN(value) && (schema.Min is not { } min || value >= Bound(min)) && (schema.Max is not { } max || value <= Bound(max));

    internal override (string? Min, string? Max) Range(ArgumentSchema schema) =>
        (schema.Min is { } min ? Format(Bound(min)) : null, schema.Max is { } max ? Format(Bound(max)) : null);

    internal override string Describe(ArgumentSchema schema)
    {
        var noun = JsonKind == JsonKind.Integer ? "a whole number" : "a number";
        return Range(schema) switch
        {
            ({ } min, { } max) => $"{noun} from {min} to {max}",
            ({ } min, null) => $"{noun} of at least {min}",
            (null, { } max) => $"{noun} of at most {max}",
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
        return snapped > max ? snapped - step : snapped;
    }
}
