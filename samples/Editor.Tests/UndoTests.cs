using CommandRunner;
using CommandRunner.Testing;

namespace Editor.Tests;

public sealed class UndoTests
{
    [Fact]
    public void Every_command_can_be_undone_and_redone() => UndoCheck.Verify(Tools.All, CreateRunner, runner => ((Scene)runner.Workspace).Boxes);

    private static Runner CreateRunner()
    {
        var scene = new Scene { Boxes = { new Box("Crate"), new Box("Barrel") } };
        return new Runner(Tools.All, new RunnerOptions { Workspace = scene }) { Selection = scene.Boxes };
    }
}
