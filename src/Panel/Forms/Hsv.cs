namespace CommandRunner.Panel;

/// <summary>A colour as the picker holds it: hue in degrees, saturation and value from 0 to 100.</summary>
internal readonly record struct Hsv(double Hue, double Saturation, double Value)
{
    public static Hsv Of(Color3 color)
    {
        var (red, green, blue) = (Clamp(color.R), Clamp(color.G), Clamp(color.B));
        var max = Math.Max(red, Math.Max(green, blue));
        var chroma = max - Math.Min(red, Math.Min(green, blue));
        var sixths = chroma == 0 ? 0 : max == red ? ((green - blue) / chroma) + 6 : max == green ? ((blue - red) / chroma) + 2 : ((red - green) / chroma) + 4;
        return new(sixths % 6 * 60, max == 0 ? 0 : chroma / max * 100, max * 100);
    }

    public string ToHex() => new Color3(Channel(5), Channel(3), Channel(1)).ToHex();

    private static double Clamp(float channel) => float.IsNaN(channel) ? 0 : Math.Clamp(channel, 0, 1);

    private float Channel(int offset)
    {
        var position = (offset + (Hue / 60)) % 6;
        return (float)(Value / 100 * (1 - (Saturation / 100 * Math.Clamp(Math.Min(position, 4 - position), 0, 1))));
    }
}
