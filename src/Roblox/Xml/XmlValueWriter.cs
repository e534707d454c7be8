using System.Globalization;
using System.Numerics;
using System.Text;

namespace CommandRunner.Roblox;

/// <summary>Writes what goes between a property's tags, laid out as Studio does.</summary>
/// <param name="lineStart">A line break and the property's indentation.</param>
/// <param name="asciiOnly">Whether the file's encoding may lack other characters.</param>
internal sealed class XmlValueWriter(string lineStart, bool asciiOnly)
{
    /// <summary>For every type but references and shared strings, whose text depends on the rest of the file.</summary>
    public string Write(string tag, object? value) => value switch
    {
        string or byte[] when tag == "BinaryString" => Convert.ToBase64String(PropertyValues.BytesOf(value)),
        string source when tag == "ProtectedString" && FitsInCData(source) => $"<![CDATA[{source}]]>",
        string or byte[] => Escape(value),
        bool flag => flag ? "true" : "false",
        float number => Real(number),
        double number => Real(number),
        BrickColor brick => Whole(brick.Number),
        Color3 color when tag == "Color3uint8" =>
            Whole(0xFF000000u | (uint)((PropertyValues.Channel(color.R) << 16) | (PropertyValues.Channel(color.G) << 8) | PropertyValues.Channel(color.B))),
        Color3 color => Parts(["R", "G", "B"], [color.R, color.G, color.B]),
        UDim length => Parts(["S", "O"], [length.Scale, length.Offset]),
        UDim2 size => Parts(["XS", "XO", "YS", "YO"], [size.X.Scale, size.X.Offset, size.Y.Scale, size.Y.Offset]),
        Ray ray => Parts(["origin", "direction"], [ray.Origin, ray.Direction]),
        Faces faces => Parts(["faces"], [(int)faces]),
        Axes axes => Parts(["axes"], [(int)axes]),
        Vector2 vector => Parts(["X", "Y"], [vector.X, vector.Y]),
        Vector3 vector => Parts(["X", "Y", "Z"], [vector.X, vector.Y, vector.Z]),
        Vector2int16 vector => Parts(["X", "Y"], [vector.X, vector.Y]),
        Vector3int16 vector => Parts(["X", "Y", "Z"], [vector.X, vector.Y, vector.Z]),
        CFrame frame when tag == "OptionalCoordinateFrame" => Parts(["CFrame"], [frame]),
        CFrame frame => Parts(XmlTags.CFrameParts, [.. frame.Components().Cast<object>()]),
        IReadOnlyList<NumberSequenceKeypoint> points => Spaced(points.SelectMany(point => new[] { point.Time, point.Value, point.Envelope })),
        IReadOnlyList<ColorSequenceKeypoint> points => Spaced(points.SelectMany(point => new[] { point.Time, point.Value.R, point.Value.G, point.Value.B, 0 })),
        NumberRange range => Spaced([range.Min, range.Max]),
        Rect rect => Parts(["min", "max"], [rect.Min, rect.Max]),
        PhysicalProperties p => Parts(
            ["CustomPhysics", .. p.AcousticAbsorption == 1 ? XmlTags.PhysicsParts[..^1] : XmlTags.PhysicsParts],
            [true, p.Density, p.Friction, p.Elasticity, p.FrictionWeight, p.ElasticityWeight, p.AcousticAbsorption]),
        Font font => Parts(
            font.CachedFaceId.Length > 0 ? ["Family", "Weight", "Style", "CachedFaceId"] : ["Family", "Weight", "Style"],
            [new Markup(Address("url", font.Family)), font.Weight, font.IsItalic ? "Italic" : "Normal", new Markup(Address("url", font.CachedFaceId))]),
        null => tag == "PhysicalProperties" ? Parts(["CustomPhysics"], [false]) : "",
        Markup markup => markup.Text,
        IFormattable number => Whole(number),
        _ => value.ToString()!,
    };

    /// <summary>Studio has refused tags that close themselves.</summary>
    public string Address(string tag, string address) => address.Length == 0 ? "<null></null>" : $"<{tag}>{Escape(address)}</{tag}>";

    /// <summary>Bytes that are not text get a reference each, as do control characters, and white space at the start, which Studio drops.</summary>
    public string Escape(object value)
    {
        var text = new StringBuilder();
        var byByte = asciiOnly || value is byte[];
        foreach (var letter in byByte ? Encoding.Latin1.GetString(PropertyValues.BytesOf(value)) : (string)value)
        {
            var needsReference = (letter < ' ' && letter is not ('\n' or '\t')) || (byByte && letter > '~') || (letter <= ' ' && text.Length == 0);
            _ = letter switch
            {
                '<' => text.Append("&lt;"),
                '>' => text.Append("&gt;"),
                '&' => text.Append("&amp;"),
                '"' => text.Append("&quot;"),
                _ => needsReference ? text.Append(CultureInfo.InvariantCulture, $"&#{(int)letter};") : text.Append(letter),
            };
        }

        return text.ToString();
    }

    private static string Whole(IFormattable number) => number.ToString(null, CultureInfo.InvariantCulture);

    private static string Real<T>(T number)
        where T : IFloatingPointIeee754<T> => T.IsNaN(number) ? "NAN" : T.IsInfinity(number) ? T.IsNegative(number) ? "-INF" : "INF" : number.ToString("r", CultureInfo.InvariantCulture);

    private static string Spaced(IEnumerable<float> numbers) => string.Concat(numbers.Select(number => $"{Real(number)} "));

    /// <summary>Other readers fold a carriage return even in CDATA, but keep one that is a reference.</summary>
    private bool FitsInCData(string source) =>
        !source.Contains("]]>", StringComparison.Ordinal) && source.All(letter => letter is '\n' or '\t' or (>= ' ' and <= '~') || (letter > '~' && !asciiOnly));

    private string Parts(string[] tags, object[] values)
    {
        var inner = new XmlValueWriter(lineStart + "\t", asciiOnly);
        return string.Concat(tags.Zip(values, (tag, value) => $"{lineStart}\t<{tag}>{inner.Write(tag, value)}</{tag}>")) + lineStart;
    }

    private sealed record Markup(string Text);
}
