using System.Text;

namespace CommandRunner.Roblox;

/// <summary>An XML file, as UTF-8, with the positions of its items and properties.</summary>
internal sealed class XmlPlaceFile(byte[] bytes, string name, Encoding? encoding) : PlaceFile
{
    public override bool IsBinary => false;

    public byte[] Bytes => bytes;

    public Encoding? Encoding => encoding;

    /// <summary>The <c>roblox</c> element, which holds the roots as an item holds its children.</summary>
    public XmlItem Root { get; set; } = null!;

    public Dictionary<string, Instance> Instances { get; } = [];

    public Dictionary<string, XmlSharedString> SharedStrings { get; } = [];

    public Dictionary<string, XmlItem> FirstOfClass { get; } = [];

    public int ItemCount { get; set; }

    /// <summary>The elements beside the items and their properties: metadata, and whatever is not known.</summary>
    public List<XmlTag> OtherElements { get; } = [];

    /// <summary>The <c>SharedStrings</c> element, if there is one.</summary>
    public XmlContainer? SharedStringTable { get; set; }

    public Dictionary<string, PropertyType> TypesInUse { get; } = [];

    /// <summary>A file with no instances.</summary>
    public static byte[] Empty(List<(string Key, string Value)> metadata)
    {
        var text = new XmlValueWriter("", asciiOnly: false);
        var entries = string.Concat(metadata.Select(entry => $"\n\t<Meta name=\"{text.Escape(entry.Key)}\">{text.Escape(entry.Value)}</Meta>"));
        return System.Text.Encoding.UTF8.GetBytes($"<roblox version=\"4\">{entries}\n</roblox>");
    }

    public override IStoredProperties? LayoutOf(string className) => FirstOfClass.GetValueOrDefault(className);

    public override List<(string Key, string Value)> ReadMetadata() =>
    [
        .. OtherElements.Where(element => element.Tag == "Meta")
            .Select(meta => (ScannerAt(0).Attribute(meta, "name"u8) ?? "", XmlValueReader.ReadWord(meta, this))),
    ];

    public override string? FindUnknownSection() =>
        OtherElements.Where(element => element.Tag is not ("Meta" or "External")).Select(element => $"element <{element.Tag}>").FirstOrDefault();

    public XmlScanner ScannerAt(int position) => new(bytes, name, position);

    public override PropertyType? TypeInUse(string name) => TypesInUse.TryGetValue(name, out var type) ? type : null;

    public override byte[] Write(Place place) => XmlEncoding.FromUtf8(new XmlPlaceWriter(this, place).Write(), encoding);
}

/// <summary>An element that more can be added to.</summary>
/// <param name="Open">Its start tag.</param>
/// <param name="ContentEnd">Where its last content stops, before the white space that leads to its end tag.</param>
/// <param name="End">The first byte after it.</param>
internal readonly record struct XmlContainer(XmlTag Open, int ContentEnd, int End);

internal sealed record XmlProperty(string Name, PropertyType Type, XmlTag Open, int End);

/// <summary>An entry of the shared strings, from the white space before it to its end.</summary>
internal sealed record XmlSharedString(XmlTag Open, int Lead, int End);

/// <summary>What a value's type does not tell about its element.</summary>
/// <param name="Tag">Its tag.</param>
/// <param name="AddressTag">For a Content, the tag inside.</param>
/// <param name="Element">For a type that is not known, all of its text.</param>
internal sealed record XmlForm(string Tag, string? AddressTag = null, byte[]? Element = null);

/// <summary>An <c>Item</c> element.</summary>
internal sealed class XmlItem(XmlPlaceFile file) : IStoredProperties
{
    /// <summary>Where the white space before it starts. That moves with the item.</summary>
    public int Lead { get; set; }

    public XmlContainer Element { get; set; }

    public XmlContainer? PropertyList { get; set; }

    public string? Referent { get; set; }

    public List<XmlProperty> Properties { get; } = [];

    public List<XmlItem> Children { get; } = [];

    public IEnumerable<string> Names => Properties.Select(property => property.Name).Distinct();

    public IEnumerable<string> ReferenceNames => Names.Where(name => TypeOf(name) is PropertyType.Ref or PropertyType.Content);

    /// <summary>Of two with one name the last counts, as it would be the last to be set.</summary>
    public XmlProperty? Find(string name) => Properties.FindLast(property => property.Name == name);

    public PropertyType? TypeOf(string name) => Find(name)?.Type;

    /// <summary>Null where the type tells all.</summary>
    public XmlForm? FormOf(string name) => Find(name) switch
    {
        { Type: PropertyType.Unknown } property => new(property.Open.Tag, Element: file.Bytes[property.Open.Start..property.End]),
        { Type: PropertyType.Content } property => new(property.Open.Tag, XmlValueReader.FirstTagIn(property, file)),
        { Type: PropertyType.String or PropertyType.SharedString } property => new(property.Open.Tag),
        _ => null,
    };

    public object? Read(string name, int row) => XmlValueReader.Read(Find(name)!, file);
}
