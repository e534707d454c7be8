namespace CommandRunner.Tool.Tests;

public sealed class BundledTests : ToolBench
{
    [Fact]
    public void Every_command_of_the_samples_is_listed_and_loads_into_one_folder_without_a_warning()
    {
        var library = Json("library", "list")["value"]!.AsArray();
        foreach (var entry in library)
        {
            Workshop.Apply(Workshop.Library.PlanLoad(Workshop.Library.Get((string)entry!["name"]!), overwrite: false, default));
        }

        var samples = ((string[])["FileTools", "PlaceTools"]).SelectMany(sample => Directory.GetFiles(Path.Join(Shell.RepositoryRoot, "samples", sample, "Commands")));
        Assert.All(samples, path => Assert.Equal(File.ReadAllText(path), Read(Path.GetFileName(path))));
        Assert.Equal($"{library.Count} commands ready.", Result("check"));
        Assert.Equal(library.Select(Describe), Json("list")["value"]!.AsArray().Select(Describe));
    }

    [Fact]
    public void A_bundled_macro_brings_the_commands_that_it_runs()
    {
        File.Copy(Path.Join(Shell.RepositoryRoot, "samples/PlaceTools/village.rbxlx"), Box["village.rbxlx"]);

        Result("library", "load", "decorate");
        Result("--in", Box["village.rbxlx"], "decorate", "--count", "2", "--select", "Workspace.Inn");

        Assert.Equal(["Decorate", "DuplicateAlong", "Recolor", "Scatter", "SnapToGrid"], Listed());
        Assert.Equal(3, Roblox.Place.Load(Box["village.rbxlx"]).Select("Workspace.Inn").Count);
    }

    private static string Describe(System.Text.Json.Nodes.JsonNode? command) => $"{command!["name"]} {command["description"]} {command["tags"]!.ToJsonString()}";
}
