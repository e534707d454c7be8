using System.Numerics;
using CommandRunner.Files;
using static CommandRunner.Roblox.Tests.Places;

namespace CommandRunner.Roblox.Tests;

public sealed partial class PlaceTests : IDisposable
{
    private readonly string _folder = Directory.CreateTempSubdirectory("commandrunner-place-").FullName;

    public void Dispose() => Directory.Delete(_folder, recursive: true);

    [Theory]
    [InlineData("Workspace.Hut.Wall", "Wall")]
    [InlineData("Workspace.*", "Hut Rock")]
    [InlineData("Workspace.**", "Hut Wall Door Hinge Rock")]
    [InlineData("**:basepart", "Wall Door Rock")]
    [InlineData("**.*o*", "Workspace Door Rock")]
    [InlineData("Workspace.**.R*k", "Rock")]
    [InlineData("**:Model.*:Part", "Wall Door Rock")]
    [InlineData("*.Hut.*[2]", "Door")]
    [InlineData("workspace", "")]
    public void Selectors_match_in_the_order_of_the_tree(string selector, string names) => Assert.Equal(names, string.Join(' ', Hut("binary").Select(selector)));

    [Theory]
    [InlineData("Workspace..Hut", "a name is missing")]
    [InlineData("Workspace.Hut[0]", "[n] picks the nth sibling")]
    [InlineData("Workspace:", "a colon is followed by a class")]
    public void A_malformed_selector_is_explained(string selector, string message) =>
        Assert.Contains(message, Assert.Throws<ArgumentException>(() => Hut("xml").Select(selector)).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("Door")]
    [InlineData("v1.2")]
    [InlineData("a/b\\c")]
    [InlineData("<b>[1]:*</b>")]
    [InlineData("")]
    public void Any_name_has_a_reference_that_leads_back_to_that_instance_alone(string name)
    {
        var place = Hut("xml");
        var (wall, hinge) = (place.At("Workspace.Hut.Wall"), place.At("Workspace.Hut.Hinge"));
        wall.Name = hinge.Name = name;

        Assert.All([wall, hinge], instance => Assert.Equal([instance], place.Select(place.GetReference(instance)!)));
        Assert.Same(hinge, place.Resolve(place.GetReference(hinge)!));
        Assert.Same(wall, place.Find(wall.GetFullName()));
        Assert.Contains(hinge, place.Select(hinge.GetFullName()));
    }

    [Fact]
    public void Instance_arguments_and_the_three_pickers_work_and_are_there_after_a_restart()
    {
        var store = new Store();
        var place = Hut("binary");
        place.At("Workspace.Hut.Wall").SetAttribute("Health", 80);
        var runner = new Runner(new(Pick.Definition), new() { Workspace = place, ArgumentStore = store }) { Selection = place.Select("**.Wall") };

        Assert.All(Pick.Definition.Schema.Arguments, argument => Assert.Null(runner.Capture(Pick.Definition, argument.Name).Message));

        var values = new Runner(new(Pick.Definition), new() { Workspace = Hut("binary"), ArgumentStore = store }).GetArguments(Pick.Definition);
        Assert.Equal(("Wall", new Vector3(1, 2, 3), Material.Plastic, 80, "#C4281C"), (values.Target!.Name, values.Position, values.Material, values.Health, values.Color.ToHex()));
    }

    [Fact]
    public void Changes_are_told_in_a_scripter_s_terms()
    {
        var place = Hut("binary");
        var rock = place.Part("Workspace.Rock");
        (rock.Material, rock.Anchored, rock.Name, rock.Parent) = (Material.Slate, true, "Step", place.At("Workspace.Hut"));
        rock.SetAttribute("Weight", 2.5);
        rock.AddTag("stone");
        var wall = place.At("Workspace.Hut.Wall");
        wall.Parent = null;
        wall.Parent = place.At("Workspace.Hut");

        Assert.Equal(
            [
                "Workspace.Hut.Step.Parent: Workspace -> Workspace.Hut", "Workspace.Hut.Step.Material: Plastic -> Slate", "Workspace.Hut.Step.Anchored: false -> true",
                "Workspace.Hut.Step.Name: \"Rock\" -> \"Step\"", "Workspace.Hut.Step.Attributes.Weight: nil -> 2.5", "Workspace.Hut.Step.Tags: [] -> [stone]",
                "Workspace.Hut: children reordered",
            ],
            place.GetChanges().Select(change => change.ToString()));
    }

