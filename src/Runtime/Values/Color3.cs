using System.Diagnostics.CodeAnalysis;

namespace CommandRunner;

/// <summary>A colour.</summary>
/// <param name="R">Red, from 0 to 1.</param>
/// <param name="G">Green, from 0 to 1.</param>
/// <param name="B">Blue, from 0 to 1.</param>
public readonly record struct Color3(float R, float G, float B)
{
    /// <summary>Makes a colour from channels of 0 to 255.</summary>
    public static Color3 FromRgb(int red, int green, int blue)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan((uint)red, 255u, nameof(red));
        ArgumentOutOfRangeException.ThrowIfGreaterThan((uint)green, 255u, nameof(green));
        ArgumentOutOfRangeException.ThrowIfGreaterThan((uint)blue, 255u, nameof(blue));
        return new(red / 255f, green / 255f, blue / 255f);
    }

    /// <summary>Reads <c>#FF7A00</c>, <c>FF7A00</c>, <c>#F70</c>, <c>255,122,0</c>, <c>rgb(255, 122, 0)</c>, <c>Color3.new(1, 0.5, 0)</c> or a BrickColor name.</summary>
    /// <exception cref="FormatException">The text is none of these.</exception>
    public static Color3 Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return TryParse(text, out var color) ? color : throw new FormatException($"{Quoting.Quote(text)} is not {ColorText.Accepted}.");
    }

    /// <summary>Reads the forms that <see cref="Parse"/> does; false if the text is none of them.</summary>
    public static bool TryParse([NotNullWhen(true)] string? text, out Color3 color)
    {
        var parsed = text is null ? null : ColorText.Read(text.Trim());
        color = parsed.GetValueOrDefault();
        return parsed.HasValue;
    }

    /// <summary>The nearest colour of the form <c>#FF7A00</c>.</summary>
    public string ToHex() => $"#{ToByte(R):X2}{ToByte(G):X2}{ToByte(B):X2}";

    /// <summary>The same as <see cref="ToHex"/>.</summary>
    public override string ToString() => ToHex();

    private static byte ToByte(float channel) =>
        float.IsNaN(channel) ? (byte)0 : (byte)Math.Round(Math.Clamp(channel, 0, 1) * 255, MidpointRounding.AwayFromZero);
}
