namespace CommandRunner.Panel;

// Selecting in the workspace, looking at it and saving it.
internal sealed partial class PanelSession
{
    /// <summary>Each is looked up on its own, which is slow for thousands.</summary>
    private const int MostReselected = 500;

    /// <summary>The tree shows it at once. Commands get it in turn, so a run keeps the selection that it was started with.</summary>
    public Task SelectAsync(IReadOnlyList<object> objects)
    {
        // By its turn the workspace may have been opened again, and these objects are not the new one's.
        var tree = Tree;
        tree.Anticipate(objects);
        Redraws.Now();
        return LookAsync(() => tree.Select(objects));
    }

    /// <summary>Selects what a glob or a path matches.</summary>
    public Task SelectAsync(string selector) => LookAsync(() =>
    {
        if (Selectors.Match(_runner.Workspace, selector, "Select") is [_, ..] found)
        {
            _runner.Selection = found;
        }
        else
        {
            Tell($"'{selector}' matches nothing.", Severity.Warning);
        }
    });

    public Task SetOpenAsync(object item, bool isOpen) => LookAsync(() => Tree.SetOpen(item, isOpen));

    public Task FrameAsync(bool selectionOnly) => LookAsync(() => Picture.Frame(selectionOnly ? new(_runner.Selection, Padding: 4) : null));

    /// <summary>Returns whether all is saved.</summary>
    public async Task<bool> SaveAsync()
    {
        await LookAsync(() =>
        {
            try
            {
                Saving.Save();
            }
            catch (Exception error)
            {
                Tell($"Could not save: {error.Message}", Severity.Error);
            }
        });
        return !Saving.IsUnsaved;
    }

    /// <summary>Reads the workspace from the disk again, with a new runner. If it cannot be opened, all stays as it is.</summary>
    public Task ReopenAsync() => DoAsync(old =>
    {
        var (workspace, active) = (Host.Site.Open(), old.Active);
        var references = old.Selection.Count > MostReselected ? [] : old.Selection.Select(old.Workspace.GetReference).OfType<string>().ToList();
        old.Deactivate();

        // Their buttons would act on the old objects.
        Toasts.Clear();
        Open(old.Catalog, workspace);
        _runner.Selection = [.. references.Select(_runner.Workspace.Resolve).OfType<object>()];
        if (active is not null)
        {
            _runner.Activate(active);
        }
    });

    private Task<bool> LookAsync(Action work) => DoAsync(_ => work(), mayEdit: () => false);
}
