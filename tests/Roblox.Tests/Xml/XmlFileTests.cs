using System.Text;
using System.Xml.Linq;
using static CommandRunner.Roblox.Tests.Places;

namespace CommandRunner.Roblox.Tests;

public sealed class XmlFileTests
{
    private static readonly string Named = HutXml.Replace("Rock", "Röck", StringComparison.Ordinal);

    public static TheoryData<byte[]> Spellings =>
    [
        [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(Named)],
        Encoding.UTF8.GetBytes($"<?xml version=\"1.0\" encoding=\"utf-8\"?>\n<!-- made by a tool -->\n{Named}\n"),
        Encoding.UTF8.GetBytes(Named.ReplaceLineEndings("\r\n").Replace('"', '\'').Replace("name=", "name = ", StringComparison.Ordinal)),
        Encoding.UTF8.GetBytes(Named.Replace("ö", "&#246;", StringComparison.Ordinal)),
        [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(Named)],
        [.. Encoding.BigEndianUnicode.Preamble, .. Encoding.BigEndianUnicode.GetBytes(Named)],
        Encoding.Latin1.GetBytes($"<?xml version='1.0' encoding='windows-1252'?>{Named}"),
    ];

    [Theory]
    [MemberData(nameof(Spellings), DisableDiscoveryEnumeration = true)]
    public void A_file_in_another_encoding_or_spelling_reads_the_same_and_stays_in_it(byte[] bytes)
    {
        var place = Open(bytes);

        Assert.Equal(RandomEdits.Describe(Open(Named)), RandomEdits.Describe(place));
        Assert.Equal(bytes, place.ToBytes());
        place.At("Workspace.Röck").Name = "岩 🎉";
        Assert.Equal(bytes[..60], place.ToBytes()[..60]);
        Assert.NotNull(place.Reopened().Find("Workspace.岩 🎉"));
    }

    [Fact]
    public void An_edit_changes_only_its_own_element_and_a_new_property_is_laid_out_like_the_rest()
    {
        var place = Hut("xml");

        place.At("Workspace.Rock").Name = "Stone";
        place.Part("Workspace.Stone").Size = new(1, 2, 3);

        Assert.Equal(
            HutXml.Replace("Rock</string>", "Stone</string>\n\t\t\t\t<Vector3 name=\"size\">\n\t\t\t\t\t<X>1</X>\n\t\t\t\t\t<Y>2</Y>\n\t\t\t\t\t<Z>3</Z>\n\t\t\t\t</Vector3>", StringComparison.Ordinal),
            place.ToXml());
    }

    [Fact]
    public void What_stands_between_items_outlives_them_and_unknown_elements_are_cloned()
    {
        var place = Open(HutXml.Replace("<int name=\"BrickColor\">1</int>", "<Baloney name=\"odd\" x='1'> as <is/> </Baloney>", StringComparison.Ordinal));

        place.AddRoot(place.At("Workspace.Rock").Clone());
        place.At("Workspace.Hut").Children.ToList().ForEach(child => child.Destroy());

        Assert.Contains("<!-- the way in -->", place.ToXml(), StringComparison.Ordinal);
        Assert.Equal(3, place.ToXml().Split("<Baloney name=\"odd\" x='1'> as <is/> </Baloney>").Length);
        Assert.Equal(["Meta", "External", "Item", "Item", "SharedStrings"], XDocument.Parse(place.ToXml()).Root!.Elements().Select(element => element.Name.LocalName));
    }

    [Theory]
    [InlineData("print(a[b[1]]>2)")]
    [InlineData("one\r\ntwo\r")]
    [InlineData("  <b>&amp;</b> \"é\" 🎉\n")]
    public void Text_reads_back_the_same_in_a_conforming_parser_too(string text)
    {
        var place = Open(Item("<ProtectedString name=\"Source\"/>", "Script"));

        place.Roots[0]["Source"] = place.Roots[0].Name = text;

        Assert.Equal([text, text], XDocument.Parse(place.ToXml(), LoadOptions.PreserveWhitespace).Descendants("Properties").Elements().Select(element => element.Value));
        Assert.Equal(text, place.Reopened().Roots[0]["Source"]);
    }

