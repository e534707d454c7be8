namespace CommandRunner.Mvvm;

// Properties read the runner as it is now, on any thread. Its events only say when to tell the views.
public sealed partial class RunnerViewModel
{
    private readonly Action _requestProgress;
    private int _version;
    private int _historyVersion;
    private int _namedVersion = -1;
    private volatile bool _isDisposed;

    /// <summary>Changes whenever a form may have to show something else.</summary>
    internal int Version => Volatile.Read(ref _version);

    internal int HistoryVersion => Volatile.Read(ref _historyVersion);

    /// <summary>Stops following the runner. Work in progress goes on.</summary>
    public void Dispose()
    {
        _isDisposed = true;
        Runner.BusyChanged -= OnBusyChanged;
        Runner.SelectionChanged -= OnChanged;
        Runner.ActiveChanged -= OnChanged;
        Runner.CatalogChanged -= OnCatalogChanged;
        Runner.ArgumentChanged -= OnArgumentChanged;
        Runner.ProgressReported -= OnProgress;
        Runner.Notified -= Notify;
        Runner.Warned -= Warn;
        Runner.History.Changed -= OnHistoryChanged;
    }

    private void Subscribe()
    {
        Runner.BusyChanged += OnBusyChanged;
        Runner.SelectionChanged += OnChanged;
        Runner.ActiveChanged += OnChanged;
        Runner.CatalogChanged += OnCatalogChanged;
        Runner.ArgumentChanged += OnArgumentChanged;
        Runner.ProgressReported += OnProgress;
        Runner.Notified += Notify;
        Runner.Warned += Warn;
        Runner.History.Changed += OnHistoryChanged;
    }

    private void OnChanged()
    {
        Interlocked.Increment(ref _version);
        RequestRefresh();
    }

    private void OnArgumentChanged(CommandDefinition command, string name)
    {
        this[command].ForgetRefusal(name);
        OnChanged();
    }

    private void OnHistoryChanged()
    {
        Interlocked.Increment(ref _historyVersion);
        OnChanged();
    }

    /// <summary>Lets go of the old versions of the commands, whose code may be unloaded.</summary>
    private void OnCatalogChanged()
    {
        lock (_commands)
        {
            _commands.Keys.Except(Runner.Catalog).ToList().ForEach(old => _commands.Remove(old));
        }

        OnChanged();
    }

    private void OnBusyChanged()
    {
        if (Runner.IsBusy)
        {
            RequestRefresh();
            return;
        }

        _progress = null;
        OnChanged();
        Thread.Run(Calls.StartWaiting);
    }

    private void OnProgress(RunProgress progress)
    {
        _progress = progress;
        _requestProgress();
    }

    private void Refresh()
    {
        if (_isDisposed)
        {
            return;
        }

        _selection.Follow();
        Show(nameof(Commands), Runner.Catalog);
        Show(nameof(Active), Active);
        Show(nameof(IsBusy), IsBusy);
        Show(nameof(IsClean), IsClean);
        RefreshStepNames();
        RefreshProgress();
        Array.ForEach([_undo, _redo, _cancel], command => command.Requery());
        Array.ForEach(KnownCommands(), command => command.Refresh());
    }

    /// <summary>Reading the names costs as much as the history is long.</summary>
    private void RefreshStepNames()
    {
        if (_namedVersion != HistoryVersion)
        {
            _namedVersion = HistoryVersion;
            Show(nameof(UndoName), UndoName);
            Show(nameof(RedoName), RedoName);
        }
    }

    private void RefreshProgress()
    {
        Show(nameof(Progress), Progress);
        Show(nameof(ProgressText), ProgressText);
    }
}
