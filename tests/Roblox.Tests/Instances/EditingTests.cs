using System.Numerics;
using static CommandRunner.Roblox.Tests.Places;

namespace CommandRunner.Roblox.Tests;

public sealed class EditingTests
{
    [Theory]
    [MemberData(nameof(Encodings), MemberType = typeof(Places))]
    public void Recolouring_one_part_of_an_old_file_leaves_the_others_their_BrickColors(string encoding)
    {
        var place = Hut(encoding);

        place.Part("Workspace.Hut.Door").Color = Color3.Parse("#00FF00");

        Assert.Equal(["#C4281C", "#00FF00", "#F2F3F3"], place.Reopened().GetDescendants().OfType<BasePart>().Select(part => part.Color.ToHex()));
        Assert.Equal(["Workspace.Hut.Door.Color: #0D69AC -> #00FF00"], place.GetChanges().Select(change => change.ToString()));
    }

    [Theory]
    [MemberData(nameof(Encodings), MemberType = typeof(Places))]
    public void A_clone_gets_a_fresh_id_and_points_at_copies_where_there_are_any(string encoding)
    {
        var place = Hut(encoding);
        var copy = place.At("Workspace.Hut").Clone();
        (copy.Name, copy.Parent) = ("Copy", place.At("Workspace"));

        var saved = place.Reopened();

        Assert.Same(saved.At("Workspace.Copy.Wall"), saved.At("Workspace.Copy.Hinge")["Part0"]);
        Assert.Same(saved.At("Workspace.Rock"), saved.At("Workspace.Copy.Hinge")["Part1"]);
        Assert.Same(saved.At("Workspace.Copy.Wall"), ((Model)saved.At("Workspace.Copy")).PrimaryPart);
        Assert.Same(saved.At("Workspace.Hut.Wall"), saved.At("Workspace.Hut.Hinge")["Part0"]);
        Assert.DoesNotContain(saved.At("Workspace.Copy.Wall")["UniqueId"], new[] { saved.At("Workspace.Hut.Wall")["UniqueId"], default(UniqueId) });
        Assert.Equal(["Workspace.Copy: created (Model, with 3 inside)"], place.GetChanges().Select(change => change.ToString()));
    }

    [Fact]
    public void Instances_cloned_together_point_at_each_other_s_copies()
    {
        var place = Hut("binary");

        var copies = place.Clone([place.At("Workspace.Hut"), place.At("Workspace.Rock")]);

        Assert.Same(copies[1], copies[0].FindFirstChild("Hinge")!["Part1"]);
    }

    [Fact]
    public void A_cloned_script_gets_a_new_guid_and_the_clone_of_a_root_can_be_placed_beside_it()
    {
        var place = Open(Item("""<string name="ScriptGuid">{OLD}</string>""", "Script"));

        place.Roots[0].Clone().Parent = place.Roots[0].Parent;

        Assert.Matches("^{OLD} {[0-9A-F-]{36}}$", string.Join(' ', place.Reopened().Roots.Select(root => root["ScriptGuid"])));
    }

    [Theory]
    [MemberData(nameof(Encodings), MemberType = typeof(Places))]
    public void Destroying_clears_references_to_what_is_gone(string encoding)
    {
        var place = Hut(encoding);

        place.At("Workspace.Hut.Wall").Destroy();

        var saved = place.Reopened();
        Assert.Equal("Workspace Hut Hut.Door Hut.Hinge Rock", saved.Tree());
        Assert.Equal([null, saved.At("Workspace.Rock"), null], [saved.At("Workspace.Hut.Hinge")["Part0"], saved.At("Workspace.Hut.Hinge")["Part1"], saved.At("Workspace.Hut")["PrimaryPart"]]);
        Assert.Equal(["Workspace.Hut.Wall: destroyed (Part)"], place.GetChanges().Select(change => change.ToString()));
    }

