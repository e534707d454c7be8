using static CommandRunner.Roblox.Tests.Places;
using static CommandRunner.Roblox.Tests.RawFile;

namespace CommandRunner.Roblox.Tests;

public sealed class CopyingTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("binary", "binary")]
    [InlineData("binary", "xml")]
    [InlineData("xml", "binary")]
    [InlineData("xml", "xml")]
    public void Another_place_s_instances_come_with_their_references_tags_and_attributes_and_get_fresh_ids(string from, string to)
    {
        var (source, place) = (Hut(from), Hut(to));
        source.At("Workspace.Hut.Wall").AddTag("imported");
        source.At("Workspace.Hut.Wall").SetAttribute("Age", 3);

        var saved = place.SavedAfter(() => place.AddRoot(place.Clone([source.At("Workspace.Hut")])[0]));

        var wall = saved.Part("Hut.Wall");
        Assert.Equal([wall, wall, null], [saved.At("Hut")["PrimaryPart"], saved.At("Hut.Hinge")["Part0"], saved.At("Hut.Hinge")["Part1"]]);
        Assert.Equal(["wood imported", 3.0, "#C4281C"], [string.Join(' ', wall.GetTags()), wall.GetAttribute("Age"), wall.Color.ToHex()]);
        Assert.DoesNotContain(wall["UniqueId"], new[] { saved.At("Workspace.Hut.Wall")["UniqueId"], default(UniqueId) });
        Assert.Equal(["wood"], saved.At("Workspace.Hut.Wall").GetTags());
    }

    [Fact]
    public void A_copy_takes_the_columns_that_its_new_file_has_for_an_old_or_a_new_property()
    {
        var old = Open(new RawFile().Class(0, "ImageLabel", 0).Column(0, "Image", 0x01, Str("old")).Parents([0], [-1]).ToBytes());
        var blank = Blank("binary");
        var recent = blank.SavedAfter(() => blank.AddRoot("ImageLabel")["Image"] = "new");

        old.AddRoot(old.Clone([recent.Roots[0]])[0]);
        recent.AddRoot(recent.Clone([old.Roots[0]])[0]);

        Assert.Equal(["old", "new", "new", "old"], old.Reopened().Roots.Concat(recent.Reopened().Roots).Select(label => label["Image"]));
        Assert.DoesNotContain("ImageContent", old.Reopened().Roots[0].PropertyNames);
        Assert.DoesNotContain("Image", recent.Reopened().Roots[0].PropertyNames);
    }

    [Theory]
    [InlineData("binary", "out.rbxm")]
    [InlineData("binary", "out.rbxmx")]
    [InlineData("xml", "out.rbxm")]
    [InlineData("xml", "out.rbxmx")]
    public void An_export_holds_each_instance_once_and_only_what_they_need(string encoding, string name)
    {
        var place = Hut(encoding);
        place.At("Workspace.Rock").AddTag("granite");

        place.Export([place.At("Workspace.Hut.Wall"), place.At("Workspace.Hut")], _folder[name]);

        var model = Place.Load(_folder[name]);
        Assert.Equal(("Hut Hut.Wall Hut.Door Hut.Hinge", name == "out.rbxm"), (model.Tree(), model.IsBinary));
        Assert.Equal([model.At("Hut.Wall"), null], [model.At("Hut.Hinge")["Part0"], model.At("Hut.Hinge")["Part1"]]);
        Assert.Equal("Wall Door", string.Join(' ', model.GetTagged("wood")));
        Assert.DoesNotContain("UniqueId", model.At("Hut.Wall").PropertyNames);
    }

    [Fact]
    public void An_export_never_replaces_the_open_file_and_a_dry_run_only_lists_it()
    {
        File.WriteAllBytes(_folder["hut.rbxl"], HutBytes("binary"));
        var place = Place.Load(_folder["hut.rbxl"]);

        Assert.Throws<ArgumentException>(() => place.Export(place.Select("**.Rock").Cast<Instance>(), _folder["hut.rbxl"]));
        Assert.Throws<ArgumentException>(() => place.Export([], _folder["none.rbxm"]));
        place.WithholdExports();
        place.Export([place.At("Workspace.Rock")], _folder["rock.rbxm"]);

        Assert.Equal(_folder["rock.rbxm"], Assert.Single(place.GetChanges()).Target);
        Assert.False(File.Exists(_folder["rock.rbxm"]));
        Assert.Equal(HutBytes("binary"), File.ReadAllBytes(_folder["hut.rbxl"]));
    }

    [Fact]
    public void Each_type_of_value_is_converted_to_binary_and_back()
    {
        Open(TypeCase.XmlFile()).Save(_folder["a.rbxlx"]);
        Place.Load(_folder["a.rbxlx"]).Save(_folder["b.rbxm"]);
        Place.Load(_folder["b.rbxm"]).Save(_folder["c.rbxmx"]);

        Assert.True(Place.Load(_folder["b.rbxm"]).IsBinary);
        Assert.Equal(Open(TypeCase.XmlFile()).Dump(), Place.Load(_folder["c.rbxmx"]).Dump());
    }

    [Fact]
    public void What_cannot_be_converted_is_refused_by_name_and_an_unknown_element_still_passes_into_XML()
    {
        const string Odd = """<Baloney name="hello">x</Baloney>""";
        var xml = Open(Item(Odd));

        Assert.StartsWith("It.hello cannot be written", Refusal(xml, "a.rbxm"), StringComparison.Ordinal);
        Assert.Contains("Wall.Mystery", Refusal(Open(HutBinary(file => file.Column(1, "Mystery", 0x7E, 1)).ToBytes()), "a.rbxlx"), StringComparison.Ordinal);
        Assert.Contains("ODD!", Refusal(Open(HutBinary(file => file.Chunk("ODD!", 9)).ToBytes()), "a.rbxlx"), StringComparison.Ordinal);
        Assert.Contains(".Bytecode", Refusal(Open(TypeCase.BinaryFile()), "a.rbxlx"), StringComparison.Ordinal);
        xml.Export(xml.Roots, _folder["b.rbxmx"]);
        Assert.Contains(Odd, File.ReadAllText(_folder["b.rbxmx"]), StringComparison.Ordinal);

        string Refusal(Place place, string name)
        {
            var message = Assert.Throws<IOException>(() => new Place(place.ToBytes(), "test").Save(_folder[name])).Message;
            Assert.False(File.Exists(_folder[name]));
            return message;
        }
    }

    [Theory]
    [MemberData(nameof(Encodings), MemberType = typeof(Places))]
    public void A_shared_string_goes_with_its_last_user(string encoding)
    {
        var place = Hut(encoding);

        Assert.True(HoldsWood(place.SavedAfter(place.At("Workspace.Hut.Wall").Destroy)));
        var saved = place.SavedAfter(() =>
        {
            place.At("Workspace.Hut.Door").RemoveTag("wood");
            place.At("Workspace.Hut.Door").AddTag("oak");
        });

        Assert.False(HoldsWood(saved));
        Assert.Equal(["oak"], saved.GetDescendants().SelectMany(instance => instance.GetTags()));

        static bool HoldsWood(Place place) => place.IsBinary
            ? Unpack(place.ToBytes()).Single(chunk => chunk.Label == "SSTR").Body.Contains(Convert.ToHexString("wood"u8), StringComparison.Ordinal)
            : place.ToXml().Contains("d29vZA==", StringComparison.Ordinal);
    }
}
