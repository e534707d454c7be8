using CommandRunner.Panel;

namespace CommandRunner.Tool;

/// <summary>Why a command was not loaded, and whether the user can have it all the same.</summary>
internal sealed record Refusal(string Reason, bool CanOverwrite);

/// <summary>The panel's ways to use the library.</summary>
internal sealed class LibraryActions(ToolPanel tool, PanelSession panel)
{
    private CommandLibrary Library => tool.Workshop.Library;

    public Task SaveAsync(string name, bool overwrite = false) => tool.TryOrTellAsync(() =>
    {
        try
        {
            var entry = Library.Pack(name, panel.Closing);
            var replaced = Library.Save(entry, overwrite);
            panel.Tell($"Saved {entry.Name} to the library: {string.Join(", ", entry.Files.Select(file => file.Path))}{Trash.Describe(replaced)}");
        }
        catch (OverwriteException error)
        {
            panel.Toasts.Show(error.Message, Severity.Warning, new ToastButton("Replace it", () => SaveAsync(name, overwrite: true)));
        }
    });

    public async Task<Refusal?> LoadAsync(string name, bool overwrite)
    {
        Refusal? refusal = null;
        var failure = await ToolPanel.TryAsync(() =>
        {
            try
            {
                var edits = Library.PlanLoad(Library.Get(name), overwrite, panel.Closing);
                var replaced = tool.Workshop.Apply(edits);
                tool.ShowEdit(LibraryVerb.DescribeLoad(tool.Workshop, name, edits) + Trash.Describe(replaced), name);
            }
            catch (OverwriteException error)
            {
                refusal = new(error.Message, CanOverwrite: true);
            }
        });
        return failure is null ? refusal : new(failure, CanOverwrite: false);
    }

    public Task<string?> RemoveAsync(string name) => ToolPanel.TryAsync(() =>
    {
        panel.Tell($"Removed {name} from the library.{Trash.Describe(Library.Remove(Library.GetRemovable(name)))}");
    });
}
