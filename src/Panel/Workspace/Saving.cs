namespace CommandRunner.Panel;

/// <summary>Whether the workspace has unsaved changes, and saving them to where the command line says.</summary>
internal sealed class Saving(HostSession host, Runner runner, bool hasWorkspace)
{
    private const int MostNamedSteps = 3;

    /// <summary>What the copy under --out was saved with. The workspace itself still counts those changes as unsaved.</summary>
    private IReadOnlyList<WorkspaceChange>? _inCopy;
    private int _savedDepth;

    public CommandWorkspace Workspace => runner.Workspace;

    public bool HasWorkspace => hasWorkspace;

    public bool CanSave => hasWorkspace && !host.Line.Has(HostFlags.DryRun);

    public bool IsUnsaved { get; private set; }

    /// <summary>Whether the user chose to quit without saving.</summary>
    public bool IsDiscarded { get; set; }

    public string Path { get; } = System.IO.Path.TrimEndingDirectorySeparator(System.IO.Path.GetFullPath(host.SavePath));

    public void Refresh() => IsUnsaved = _inCopy is null ? runner.Workspace.HasChanges : !runner.History.IsClean || !_inCopy.SequenceEqual(runner.Workspace.GetChanges());

    public void Save()
    {
        if (!CanSave)
        {
            return;
        }

        host.Save(runner.Workspace, Name());
        runner.History.MarkClean();
        _savedDepth = runner.History.UndoCount;
        _inCopy = runner.Workspace.HasChanges || _inCopy is not null ? [.. runner.Workspace.GetChanges()] : null;
        IsUnsaved = false;
    }

    /// <summary>What the journal calls the save.</summary>
    private string Name()
    {
        var steps = runner.History.UndoNames.SkipLast(_savedDepth).Reverse().Distinct().ToList();
        return steps.Count == 0 ? "Panel" : $"Panel: {string.Join(", ", steps.Take(MostNamedSteps))}{(steps.Count > MostNamedSteps ? ", ..." : "")}";
    }
}
