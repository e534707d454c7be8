using System.Diagnostics.CodeAnalysis;
using CommandRunner.CompilerServices;

namespace CommandRunner;

/// <summary>Two to four floats. Generated code takes the vector apart, so that the runtime needs no vector library.</summary>
internal sealed class VectorForm<T>(int size, Func<float[], T> create, Func<T, float[]> partsOf) : ValueForm<T>
{
    private const string Number = @"\s*[-+]?(?:(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?|Infinity)\s*";

    internal override IReadOnlyList<string> Parts { get; } = [.. "XYZW".Take(size).Select(letter => letter.ToString())];

    internal override string JsonPattern => $"^{Number}(?:,{Number}){{{size - 1}}}$";

    internal override string Describe(ArgumentSchema schema) => size switch
    {
        2 => "2 numbers such as 1.5, -2",
        3 => "3 numbers such as 1.5, -2, 3",
        _ => "4 numbers such as 1.5, -2, 3, 0",
    };

    internal override bool Allows(T value, ArgumentSchema schema) => !partsOf(value).Any(float.IsNaN);

    internal override string Format(T value) => string.Join(", ", partsOf(value).Select(Numbers.Of<float>().Format));

    internal override bool TryParse(string text, [MaybeNullWhen(false)] out T value)
    {
        var parts = Unbracket(text.Trim()).Split([','], size + 1).Select(ReadPart).ToArray();
        var isVector = parts.Length == size && !parts.Any(float.IsNaN);
        value = isVector ? create(parts) : default;
        return isVector;
    }

    /// <summary>A vector's own <c>ToString</c> writes brackets, and so does JSON.</summary>
    private static string Unbracket(string text) =>
        text.Length > 1 && (text[0], text[text.Length - 1]) is ('<', '>') or ('(', ')') or ('[', ']') ? text.Substring(1, text.Length - 2) : text;

    /// <summary>NaN for what is no number, and for digits that overflow a float.</summary>
    private static float ReadPart(string text)
    {
        var isNumber = Numbers.Of<float>().TryParse(text.Trim(), out var part);
        return isNumber && !(float.IsInfinity(part) && text.Any(char.IsDigit)) ? part : float.NaN;
    }
}
