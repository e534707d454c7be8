using System.Numerics;
using CommandRunner.CompilerServices;

namespace CommandRunner;

/// <summary>The integer types and <see cref="decimal"/>, worked on as decimals, which hold all of them exactly.</summary>
internal sealed class ExactNumberForm<T> : NumberForm<T>
    where T : struct, INumber<T>, IMinMaxValue<T>
{
    internal override JsonKind JsonKind => typeof(T) == typeof(decimal) ? JsonKind.Number : JsonKind.Integer;

    internal override (string? Min, string? Max) Range(ArgumentSchema schema)
    {
        // The limits of a small type are ones that users meet.
        var (min, max) = base.Range(schema);
        return (min ?? (T.IsZero(T.MinValue) || IsSmall ? Format(T.MinValue) : null), max ?? (IsSmall ? Format(T.MaxValue) : null));
    }

    private static bool IsSmall => double.CreateTruncating(T.MaxValue) <= ushort.MaxValue;

    internal override bool TryParse(string text, out T value) => T.TryParse(text.Trim(), Styles, Culture, out value);

    internal override bool TryCommit(object input, ArgumentSchema schema, out T value)
    {
        value = default;
        var text = input is double noisy ? NumberText(FloatForm<double>.TrimNoise(noisy)) : input as string ?? NumberText(input);
        if (!TryWiden(text?.Trim(), schema, out var wide))
        {
            return false;
        }

        wide = schema.Min is { } min ? Math.Max(wide, decimal.CreateChecked(Bound(min))) : wide;
        wide = schema.Max is { } max ? Math.Min(wide, decimal.CreateChecked(Bound(max))) : wide;
        wide = Snap(wide, schema);
        value = T.CreateSaturating(wide);
        return decimal.CreateChecked(value) == wide;
    }

    private static bool TryWiden(string? text, ArgumentSchema schema, out decimal wide)
    {
        if (decimal.TryParse(text, Styles, Culture, out wide))
        {
            return true;
        }

        // Too large even for a decimal, but a range can still clamp it.
        var isNumber = double.TryParse(text, Styles, Culture, out var huge) && !double.IsNaN(huge);
        wide = huge < 0 ? decimal.MinValue : decimal.MaxValue;
        return isNumber && (huge < 0 ? schema.Min : schema.Max) is not null;
    }
}
