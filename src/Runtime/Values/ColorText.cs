using System.Globalization;
using CommandRunner.Colors;

namespace CommandRunner;

/// <summary>The text forms of a <see cref="Color3"/>.</summary>
internal static class ColorText
{
    public const string Accepted = "a color such as #FF7A00, 255,122,0 or Bright red";

    public static Color3? Read(string text)
    {
        if (text.StartsWith('#'))
        {
            return FromHex(text.Length == 4 ? $"{text[1]}{text[1]}{text[2]}{text[2]}{text[3]}{text[3]}" : text[1..]);
        }

        if (Inside(text, "Color3.new") is { } fractions)
        {
            return FromFractions(fractions);
        }

        return FromHex(text) ?? FromBytes(Inside(text, "rgb") ?? text) ?? FromName(text);
    }

    /// <summary>Text that reads back as exactly this colour, which hex cannot always be.</summary>
    public static string Write(Color3 color)
    {
        var hex = color.ToHex();
        var floats = Numbers.Of<float>();
        return Read(hex) == color ? hex : $"Color3.new({floats.Format(color.R)}, {floats.Format(color.G)}, {floats.Format(color.B)})";
    }

    private static string? Inside(string text, string function) =>
        text.StartsWith(function, StringComparison.OrdinalIgnoreCase) && text[function.Length..].TrimStart() is ['(', .. var inner, ')'] ? inner : null;

    private static Color3? FromHex(string digits) =>
        digits.Length == 6 && digits.All(char.IsAsciiHexDigit) ? Unpack(int.Parse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture)) : null;

    private static Color3? FromBytes(string text)
    {
        return text.Split(',', 4) is [var r, var g, var b] && Channel(r) is { } red && Channel(g) is { } green && Channel(b) is { } blue
            ? Color3.FromRgb(red, green, blue)
            : null;

        static byte? Channel(string digits) => byte.TryParse(digits.Trim(), NumberStyles.None, CultureInfo.InvariantCulture, out var value) ? value : null;
    }

    private static Color3? FromFractions(string text)
    {
        return text.Split(',', 4) is [var r, var g, var b] && Channel(r) is { } red && Channel(g) is { } green && Channel(b) is { } blue
            ? new Color3(red, green, blue)
            : null;

        static float? Channel(string digits) =>
            float.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && value is >= 0 and <= 1 ? value : null;
    }

    private static Color3? FromName(string name)
    {
        foreach (var brick in BrickColors.All)
        {
            if (brick.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            {
                return Unpack(brick.Rgb);
            }
        }

        return null;
    }

    private static Color3 Unpack(int rgb) => Color3.FromRgb(rgb >> 16, (rgb >> 8) & 0xFF, rgb & 0xFF);
}
