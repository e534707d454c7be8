using CommandRunner.CompilerServices;

namespace CommandRunner;

/// <summary>The integer types and <see cref="decimal"/>, worked on as decimals, which hold all of them exactly.</summary>
internal sealed class ExactNumberForm<T>(Arithmetic<T> arithmetic) : NumberForm<T>(arithmetic)
    where T : struct
{
    internal override JsonKind JsonKind => typeof(T) == typeof(decimal) ? JsonKind.Number : JsonKind.Integer;

    internal override (string? Min, string? Max) Range(ArgumentSchema schema)
    {
        // The limits of a small type are ones that users meet.
        var (min, max) = base.Range(schema);
        var isSmall = Arithmetic.ToDouble(Arithmetic.MaxValue) <= ushort.MaxValue;
        var isUnsigned = Arithmetic.ToDouble(Arithmetic.MinValue) == 0;
        return (min ?? (isUnsigned || isSmall ? Format(Arithmetic.MinValue) : null), max ?? (isSmall ? Format(Arithmetic.MaxValue) : null));
    }

    internal override bool TryParse(string text, out T value) => Arithmetic.TryParse(text.Trim(), out value);

    internal override bool TryCommit(object input, ArgumentSchema schema, out T value)
    {
        value = default;
        var text = input is double noisy ? NumberText(FloatForm<double>.TrimNoise(noisy, Numbers.Of<double>())) : input as string ?? NumberText(input);
        if (!TryWiden(text?.Trim(), schema, out var wide))
        {
            return false;
        }

        wide = schema.Min is { } min ? Math.Max(wide, Arithmetic.ToDecimal(Bound(min))) : wide;
        wide = schema.Max is { } max ? Math.Min(wide, Arithmetic.ToDecimal(Bound(max))) : wide;
        wide = Snap(wide, schema);
        value = Arithmetic.Saturate(wide);
        return Arithmetic.ToDecimal(value) == wide;
    }

    private static bool TryWiden(string? text, ArgumentSchema schema, out decimal wide)
    {
        if (Numbers.Of<decimal>().TryParse(text, out wide))
        {
            return true;
        }

        // Too large even for a decimal, but a range can still clamp it.
        var isNumber = Numbers.Of<double>().TryParse(text, out var huge) && !double.IsNaN(huge);
        wide = huge < 0 ? decimal.MinValue : decimal.MaxValue;
        return isNumber && (huge < 0 ? schema.Min : schema.Max) is not null;
    }
}
