namespace CommandRunner.Panel;

// Selecting in the workspace, looking at it and saving it.
internal sealed partial class PanelSession
{
    /// <summary>The tree shows it at once. Commands get it in turn, so a run keeps the selection that it was started with.</summary>
    public Task SelectAsync(IReadOnlyList<object> objects)
    {
        Tree.Anticipate(objects);
        Redraws.Now();
        return LookAsync(() => Tree.Select(objects));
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

    private Task<bool> LookAsync(Action work) => DoAsync(_ => work(), mayEdit: () => false);
}
