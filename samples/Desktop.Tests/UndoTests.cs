using CommandRunner;
using CommandRunner.Testing;

namespace Desktop.Tests;

public sealed class UndoTests : IDisposable
{
    private readonly string _file = Path.GetTempFileName();

    [Fact]
    public Task Every_quick_command_can_be_undone_and_redone()
    {
        // Scatter pauses after each dot to show its progress, so its samples would take minutes.
        var quick = new CommandCatalog([.. Tools.All.Where(command => command != Tools.Scatter)]);
        return UndoCheck.VerifyAsync(quick, CreateRunner, runner => ((Drawing)runner.Workspace).Shapes);
    }

    public void Dispose() => File.Delete(_file);

    private Runner CreateRunner()
    {
        File.WriteAllText(_file, """[{ "Name": "Saved" }]""");
        var drawing = Drawing.CreateExample();
        var runner = new Runner(Tools.All, new RunnerOptions { Workspace = drawing }) { Selection = [.. drawing.Shapes.Take(3)] };
        runner.SetArgument(Tools.Open, "From", _file);
        runner.SetArgument(Tools.Save, "To", _file);
        return runner;
    }
}
