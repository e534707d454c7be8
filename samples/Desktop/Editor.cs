using CommandRunner.Mvvm;

namespace Desktop;

[CommandCatalog]
public static partial class Tools;

/// <summary>All that ties the drawing to its window. Make it on the UI thread.</summary>
public sealed class Editor : IDisposable
{
    private readonly IDisposable _attachment;

    public Editor(Drawing drawing)
    {
        var runner = new Runner(Tools.All, new RunnerOptions { Workspace = drawing, RestoreSelection = true });
        Drawing = drawing;
        Model = new RunnerViewModel(runner);
        Model.Active = Model.Commands[0];

        // From here on, whatever a binding or a pointer edits on this thread can be undone.
        _attachment = runner.History.Attach();
    }

    public Drawing Drawing { get; }

    public RunnerViewModel Model { get; }

    public void Dispose()
    {
        _attachment.Dispose();
        Model.Dispose();
    }
}
