using CommandRunner;
using CommandRunner.Files;
using CommandRunner.Testing;
using Xunit;

namespace Starter._1.Tests;

public sealed class AddHeaderTests
{
    [Fact]
    public void The_header_is_added_once_and_undone_in_one_step()
    {
        // Nothing reaches the disk unless the workspace is saved.
        var workspace = FileWorkspace.Open(AppContext.BaseDirectory);
        var plain = workspace.Create("plain.txt", "Hello\n");
        var marked = workspace.Create("marked.txt", "Secret\nHello\n");
        var runner = new Runner(Tools.All, new RunnerOptions { Workspace = workspace }) { Selection = [plain, marked] };

        var run = runner.Execute(new AddHeader.ArgumentResult { Text = "Secret" });

        Assert.Equal(1, run.Value);
        Assert.Equal("Secret\nHello\n", plain.ReadText());

        runner.History.Undo();

        Assert.Equal("Hello\n", plain.ReadText());
    }

    [Fact]
    public void Every_command_can_be_undone_and_redone() =>
        UndoCheck.Verify(Tools.All, create: CreateRunner, snapshot: runner => runner.Workspace.GetChanges());

    private static Runner CreateRunner()
    {
        var workspace = FileWorkspace.Open(AppContext.BaseDirectory);
        var file = workspace.Create("plain.txt", "Hello\n");
        return new Runner(Tools.All, new RunnerOptions { Workspace = workspace }) { Selection = [file] };
    }
}
