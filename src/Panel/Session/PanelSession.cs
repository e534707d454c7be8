namespace CommandRunner.Panel;

/// <summary>The history as pages see it: every step, oldest first, and how many of them are done.</summary>
internal sealed record HistoryView(IReadOnlyList<string> Steps, int Done);

/// <summary>
/// All the state of a panel, which every tab shares. Pages ask for things by name and draw from snapshots of plain text,
/// so they never wait for a run, call a command's code, or keep it alive.
/// </summary>
internal sealed partial class PanelSession : IDisposable
{
    private readonly Runner _runner;
    private readonly WorkQueue _queue;
    private readonly LastRun _lastRun;
    private readonly FormState _form;
    private readonly CancellationTokenSource _closing;

    public PanelSession(HostSession host, PanelExtension extension, CommandWorkspace? workspace, IServiceProvider? services)
    {
        (Host, Extension) = (host, extension);
        _runner = new(extension.Catalog ?? host.Catalog, new() { Workspace = workspace, Services = services, ArgumentStore = host.OpenValues() });
        _runner.Selection = Selectors.Select(host, _runner.Workspace);
        _closing = CancellationTokenSource.CreateLinkedTokenSource(host.Token);
        (Toasts, Messages, Activity, Audience) = (new(Redraws), new(Redraws), new(Redraws), new(this, host));
        (_lastRun, _form, Tree, Picture, Saving) = (new(_runner), new(_runner, Redraws), new(_runner), new(_runner), new(host, _runner, workspace is not null));
        (Commands, Presets) = (new(new(host.ValuesFolder, Warn)), new(this, host));
        Listen();
        Commands.Read(_runner.Catalog);
        _queue = new(whenIdle: DrawPicture);
        Tree.OpenFirstBranch();
        Refresh(mayHaveEdited: true);
        _ = ReadAsync(_ => true);
    }

    public HostSession Host { get; }

    public PanelExtension Extension { get; }

    public Redraws Redraws { get; } = new();

    public Toasts Toasts { get; }

    public Messages Messages { get; }

    public Activity Activity { get; }

    public Audience Audience { get; }

    public CommandList Commands { get; }

    public Presets Presets { get; }

    public WorkspaceTree Tree { get; }

    public WorkspacePicture Picture { get; }

    public Saving Saving { get; }

    /// <summary>The active command's form, or null if there is none.</summary>
    public FormView? Form => _form.View;

    public HistoryView History { get; private set; } = new([], 0);

    /// <summary>Cancelled by Ctrl+C, and by Quit.</summary>
    public CancellationToken Closing => _closing.Token;

    public bool IsClosed { get; private set; }

    /// <summary>Uses the runner, after all that was asked for before, and then redraws. What is thrown is shown to the user.</summary>
    public Task DoAsync(Action<Runner> work) => DoAsync(work, mayEdit: () => true);

    /// <summary>Reads from the runner between runs, and draws nothing. If that throws, it is shown to the user and gives the default.</summary>
    public Task<T?> ReadAsync<T>(Func<Runner, T?> read) => _queue.Add(() =>
    {
        T? result = default;
        Guard(() => result = read(_runner));
        return result;
    });

    /// <summary>Swaps in another version of the commands once any run in progress is over, and redraws.</summary>
    public Task ReplaceCatalogAsync(CommandCatalog catalog, Func<object, object?>? convert = null) => DoAsync(runner =>
    {
        runner.ReplaceCatalog(catalog, convert);
        Commands.Read(catalog);
    });

    public void Quit() => _ = _closing.CancelAsync();

    /// <summary>Cancels the run in progress, waits for it, and deselects the active command.</summary>
    public async Task CloseAsync()
    {
        Activity.Cancel();
        _ = DoAsync(runner => runner.Deactivate());
        await _queue.CloseAsync();
        IsClosed = true;
        Redraws.Now();
    }

    public void Dispose()
    {
        _queue.Dispose();
        _closing.Dispose();
        Activity.Dispose();
        Toasts.Dispose();
    }

    private Task<bool> DoAsync(Action<Runner> work, Func<bool> mayEdit) => _queue.Add(() =>
    {
        Guard(() => work(_runner));
        Refresh(mayEdit());
        Redraws.Now();
        return true;
    });

    /// <summary>Each part reads the user's code, and one that throws must not leave the others behind.</summary>
    private void Refresh(bool mayHaveEdited)
    {
        var history = _runner.History;
        History = new([.. history.UndoNames.Reverse(), .. history.RedoNames], history.UndoCount);
        Guard(() => Tree.Refresh(mayHaveEdited));
        Guard(_form.Refresh);
        Guard(() => Presets.Refresh(_runner.Active));
        if (mayHaveEdited)
        {
            Picture.Invalidate();
            Guard(Saving.Refresh);
        }
    }

    private void DrawPicture() => Guard(() =>
    {
        if (Picture.Draw())
        {
            Redraws.Now();
        }
    });

    private void Guard(Action action)
    {
        try
        {
            action();
        }
        catch (Exception error)
        {
            Tell(error.Message, Severity.Error);
        }
    }
}