    [Theory]
    [MemberData(nameof(Encodings), MemberType = typeof(Places))]
    public void Saves_go_through_the_journal_and_an_undo_after_a_save_gives_the_first_bytes_back(string encoding)
    {
        var path = Write("hut.rbxl", HutBytes(encoding));
        var place = Place.Load(path);
        var history = Recorded(() => place.At("Workspace.Hut").Destroy());

        place.SaveChanges("Demolish");
        Assert.Equal((false, "Workspace Rock"), (place.HasChanges, Place.Load(path).Tree()));
        history.Undo();
        Assert.Equal("Workspace.Hut: created (Model, with 3 inside)", Assert.Single(place.GetChanges()).ToString());
        place.Save(path);

        Assert.Equal(HutBytes(encoding), File.ReadAllBytes(path));
        Assert.Equal(["Save", "Demolish"], new FileJournal(path).GetHistory().Select(entry => entry.Name));
    }

    [Fact]
    public void A_file_that_changed_on_disk_is_not_overwritten()
    {
        var path = Write("hut.rbxlx", HutBytes("xml"));
        var place = Place.Load(path);
        place.Roots[0].Name = "Mine";
        File.WriteAllText(path, "theirs");

        Assert.Contains("hut.rbxlx", Assert.Throws<IOException>(place.Save).Message, StringComparison.Ordinal);
        Assert.Equal(("theirs", true), (File.ReadAllText(path), place.HasChanges));
    }

    [Theory]
    [InlineData("binary", "a.rbxl", "b.RBXLX", false)]
    [InlineData("xml", "a.rbxmx", "b.rbxm", true)]
    [InlineData("xml", "old.rbxl", "b.rbxl", false)]
    [InlineData("xml", "old.rbxl", "b.rbxlx", false)]
    [InlineData("binary", "a.rbxl", "b.bak", true)]
    public void A_copy_is_in_the_encoding_that_came_in_unless_its_extension_asks_for_the_other(string encoding, string name, string copyName, bool isBinary)
    {
        var path = Path.Combine(_folder, copyName);

        Place.Load(Write(name, HutBytes(encoding))).Save(path);

        Assert.Equal(isBinary, Place.Load(path).IsBinary);
        Assert.Equal(RandomEdits.Describe(Hut(encoding)), RandomEdits.Describe(Place.Load(path)));
    }

    [Fact]
    public void A_folder_or_a_missing_file_is_explained()
    {
        Assert.Contains("is a folder", Assert.Throws<IOException>(() => Place.Load(_folder)).Message, StringComparison.Ordinal);
        Assert.Throws<FileNotFoundException>(() => Place.Load(Path.Combine(_folder, "none.rbxl")));
    }

    private string Write(string name, byte[] bytes)
    {
        var path = Path.Combine(_folder, name);
        File.WriteAllBytes(path, bytes);
        return path;
    }

    [Command(DisableExecuteButton = true)]
    internal sealed partial class Pick
    {
        [InstanceArgument] public BasePart? Target { get; init; }

        [PropertyPickerArgument("Position")] public Vector3 Position { get; init; }

        [PropertyPickerArgument("Material")] public Material? Material { get; init; }

        [AttributePickerArgument("Health")] public int? Health { get; init; }

        [ColorPickerArgument("Color")] public Color3 Color { get; init; }
    }

    private sealed class Store : IArgumentStore
    {
        private readonly Dictionary<string, string?> _values = [];

        public IReadOnlyDictionary<string, string?> Load(string command) => _values;

        public void Save(string command, IReadOnlyDictionary<string, string?> values) => values.ToList().ForEach(value => _values[value.Key] = value.Value);
    }
}
