using System.Globalization;
using System.Numerics;
using System.Text;

namespace CommandRunner.Roblox;

/// <summary>One element of a property's value, parsed when that is first read.</summary>
internal sealed class XmlValueReader
{
    private readonly XmlScanner _scanner;
    private readonly XmlTag _element;
    private readonly ByteWriter _text = new();
    private readonly List<XmlValueReader> _children = [];

    private XmlValueReader(XmlScanner scanner, XmlTag element)
    {
        (_scanner, _element) = (scanner, element);
        while (scanner.NextChild(element, _text) is { } child)
        {
            _children.Add(new(scanner, child));
        }
    }

    private string Word => Encoding.UTF8.GetString(_text.Written).Trim();

    private XmlValueReader this[string tag] => Find(tag) ?? throw _scanner.Damaged(_element.Start, $"<{_element.Tag}> has no <{tag}>");

    public static object? Read(XmlProperty property, XmlPlaceFile file) => At(property.Open, file).Read(property.Type, file);

    public static byte[] ReadBase64(XmlTag element, XmlPlaceFile file) => At(element, file).Base64();

    public static string ReadWord(XmlTag element, XmlPlaceFile file) => At(element, file).Word;

    /// <summary>The tag inside a Content, which tells its old kind from its new one.</summary>
    public static string? FirstTagIn(XmlProperty property, XmlPlaceFile file) => file.ScannerAt(property.Open.Inner).NextChild(property.Open)?.Tag;

    private static XmlValueReader At(XmlTag element, XmlPlaceFile file) => new(file.ScannerAt(element.Inner), element);

    private object? Read(PropertyType type, XmlPlaceFile file) => type switch
    {
        PropertyType.String => PropertyValues.TextOrBytes(_element.Tag == "BinaryString" ? Base64() : _text.Written),
        PropertyType.SharedString => file.SharedStrings.TryGetValue(Word, out var entry)
            ? PropertyValues.TextOrBytes(ReadBase64(entry.Open, file))
            : throw Not("the key of a shared string"),
        PropertyType.Content => Find("Ref") is { } target ? (object?)file.Instances.GetValueOrDefault(target.Word) ?? "" : Address(),
        PropertyType.Ref => file.Instances.GetValueOrDefault(Word),
        PropertyType.Bool => Flag(),
        PropertyType.Int32 => Whole<int>(),
        PropertyType.Int64 => Whole<long>(),
        PropertyType.Enum => Whole<uint>(),
        PropertyType.SecurityCapabilities => Whole<ulong>(),
        PropertyType.BrickColor => new BrickColor(Whole<int>()),
        PropertyType.Float32 => Float(),
        PropertyType.Float64 => Real<double>(Word),
        PropertyType.UDim => new UDim(this["S"].Float(), this["O"].Whole<int>()),
        PropertyType.UDim2 => new UDim2(new(this["XS"].Float(), this["XO"].Whole<int>()), new(this["YS"].Float(), this["YO"].Whole<int>())),
        PropertyType.Ray => new Ray(this["origin"].Vector3(), this["direction"].Vector3()),
        PropertyType.Faces => (Faces)this["faces"].Whole<byte>(),
        PropertyType.Axes => (Axes)this["axes"].Whole<byte>(),
        PropertyType.Color3 when _children.Count > 0 => new Color3(this["R"].Float(), this["G"].Float(), this["B"].Float()),
        PropertyType.Color3 or PropertyType.Color3uint8 => PackedColor(Whole<uint>()),
        PropertyType.Vector2 => Vector2(),
        PropertyType.Vector3 => Vector3(),
        PropertyType.Vector2int16 => new Vector2int16(this["X"].Whole<short>(), this["Y"].Whole<short>()),
        PropertyType.Vector3int16 => new Vector3int16(this["X"].Whole<short>(), this["Y"].Whole<short>(), this["Z"].Whole<short>()),
        PropertyType.CFrame => Frame(),
        PropertyType.OptionalCFrame => Find("CFrame")?.Frame(),
        PropertyType.NumberSequence => Array.AsReadOnly(Groups(3, n => new NumberSequenceKeypoint(n[0], n[1], n[2]))),
        PropertyType.ColorSequence => Array.AsReadOnly(Groups(5, n => new ColorSequenceKeypoint(n[0], new(n[1], n[2], n[3])))),
        PropertyType.NumberRange => Groups(2, n => new NumberRange(n[0], n[1])) is [var range] ? range : throw Not("two numbers"),
        PropertyType.Rect => new Rect(this["min"].Vector2(), this["max"].Vector2()),
        PropertyType.PhysicalProperties => this["CustomPhysics"].Flag() ? Physics() : null,
        PropertyType.UniqueId => Word.Length == 32 && UInt128.TryParse(Word, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var id)
            ? new UniqueId((long)(id >> 64), (uint)(id >> 32), (uint)id)
            : throw Not("32 hexadecimal digits"),
        _ => new Font(Find("Family")?.Address() ?? "", Find("Weight")?.Whole<ushort>() ?? 400, Find("Style")?.Word == "Italic", Find("CachedFaceId")?.Address() ?? ""),
    };

    private static Color3 PackedColor(uint packed) => Color3.FromRgb((byte)(packed >> 16), (byte)(packed >> 8), (byte)packed);

    private XmlValueReader? Find(string tag) => _children.Find(child => child._element.Tag == tag);

    private PlaceFormatException Not(string wanted) => _scanner.Damaged(_element.Start, $"<{_element.Tag}> should hold {wanted}, and holds {ValueText.Of(Word)}");

    private string Address() => (Find("url") ?? Find("uri")) is { } address ? PropertyValues.TextOf(address._text.Written) : "";

    private bool Flag() => bool.TryParse(Word, out var flag) ? flag : throw Not("true or false");

    private T Whole<T>()
        where T : IBinaryInteger<T> => T.TryParse(Word, NumberStyles.Integer, CultureInfo.InvariantCulture, out var number) ? number : throw Not("a whole number in range");

    private float Float() => Real<float>(Word);

    private T Real<T>(string word)
        where T : IFloatingPointIeee754<T> => T.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : word.ToUpperInvariant() switch
        {
            // The forms with a # are what old Windows builds printed.
            "INF" or "+INF" or "1.#INF" => T.PositiveInfinity,
            "-INF" or "-1.#INF" => T.NegativeInfinity,
            "-NAN(IND)" or "1.#QNAN" or "-1.#IND" => T.NaN,
            _ => throw Not("numbers"),
        };

    private Vector2 Vector2() => new(this["X"].Float(), this["Y"].Float());

    private Vector3 Vector3() => new(Vector2(), this["Z"].Float());

    private CFrame Frame() => CFrame.FromComponents(Array.ConvertAll(XmlTags.CFrameParts, part => this[part].Float()));

    private PhysicalProperties Physics()
    {
        var numbers = Array.ConvertAll(XmlTags.PhysicsParts, part => part == XmlTags.PhysicsParts[^1] && Find(part) is null ? 1 : this[part].Float());
        return new(numbers[0], numbers[1], numbers[2], numbers[3], numbers[4], numbers[5]);
    }

    private T[] Groups<T>(int size, Func<float[], T> make)
    {
        var numbers = Array.ConvertAll(Word.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries), Real<float>);
        return numbers.Length % size == 0 ? [.. numbers.Chunk(size).Select(make)] : throw Not($"numbers in groups of {size}");
    }

    private byte[] Base64()
    {
        var bytes = new byte[_text.Written.Length];
        return Convert.TryFromBase64String(Word, bytes, out var length) ? bytes[..length] : throw Not("Base64");
    }
}
