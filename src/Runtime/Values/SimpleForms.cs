using System.Diagnostics.CodeAnalysis;
using CommandRunner.CompilerServices;

namespace CommandRunner;

internal sealed class TextForm : ValueForm<string>
{
    internal override string Describe(ArgumentSchema schema) => TextLimits.Describe(schema);

    internal override string Format(string value) => value;

    internal override bool TryParse(string text, out string value)
    {
        value = text;
        return true;
    }
}

internal sealed class BooleanForm : ValueForm<bool>
{
    internal override JsonKind JsonKind => JsonKind.Boolean;

    internal override string Describe(ArgumentSchema schema) => "true or false";

    internal override string Format(bool value) => value ? "true" : "false";

    internal override bool TryParse(string text, out bool value)
    {
        var word = text.Trim().ToUpperInvariant();
        value = word is "TRUE" or "YES" or "ON" or "1";
        return value || word is "FALSE" or "NO" or "OFF" or "0";
    }
}

internal sealed class ColorForm : ValueForm<Color3>
{
    internal override string Describe(ArgumentSchema schema) => ColorText.Accepted;

    internal override string Format(Color3 value) => ColorText.Write(value);

    internal override bool TryParse(string text, out Color3 value) => Color3.TryParse(text, out value);

    internal override bool Allows(Color3 value, ArgumentSchema schema) => value is { R: >= 0 and <= 1, G: >= 0 and <= 1, B: >= 0 and <= 1 };

    internal override bool TryCommit(object input, ArgumentSchema schema, out Color3 value)
    {
        if (input is Color3 color)
        {
            input = new Color3(Math.Clamp(color.R, 0, 1), Math.Clamp(color.G, 0, 1), Math.Clamp(color.B, 0, 1));
        }

        return base.TryCommit(input, schema, out value);
    }
}

internal sealed class UriForm : ValueForm<Uri>
{
    internal override string Describe(ArgumentSchema schema) => "an address such as https://example.org/page";

    internal override string Format(Uri value) => value.OriginalString;

    internal override bool TryParse(string text, [MaybeNullWhen(false)] out Uri value)
    {
        // Any text at all parses as a relative address, so those must also be well formed.
        text = text.Trim();
        return Uri.TryCreate(text, UriKind.RelativeOrAbsolute, out value)
            && (value.IsAbsoluteUri || (text.Length > 0 && value.IsWellFormedOriginalString()));
    }
}

internal sealed class OpaqueForm<T> : ValueForm<T>
{
    internal override bool HasText => false;

    internal override string Describe(ArgumentSchema schema) => $"a {typeof(T).Name}";

    internal override string? Format(T value) => null;

    internal override bool TryParse(string text, [MaybeNullWhen(false)] out T value)
    {
        value = default;
        return false;
    }
}
