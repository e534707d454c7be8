using CommandRunner.Roblox;
using CommandRunner.Testing;

namespace PlaceTools.Tests;

public sealed class ProcessTests : IDisposable
{
    private readonly Sandbox _sandbox = new();

    public void Dispose() => _sandbox.Dispose();

    [SkippableTheory]
    [InlineData("recolor --anchor", true)]
    [InlineData("set-material --material Neon", true)]
    [InlineData("duplicate-along --count 2", true)]
    [InlineData("scatter", true)]
    [InlineData("snap-to-grid --grid 7 --origin Workspace.SpawnLocation", true)]
    [InlineData("set-attribute", true)]
    [InlineData("decorate --color White", true)]
    [InlineData("insert PointLight", true)]
    [InlineData("set-property Name Truck", true)]
    [InlineData("scale 1.5", true)]
    [InlineData("replace-in-scripts wait task.wait", true)]
    [InlineData("export jeep.rbxmx", false)]
    [InlineData("select-by-class --class Seat", false)]
    [InlineData("frame-selection", false)]
    [InlineData("log-tree", false)]
    public void Each_command_runs_on_a_real_place_and_a_later_process_undoes_it_to_the_same_bytes(string command, bool edits)
    {
        var original = File.ReadAllBytes(RobloxCorpus.PathOf(RobloxCorpus.HappyHome));
        var path = _sandbox.Write("home.rbxl", original);

        Run(["--in", path, "--select", "Workspace.Jeep", .. command.Split(' ')]).Succeeded();

        Assert.Equal(edits, !original.AsSpan().SequenceEqual(File.ReadAllBytes(path)));
        if (edits)
        {
            Run("--in", path, "undo").Succeeded();
            Assert.True(original.AsSpan().SequenceEqual(File.ReadAllBytes(path)));
        }
    }

    [Fact]
    public void A_dry_run_lists_the_changes_draws_them_and_saves_nothing()
    {
        var original = File.ReadAllBytes(Path.Combine(Shell.RepositoryRoot, "samples", "PlaceTools", "village.rbxlx"));
        var path = _sandbox.Write("village.rbxlx", original);

        var run = Run("--in", path, "recolor", "--select", "**.Door", "--color", "00FF00", "--dry-run", "--picture", _sandbox["view.svg"]).Succeeded();

        Assert.StartsWith("Workspace.Bakery.Door.Color: #7C5C46 -> #00FF00\nWorkspace.Inn.Door.Color: #7C5C46 -> #00FF00\n", run.Output, StringComparison.Ordinal);
        Assert.Contains("#00FF00", _sandbox.Read("view.svg"), StringComparison.Ordinal);
        Assert.Equal(original, File.ReadAllBytes(path));
    }

    [SkippableFact]
    public void A_model_is_exported_from_an_old_place_imported_into_a_new_one_and_dropped_to_its_ground()
    {
        var home = _sandbox.Write("home.rbxl", File.ReadAllBytes(RobloxCorpus.PathOf(RobloxCorpus.HappyHome)));
        var baseplate = _sandbox.Write("base.rbxl", File.ReadAllBytes(RobloxCorpus.PathOf("twins/baseplate-566.rbxl")));

        Run("--in", home, "export", "jeep.rbxm", "--select", "Workspace.Jeep[1]").Succeeded();
        Run("--in", baseplate, "import", "jeep.rbxm").Succeeded();
        Run("--in", baseplate, "drop-to-ground", "--select", "Workspace.Jeep", "--out", "base.rbxlx").Succeeded();

        var jeep = (Model)Place.Load(_sandbox["base.rbxlx"]).Find("Workspace.Jeep")!;
        var (frame, size) = jeep.GetBoundingBox();
        Assert.Equal(Place.Load(home).Find("Workspace.Jeep")!.GetDescendants().Count, jeep.GetDescendants().Count);
        Assert.Equal(0, frame.Position.Y - (size.Y / 2), tolerance: 0.05);
    }

    [Fact]
    public void A_dry_run_of_an_export_names_the_file_and_does_not_write_it()
    {
        var village = Path.Combine(Shell.RepositoryRoot, "samples", "PlaceTools", "village.rbxlx");

        var run = Run("--in", village, "export", "inn.rbxm", "--select", "Workspace.Inn", "--dry-run").Succeeded();

        Assert.Contains("inn.rbxm: created", run.Output, StringComparison.Ordinal);
        Assert.False(File.Exists(_sandbox["inn.rbxm"]));
    }

    [Fact]
    public void A_damaged_file_gets_one_line_and_no_stack_trace()
    {
        var run = Run("--in", _sandbox.Write("cut.rbxlx", "<roblox>\n<Item class=\"Part\">"), "log-tree");

        Assert.NotEqual(0, run.ExitCode);
        Assert.EndsWith("cut.rbxlx, line 2: the file ends early, inside <Item>.", Assert.Single(run.Error.Trim().Split('\n')), StringComparison.Ordinal);
    }

    private ShellResult Run(params string[] arguments) =>
        Shell.Run("dotnet", [typeof(Tools).Assembly.Location, .. arguments], _sandbox.Root, new Dictionary<string, string> { ["COMMANDRUNNER_HOME"] = _sandbox.Home });
}