    [Theory]
    [InlineData("<roblox><Item class=\"Model\"/></roblox>")]
    [InlineData("<roblox><Item class=\"Model\"><Properties /></Item><SharedStrings/></roblox>")]
    [InlineData("<roblox><Item class=\"Model\" referent=\"null\"></Item></roblox>")]
    public void Items_that_leave_things_out_can_still_be_edited_and_pointed_at(string xml)
    {
        var place = Open(xml);

        place.Roots[0].Name = "Named";
        place.Roots[0]["SlimHash"] = "shared";
        place.CreateHighlight(place.Roots[0])["Adornee"] = place.Roots[0];

        var saved = Open(XDocument.Parse(place.ToXml()).ToString());
        Assert.Equal([saved.At("Named"), "shared"], [saved.At("Named.Highlight")["Adornee"], saved.At("Named")["SlimHash"]]);
    }

    [Fact]
    public void One_stray_byte_in_a_name_does_not_garble_the_rest_of_it() =>
        Assert.Equal("Foë Bôb", Open(Item("<string name=\"Name\">Fo&#235; Bôb</string>")).Roots[0].Name);

    [Fact]
    public void An_empty_content_gets_the_tag_of_its_kind()
    {
        var place = Open(Item("<Content name=\"Image\"><null></null></Content><Content name=\"ImageContent\"><null></null></Content>"));

        place.Roots[0]["Image"] = place.Roots[0]["ImageContent"] = "a";

        Assert.Contains("<url>a</url></Content><Content name=\"ImageContent\"><uri>a</uri>", place.ToXml(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("", "line 1: the file is empty")]
    [InlineData("local part = workspace.Part", "line 1: this is not a Roblox place or model")]
    [InlineData("<html></html>", "this is not a Roblox place or model")]
    [InlineData("<!DOCTYPE roblox [<!ENTITY e SYSTEM \"other.txt\">]><roblox>&e;</roblox>", "line 1: document type and entity declarations are not allowed")]
    [InlineData("<roblox>\n<Item class=\"Part\">\n", "line 3: the file ends early, inside <Item>")]
    [InlineData("<roblox>\n<Item class=\"Part\">\n</roblox>", "line 3: <Item> is closed by another tag")]
    [InlineData("<roblox>\n<Item></Item></roblox>", "line 2: an <Item> has no class")]
    [InlineData("<roblox>\n<Item class=Part></Item></roblox>", "line 2: an attribute has no quoted value")]
    [InlineData("<roblox></roblox>\n<roblox></roblox>", "line 2: <roblox> follows the end of <roblox>")]
    [InlineData("<?xml version=\"1.0\" encoding=\"klingon\"?><roblox/>", "the encoding 'klingon' is not known")]
    public void A_damaged_file_is_refused_with_the_line_and_the_cause(string xml, string message) =>
        Assert.Contains(message, Assert.Throws<PlaceFormatException>(() => Open(xml)).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("<float name=\"It\">2,5</float>", "line 2: <float> should hold numbers, and holds \"2,5\".")]
    [InlineData("<Vector3 name=\"It\"><X>1</X></Vector3>", "line 2: <Vector3> has no <Y>.")]
    [InlineData("<string name=\"It\">&nbsp;</string>", "line 2: an & starts no known character reference.")]
    public void A_damaged_value_is_reported_when_it_is_read(string property, string message)
    {
        var it = Open(Item($"\n{property}")).Roots[0];

        Assert.Equal($"test.rbxl, {message}", Assert.Throws<PlaceFormatException>(() => it["It"]).Message);
    }

    [Fact]
    public void Nesting_is_limited()
    {
        static string Nested(int depth) => $"<roblox>{string.Concat(Enumerable.Repeat("<Item class=\"A\">", depth))}{string.Concat(Enumerable.Repeat("</Item>", depth))}</roblox>";

        Assert.Equal(Nested(1000), Open(Nested(1000)).ToXml());
        Assert.Contains("limit of 1000", Assert.Throws<PlaceFormatException>(() => Open(Nested(100_000))).Message, StringComparison.Ordinal);
    }
}
