using CommandRunner.CompilerServices;

namespace CommandRunner;

internal sealed class FloatForm<T>(Arithmetic<T> arithmetic) : NumberForm<T>(arithmetic)
    where T : struct, IFormattable
{
    /// <summary>Within this size, a slider's arithmetic fits a decimal, where steps of 0.1 add up exactly.</summary>
    private const double DecimalRange = 1e14;

    internal override JsonKind JsonKind => JsonKind.Number;

    /// <summary>The short number that this one misses by a rounding error, or itself: 0.1 + 0.2 gives 0.3, and pi stays pi.</summary>
    public static T TrimNoise(T value, Arithmetic<T> arithmetic)
    {
        var wide = arithmetic.ToDouble(value);
        if (!double.IsFinite(wide) || wide == Math.Floor(wide))
        {
            return wide == 0 ? default : value;
        }

        var (digits, tolerance) = typeof(T) == typeof(float) ? ("G5", 2.5e-7) : ("G11", 1e-14);
        var trimmed = arithmetic.Parse(value.ToString(digits, Culture));
        return Math.Abs((arithmetic.ToDouble(trimmed) - wide) / wide) <= tolerance ? trimmed : value;
    }

    internal override bool Allows(T value, ArgumentSchema schema) => !IsNaN(value) && base.Allows(value, schema);

    internal override bool TryParse(string text, out T value) => Arithmetic.TryParse(text.Trim(), out value) && !IsNaN(value) && IsMeant(value, text);

    internal override bool TryCommit(object input, ArgumentSchema schema, out T value)
    {
        var text = input as string ?? NumberText(input) ?? "";
        if (!Arithmetic.TryParse(text.Trim(), out value) || IsNaN(value))
        {
            return false;
        }

        value = TrimNoise(value, Arithmetic);
        value = schema.Min is { } min && Arithmetic.Compare(value, Bound(min)) < 0 ? Bound(min) : value;
        value = schema.Max is { } max && Arithmetic.Compare(value, Bound(max)) > 0 ? Bound(max) : value;
        if (schema is { Kind: ArgumentKind.Slider, Min: > -DecimalRange, Max: < DecimalRange, Step: > 1 / DecimalRange })
        {
            var exact = Numbers.Of<decimal>().Parse(Format(value));
            value = Arithmetic.Parse(Snap(exact, schema).ToString(Culture));
        }
        else if (Arithmetic.Saturate(Snap(Arithmetic.ToDouble(value), schema)) is var snapped && Allows(snapped, schema))
        {
            value = snapped;
        }

        return IsMeant(value, text);
    }

    private bool IsNaN(T value) => double.IsNaN(Arithmetic.ToDouble(value));

    /// <summary>Digits that overflow the type are an error; "Infinity" is meant.</summary>
    private bool IsMeant(T value, string text) => double.IsFinite(Arithmetic.ToDouble(value)) || !text.Any(char.IsAsciiDigit);
}
