namespace CommandRunner.Panel;

/// <summary>Whether the workspace has unsaved changes, and saving them to where the command line says.</summary>
internal sealed class Saving(EditSession edits, string savePath)
{
    private const int MostNamedSteps = 3;

    /// <summary>What the copy under --out was saved with. The workspace itself still counts those changes as unsaved.</summary>
    private IReadOnlyList<WorkspaceChange>? _inCopy;
    private int _savedDepth;

    public EditSession Edits => edits;

    public CommandWorkspace Workspace => edits.Workspace;

    public bool HasWorkspace => edits.HasWorkspace;

    public bool CanSave => edits.CanSave;

    public bool IsUnsaved { get; private set; }

    /// <summary>Whether the user chose to quit without saving.</summary>
    public bool IsDiscarded { get; set; }

    public string Path { get; } = System.IO.Path.TrimEndingDirectorySeparator(System.IO.Path.GetFullPath(savePath));

    private UndoHistory History => edits.Runner.History;

    public void Refresh() => IsUnsaved = _inCopy is null ? Workspace.HasChanges : !History.IsClean || !_inCopy.SequenceEqual(edits.Preview());

    public void Save()
    {
        if (!CanSave)
        {
            return;
        }

        edits.Save(Name());
        History.MarkClean();
        _savedDepth = History.UndoCount;
        _inCopy = Workspace.HasChanges || _inCopy is not null ? [.. edits.Preview()] : null;
        IsUnsaved = false;
    }

    /// <summary>What the journal calls the save.</summary>
    private string Name()
    {
        var steps = History.UndoNames.SkipLast(_savedDepth).Reverse().Distinct().ToList();
        return steps.Count == 0 ? "Panel" : $"Panel: {string.Join(", ", steps.Take(MostNamedSteps))}{(steps.Count > MostNamedSteps ? ", ..." : "")}";
    }
}
