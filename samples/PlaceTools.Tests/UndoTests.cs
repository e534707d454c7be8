using CommandRunner;
using CommandRunner.Roblox;
using CommandRunner.Testing;

namespace PlaceTools.Tests;

public sealed class UndoTests
{
    [Fact]
    public void Every_command_can_be_undone_and_redone() => UndoCheck.Verify(Tools.All, CreateRunner, runner => runner.Workspace.GetChanges());

    private static Runner CreateRunner()
    {
        var place = Place.Load(Path.Combine(Shell.RepositoryRoot, "samples", "PlaceTools", "village.rbxlx"));
        return new Runner(Tools.All,
            new RunnerOptions { Workspace = place })
        { Selection = [.. place.Select("Workspace.Trees.Oak"), .. place.Select("Workspace.Pond")] };
    }
}
