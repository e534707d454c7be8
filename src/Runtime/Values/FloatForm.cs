using System.Numerics;
using CommandRunner.CompilerServices;

namespace CommandRunner;

internal sealed class FloatForm<T> : NumberForm<T>
    where T : struct, IFloatingPoint<T>
{
    /// <summary>Within this size, a slider's arithmetic fits a decimal, where steps of 0.1 add up exactly.</summary>
    private const double DecimalRange = 1e14;

    internal override JsonKind JsonKind => JsonKind.Number;

    /// <summary>The short number that this one misses by a rounding error, or itself: 0.1 + 0.2 gives 0.3, and pi stays pi.</summary>
    public static T TrimNoise(T value)
    {
        if (!T.IsFinite(value) || T.IsInteger(value))
        {
            return T.IsZero(value) ? T.Zero : value;
        }

        var (digits, tolerance) = typeof(T) == typeof(float) ? ("G5", 2.5e-7) : ("G11", 1e-14);
        var trimmed = T.Parse(value.ToString(digits, Culture), Styles, Culture);
        return double.CreateTruncating(T.Abs((trimmed - value) / value)) <= tolerance ? trimmed : value;
    }

    internal override bool TryParse(string text, out T value) =>
        T.TryParse(text.Trim(), Styles, Culture, out value) && (T.IsFinite(value) || (T.IsInfinity(value) && !text.Any(char.IsAsciiDigit)));

    internal override bool TryCommit(object input, ArgumentSchema schema, out T value)
    {
        var text = input as string ?? NumberText(input);
        if (!T.TryParse(text?.Trim(), Styles, Culture, out value) || T.IsNaN(value))
        {
            return false;
        }

        value = TrimNoise(value);
        value = schema.Min is { } min ? T.Max(value, Bound(min)) : value;
        value = schema.Max is { } max ? T.Min(value, Bound(max)) : value;
        if (schema is { Kind: ArgumentKind.Slider, Min: > -DecimalRange, Max: < DecimalRange, Step: > 1 / DecimalRange })
        {
            value = T.Parse(Snap(decimal.Parse(Format(value), Styles, Culture), schema).ToString(Culture), Styles, Culture);
        }
        else if (Snap(value, schema) is var snapped && Allows(snapped, schema))
        {
            value = snapped;
        }

        // Digits that overflow the type are an error; "Infinity" is meant.
        return T.IsFinite(value) || !text.Any(char.IsAsciiDigit);
    }
}