    [Theory]
    [MemberData(nameof(Encodings), MemberType = typeof(Places))]
    public void New_instances_have_their_class_s_defaults(string encoding)
    {
        var place = Hut(encoding);
        var part = place.CreatePart(place.CreateFolder(place.CreateModel(place.At("Workspace"))));
        place.CreateHighlight(part)["Adornee"] = part;

        var saved = place.Reopened();
        var (made, highlight) = (saved.Part("Workspace.Model.Folder.Part"), saved.At("Workspace.Model.Folder.Part.Highlight"));

        Assert.Equal((new Vector3(4, 1.2f, 2), "#A3A2A5", Material.Plastic, CFrame.Identity), (made.Size, made.Color.ToHex(), made.Material, made.CFrame));
        Assert.Equal([true, -1L, made, 0.5f, true], [made["CanCollide"], made["SourceAssetId"], highlight["Adornee"], highlight["FillTransparency"], highlight["Enabled"]]);
        Assert.Empty(made.GetTags());
        Assert.NotEqual(default(UniqueId), made["UniqueId"]);
    }

    [Theory]
    [MemberData(nameof(Encodings), MemberType = typeof(Places))]
    public void Editing_tags_that_are_a_shared_string_leaves_its_other_users_alone(string encoding)
    {
        var place = Hut(encoding);

        place.At("Workspace.Hut.Wall").AddTag("red");
        place.At("Workspace.Hut").AddTag("home");

        Assert.Equal(["", "home", "wood red", "wood", "", ""], place.Reopened().GetDescendants().Select(instance => string.Join(' ', instance.GetTags())));
        Assert.Equal(PropertyType.SharedString, place.Reopened().At("Workspace.Hut").TypeOf("Tags"));
    }

    [Fact]
    public void A_model_moves_with_all_that_is_in_it()
    {
        var place = Hut("binary");
        var hut = (Model)place.At("Workspace.Hut");

        hut.PivotTo(new CFrame(11, 2, 3));

        Assert.Equal(new Vector3(10, 0, 0), place.Part("Workspace.Hut.Door").Position);
        Assert.True(Vector3.Distance(new(10.5f, 1, 1.5f), hut.GetBoundingBox().CFrame.Position) < 1e-5);
        Assert.Equal("Workspace.Hut.Wall.Position: 1, 2, 3 -> 11, 2, 3", place.GetChanges()[0].ToString());
    }

    [Fact]
    public void An_instance_cannot_go_inside_itself_or_into_another_place()
    {
        var place = Hut("xml");

        Assert.Throws<ArgumentException>(() => place.At("Workspace").Parent = place.At("Workspace.Hut.Wall"));
        Assert.Throws<ArgumentException>(() => place.At("Workspace.Rock").Parent = Hut("xml").At("Workspace"));
        Assert.False(place.HasChanges);
    }

    [Fact]
    public void Classes_know_their_ancestry_and_an_unlisted_one_is_an_instance()
    {
        Assert.All(["Seat", "Part", "BasePart", "PVInstance", "Instance"], name => Assert.True(Open(Item("", "Seat")).Roots[0].IsA(name)));
        Assert.Equal([true, true, false], new[] { "Hovercraft", "Instance", "BasePart" }.Select(Open(Item("", "Hovercraft")).Roots[0].IsA));
    }

    [Theory]
    [InlineData("binary", 1)]
    [InlineData("binary", 2)]
    [InlineData("xml", 3)]
    [InlineData("xml", 4)]
    public void Random_edits_are_saved_as_they_are_seen_and_undo_to_the_same_bytes(string encoding, int seed)
    {
        var random = new Random(seed);
        for (var round = 0; round < 60; round++)
        {
            var place = Hut(encoding);
            var history = Recorded(() => RandomEdits.Apply(place, random, count: random.Next(1, 12)));
            var seen = RandomEdits.Describe(place);

            Assert.Equal(seen, RandomEdits.Describe(place.Reopened()));
            Assert.True(place.HasChanges || seen.SequenceEqual(RandomEdits.Describe(Hut(encoding))));
            history.Undo();
            Assert.Equal(HutBytes(encoding), place.ToBytes());
            Assert.Empty(place.GetChanges());
            history.Redo();
            Assert.Equal(seen, RandomEdits.Describe(place));
        }
    }
}
