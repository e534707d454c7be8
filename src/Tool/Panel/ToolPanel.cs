using CommandRunner.Panel;
using CommandRunner.Tool.Components;

namespace CommandRunner.Tool;

/// <summary>What the tool adds to the panel: it keeps the commands up to date with their folder, and gives its components their actions.</summary>
internal sealed class ToolPanel : PanelExtension, IDisposable
{
    private PanelSession _panel = null!;

    public ToolPanel(HostSession session, Workshop workshop)
    {
        (Workshop, Reloader) = (workshop, new(workshop, session.Token));
        ToolStart.Tell(session, workshop, Reloader.State.Build);
    }

    public Workshop Workshop { get; }

    public Reloader Reloader { get; }

    public CommandActions Commands => new(this, _panel);

    public LibraryActions Library => new(this, _panel);

    public override CommandCatalog Catalog => Reloader.Catalog;

    public override string Styles => field ??= new StreamReader(typeof(ToolPanel).Assembly.GetManifestResourceStream("tool.css")!).ReadToEnd();

    public override Type Toolbar => typeof(ReloadSwitch);

    public override Type Banner => typeof(ProblemList);

    public override Type Sidebar => typeof(FolderTools);

    public override Type CommandHeader => typeof(SourceTools);

    public override Task RunAsync(PanelSession panel, CancellationToken closing)
    {
        (_panel, Workshop.Warn, Reloader.Swap) = (panel, panel.Warn, panel.ReplaceCatalogAsync);
        Reloader.Changed += panel.Redraws.Request;
        return Task.WhenAll(Reloader.WatchAsync(closing), Task.Run(() => Reloader.WarmUp(closing), closing));
    }

    /// <summary>Does something that the user asked for, off the page's thread. Returns why it was not done, or null.</summary>
    public static async Task<string?> TryAsync(Action action)
    {
        try
        {
            await Task.Run(action);
            return null;
        }
        catch (Exception error)
        {
            return error.Message;
        }
    }

    public void Dispose() => Reloader.Dispose();

    /// <summary>Where there is no dialog to show the reason, a toast does.</summary>
    public async Task TryOrTellAsync(Action action)
    {
        if (await TryAsync(action) is { } problem)
        {
            _panel.Tell(problem, Severity.Error);
        }
    }

    /// <summary>Says what was written, and shows it as soon as a run in progress allows.</summary>
    /// <param name="done">What was written.</param>
    /// <param name="choose">The command to make active, if any.</param>
    /// <param name="buttons">For the toast.</param>
    public void ShowEdit(string done, string? choose, params ToastButton[] buttons)
    {
        _panel.Messages.Add(done, Severity.Info);
        _panel.Toasts.Show(Reloader.IsPaused ? $"{done}\nReloading is paused, so the panel does not show it yet." : done, Severity.Info, buttons);
        _ = ReloadAsync(choose);
    }

    private async Task ReloadAsync(string? choose)
    {
        await Reloader.ReloadAsync(_panel.Closing);
        await (choose is null ? Task.CompletedTask : _panel.ChooseAsync(choose));
    }
}
