using System.Numerics;
using static CommandRunner.Roblox.Tests.Places;

namespace CommandRunner.Roblox.Tests;

public sealed partial class PlacingTests
{
    private const string Cart = """
        <roblox version="4"><Item class="Model" referent="M"><Properties><string name="Name">Cart</string></Properties>
        <Item class="Part" referent="A"><Properties><string name="Name">A</string></Properties></Item>
        <Item class="Part" referent="B"><Properties><string name="Name">B</string></Properties></Item></Item></roblox>
        """;

    public static TheoryData<Action<Instance>, string> ModelEdits => new()
    {
        { cart => { Each(cart, child => child.Parent = cart.Parent); cart.Destroy(); }, "A B" },
        { cart => cart.Children[0].Parent = cart.Parent, "Cart Cart.B A" },
        { cart => cart.Parent = cart.Place.CreateModel(cart.Parent), "Model Model.Cart Model.Cart.A Model.Cart.B" },
        { cart => cart.Parent = cart.Place.CreateFolder(), "Folder Folder.Cart Folder.Cart.A Folder.Cart.B" },
        { cart => cart.Place.CreateFolder(cart.Parent), "Cart Cart.A Cart.B Folder" },
        { cart => cart.Children[0].Clone().Parent = cart.Parent, "Cart Cart.A Cart.B A" },
        { cart => cart.Children[0].Parent = null, "Cart Cart.B" },
        { cart => Each(cart, child => child.Parent = null), "Cart" },
        { cart => { Assert.Null(cart.Parent); cart.Children[0].Parent = null; }, "Cart Cart.B" },
        { cart => { Assert.Null(cart.Parent); Each(cart, child => child.Destroy()); }, "Cart" },
        { cart => cart.Destroy(), "" },
    };

    [Theory]
    [MemberData(nameof(ModelEdits), DisableDiscoveryEnumeration = true)]
    public void A_root_s_parent_makes_a_root_and_a_plain_null_removes(Action<Instance> edit, string tree)
    {
        var place = Open(Cart);

        Assert.Equal(tree, place.SavedAfter(() => edit(place.Roots[0])).Tree());
    }

    [Fact]
    public void Ungrouping_through_a_kept_parent_is_refused_at_the_save_and_an_undo_clears_that()
    {
        var place = Open(Cart);
        var history = Recorded(() =>
        {
            var (cart, parent) = (place.Roots[0], place.Roots[0].Parent);
            Each(cart, child => child.Parent = parent);
            cart.Destroy();
        });

        Assert.Contains("A was taken out of Cart", Assert.Throws<IOException>(place.ToBytes).Message, StringComparison.Ordinal);
        history.Undo();
        Assert.Equal(Cart, place.ToXml());
    }

    [Fact]
    public void Moving_up_to_a_grandparent_that_is_null_is_refused()
    {
        var child = Open(Cart).At("Cart.A");

        Assert.Contains("AddRoot", Assert.Throws<InvalidOperationException>(() => child.Parent = child.Parent!.Parent).Message, StringComparison.Ordinal);
        Assert.False(child.Place.HasChanges);
    }

    [Fact]
    public void A_loop_that_moves_and_copies_every_part_leaves_the_terrain_alone()
    {
        var place = WithTerrain();

        foreach (var part in place.Select("Workspace.**:BasePart").Cast<BasePart>())
        {
            part.Position += Vector3.UnitY;
            part.Size *= 2;
            part.PivotTo(new(5, 5, 5));
            part.Clone().Parent = part.Parent;
        }

        Assert.DoesNotContain(place.Listed(), change => change.Contains("Terrain", StringComparison.Ordinal));
        Assert.Equal("Workspace Terrain Part Part", place.Reopened().Tree());
    }

    [Fact]
    public void Services_and_the_terrain_are_neither_moved_nor_doubled()
    {
        var place = WithTerrain();
        var (workspace, part) = (place.Roots[0], place.At("Workspace.Part"));
        var lighting = place.GetService("Lighting");

        Assert.Throws<InvalidOperationException>(() => lighting.Parent = part);
        Assert.Throws<InvalidOperationException>(() => workspace.Clone().Parent = workspace.Parent);
        Assert.Throws<InvalidOperationException>(() => place.AddRoot(place.Clone([Hut("xml").Roots[0]])[0]));
        Assert.Throws<InvalidOperationException>(() => place.At("Workspace.Terrain").Parent = part);
        Assert.Throws<InvalidOperationException>(place.At("Workspace.Terrain").Destroy);
        Assert.Equal(["Lighting: created (Lighting)"], place.Listed());
    }

    [Theory]
    [MemberData(nameof(Encodings), MemberType = typeof(Places))]
    public void What_OnSelected_adds_is_seen_but_neither_saved_nor_cloned(string encoding)
    {
        var place = Hut(encoding);
        var runner = new Runner(new(Mark.Definition), new() { Workspace = place }) { Selection = place.Select("Workspace.Rock") };

        runner.Activate(Mark.Definition);
        Assert.NotNull(place.Find("Workspace.Rock.Highlight"));
        Assert.False(place.HasChanges);
        Assert.Equal(HutBytes(encoding), place.ToBytes());
        Assert.Throws<InvalidOperationException>(() => place.At("Workspace.Hut").Parent = place.At("Workspace.Rock.Highlight"));

        runner.Execute(Mark.Definition);
        Assert.Equal("Workspace Hut Hut.Wall Hut.Door Hut.Hinge Rock Lighting Lighting.Rock", place.Reopened().Tree());

        runner.Deactivate();
        runner.History.Undo();
        Assert.Equal(HutBytes(encoding), place.ToBytes());
        Assert.False(place.HasChanges);
    }

    [Theory]
    [MemberData(nameof(Encodings), MemberType = typeof(Places))]
    public void What_is_not_archivable_is_left_out_of_a_save(string encoding)
    {
        var place = Hut(encoding);
        place.CreatePart(place.CreateFolder(place.Roots[0])).Parent!["Archivable"] = false;
        Assert.False(place.HasChanges);
        Assert.Equal(HutBytes(encoding), place.ToBytes());

        var saved = place.SavedAfter(() => place.At("Workspace.Hut.Wall").Archivable = false);

        Assert.Equal(["Workspace.Hut.Wall: left out, as not Archivable (Part)"], place.Listed());
        Assert.Equal("Workspace Hut Hut.Door Hut.Hinge Rock", saved.Tree());
        Assert.Null(saved.At("Workspace.Hut")["PrimaryPart"]);
    }

    [Fact]
    public void What_a_file_came_with_stays_though_it_says_that_it_is_not_archivable()
    {
        var place = Open(Item("""<bool name="archivable">false</bool>"""));

        place.Roots[0].Name = "Kept";

        Assert.Equal("Kept", place.Reopened().Tree());
    }

    private static void Each(Instance parent, Action<Instance> edit) => parent.Children.ToList().ForEach(edit);

    private static Place WithTerrain() => Open("""<roblox><Item class="Workspace"><Item class="Terrain"/><Item class="Part"/></Item></roblox>""");

    [Command]
    internal sealed partial class Mark
    {
        private static void OnSelected(Props props)
        {
            var place = (Place)props.Workspace;
            place.CreateHighlight((Instance)props.FirstSelected!);
            place.GetService("Lighting");
        }

        private static void Run(Props props) => ((Instance)props.FirstSelected!).Clone().Parent = ((Place)props.Workspace).GetService("Lighting");

        private static void OnDeselected(Props props) => ((Instance)props.FirstSelected!).FindFirstChild("Highlight")!.Destroy();
    }
}
