using System.Numerics;
using static CommandRunner.Roblox.Tests.RawFile;

namespace CommandRunner.Roblox.Tests;

/// <summary>A value of each property type, written out by hand in both encodings, and another to set in its place.</summary>
internal sealed record TypeCase(byte Id, byte[] Column, string? Tag, string Xml, object? Value, object? Other)
{
    private const string Turned = "<X>1</X><Y>2</Y><Z>3</Z><R00>0</R00><R01>-1</R01><R02>0</R02><R10>1</R10><R11>0</R11><R12>0</R12><R20>0</R20><R21>0</R21><R22>1</R22>";

    private static readonly CFrame QuarterTurn = new(new(1, 2, 3), Vector3.UnitY, -Vector3.UnitX, Vector3.UnitZ);
    private static readonly byte[] At123 = [.. F(1), .. F(2), .. F(3)];

    public static Dictionary<string, TypeCase> All { get; } = new()
    {
        ["Text"] = new(0x01, Str("é <"), "string", "é &lt;", "é <", " \0a\r\n]]>&\"🎉"),
        ["Source"] = new(0x01, Str("a\r\n<b"), "ProtectedString", "<![CDATA[a\r\n<b]]>", "a\r\n<b", "x[y[1]]>2\r\n"),
        ["Bytes"] = new(0x01, [2, 0, 0, 0, 0, 255], "string", "&#0;&#255;", new byte[] { 0, 255 }, new byte[] { 200, 60 }),
        ["Blob"] = new(0x01, [1, 0, 0, 0, 255], "BinaryString", "/w\n==", new byte[] { 255 }, "text"),
        ["Texture"] = new(0x01, Str(""), "Content", "<null></null>", "", "rbxassetid://1?a&b"),
        ["Flag"] = new(0x02, [1], "bool", "TRUE", true, false),
        ["Int"] = new(0x03, I(-300), "int", "-300", -300, int.MinValue),
        ["Float"] = new(0x04, F(float.NegativeInfinity), "float", "-INF", float.NegativeInfinity, 0.1f),
        ["Double"] = new(0x05, BitConverter.GetBytes(0.1), "double", "0.10000000000000000555", 0.1, double.NaN),
        ["UDim"] = new(0x06, [.. F(0.5f), .. I(-2)], "UDim", "<S>0.5</S><O>-2</O>", new UDim(0.5f, -2), new UDim(1, 2)),
        ["UDim2"] = new(0x07, [.. F(1), .. F(3), .. I(2), .. I(4)], "UDim2", "<XS>1</XS><XO>2</XO><YS>3</YS><YO>4</YO>", new UDim2(new(1, 2), new(3, 4)), new UDim2(new(5, 6), new(7, 8))),
        ["Ray"] = new(0x08, Floats(1, 2, 3, 4, 5, 6), "Ray", "<origin><X>1</X><Y>2</Y><Z>3</Z></origin><direction><X>4</X><Y>5</Y><Z>6</Z></direction>", new Ray(new(1, 2, 3), new(4, 5, 6)), new Ray(Vector3.One, Vector3.UnitX)),
        ["Faces"] = new(0x09, [33], "Faces", "<faces>33</faces>", Faces.Right | Faces.Front, Faces.Top),
        ["Axes"] = new(0x0A, [5], "Axes", "<axes>5</axes>", Axes.X | Axes.Z, Axes.Y),
        ["TeamColor"] = new(0x0B, U(21), "int", "21", new BrickColor(21), new BrickColor(9999)),
        ["Tint"] = new(0x0C, [.. F(1), .. F(0), .. F(0)], "Color3", "4294901760", new Color3(1, 0, 0), new Color3(2, 0.25f, -1)),
        ["Vector2"] = new(0x0D, [.. F(1), .. F(2)], "Vector2", "<X>1</X><Y>2</Y>", new Vector2(1, 2), new Vector2(3, 4)),
        ["Vector3"] = new(0x0E, At123, "Vector3", "<X>1</X><Y>2e+000</Y><Z>3</Z>", new Vector3(1, 2, 3), new Vector3(1e-20f, 5, 6)),
        ["Vector2int16"] = new(0x0F, [255, 255, 2, 0], "Vector2int16", "<X>-1</X><Y>2</Y>", new Vector2int16(-1, 2), new Vector2int16(300, -4)),
        ["Frame"] = new(0x10, [0x0A, .. At123], "CoordinateFrame", Turned, QuarterTurn, CFrame.Angles(1, 2, 3)),
        ["Quaternion"] = new(0x11, [0, .. Floats(0, 0, 0, 1), .. At123], null, "", new CFrame(1, 2, 3), QuarterTurn),
        ["Enum"] = new(0x12, U(7), "token", "7", 7u, uint.MaxValue),
        ["Vector3int16"] = new(0x14, [1, 0, 2, 0, 253, 255], "Vector3int16", "<X>1</X><Y>2</Y><Z>-3</Z>", new Vector3int16(1, 2, -3), new Vector3int16(4, 5, 6)),
        ["Numbers"] = new(0x15, [.. U32(1), .. Floats(0, 2, 3)], "NumberSequence", "0 2 3 ", new NumberSequenceKeypoint[] { new(0, 2, 3) }, new NumberSequenceKeypoint[] { new(0, 1), new(1, 5, 2) }),
        ["Colors"] = new(0x16, [.. U32(1), .. Floats(0, 1, 0.5f, 0, 0)], "ColorSequence", "0 1 0.5 0 0 ",
            new ColorSequenceKeypoint[] { new(0, new(1, 0.5f, 0)) }, new ColorSequenceKeypoint[] { new(0, default), new(1, new(0, 0, 1)) }),
        ["Range"] = new(0x17, Floats(1, 2), "NumberRange", "1 2 ", new NumberRange(1, 2), new NumberRange(-3, 4)),
        ["Rect"] = new(0x18, [.. At123, .. F(4)], "Rect2D", "<min><X>1</X><Y>2</Y></min><max><X>3</X><Y>4</Y></max>", new Rect(new(1, 2), new(3, 4)), new Rect(new(5, 6), new(7, 8))),
        ["Usual"] = new(0x19, [2], "PhysicalProperties", "<CustomPhysics>false</CustomPhysics>", null, new PhysicalProperties(1, 2, 3, 4, 5, 0.5f)),
        ["Custom"] = new(0x19, [1, .. Floats(1, 2, 3, 4, 5)], "PhysicalProperties", "<CustomPhysics>true</CustomPhysics><Density>1</Density><Friction>2</Friction><Elasticity>3</Elasticity><FrictionWeight>4</FrictionWeight><ElasticityWeight>5</ElasticityWeight>", new PhysicalProperties(1, 2, 3, 4, 5), null),
        ["Paint"] = new(0x1A, [1, 2, 3], "Color3uint8", "4278256131", Color3.FromRgb(1, 2, 3), Color3.FromRgb(255, 128, 0)),
        ["Long"] = new(0x1B, [0, 0, 0, 0, 0, 0, 0, 1], "int64", "-1", -1L, long.MinValue),
        ["Bytecode"] = new(0x1D, [1, 0, 0, 0, 200], null, "", new byte[] { 200 }, new byte[] { 201, 202 }),
        ["Absent"] = new(0x1E, [0x10, 2, .. new byte[12], 0x02, 0], "OptionalCoordinateFrame", "", null, QuarterTurn),
        ["Present"] = new(0x1E, [0x10, 0x0A, .. At123, 0x02, 1], "OptionalCoordinateFrame", $"<CFrame>{Turned}</CFrame>", QuarterTurn, null),
        ["Id"] = new(0x1F, [.. U(3), .. U(2), .. U(0), .. U(2)], "UniqueId", "00000000000000010000000200000003", new UniqueId(1, 2, 3), new UniqueId(long.MaxValue, 5, 6)),
        ["Font"] = new(0x20, [.. Str("a"), 188, 2, 1, .. Str("")], "Font", "<Family><url>a</url></Family><Weight>700</Weight><Style>Italic</Style>", new Font("a", 700, true), new Font("b", 100, false, "c")),
        ["Rights"] = new(0x21, [0, 0, 0, 0, 0, 0, 0, 1], "SecurityCapabilities", "18446744073709551615", ulong.MaxValue, 5ul),
        ["ImageContent"] = new(0x22, [.. I(1), .. U32(1), .. Str("a"), .. U32(0), .. U32(0)], "Content", "<uri>a</uri>", "a", ""),
    };

    public static byte[] BinaryFile() => All.Aggregate(new RawFile().Class(0, "Thing", 0), (file, entry) => file.Column(0, entry.Key, entry.Value.Id, entry.Value.Column))
        .Parents([0], [-1]).ToBytes(Packing.None);

    public static string XmlFile() => Places.Item(string.Concat(
        All.Where(entry => entry.Value.Tag is not null).Select(entry => $"\n<{entry.Value.Tag} name=\"{entry.Key}\">{entry.Value.Xml}</{entry.Value.Tag}>")));
}
