namespace CommandRunner.Panel;

/// <summary>Counts the open tabs. With none, no command is active; the next tab finds it as it was left.</summary>
internal sealed class Audience(PanelSession panel)
{
    /// <summary>A reload closes one page just before it opens the next.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(1.5);

    private int _tabs;
    private int _arrivals;
    private string? _leftActive;

    public void Enter()
    {
        Interlocked.Increment(ref _tabs);
        Interlocked.Increment(ref _arrivals);
        _ = panel.ReadAsync(runner =>
        {
            if (Interlocked.Exchange(ref _leftActive, null) is { } name && runner is { Active: null } && runner.Catalog.Find(name) is not null)
            {
                _ = panel.ChooseAsync(name);
            }

            return true;
        });
    }

    public void Leave()
    {
        if (Interlocked.Decrement(ref _tabs) == 0)
        {
            _ = DeselectAsync(_arrivals);
        }
    }

    private async Task DeselectAsync(int arrivals)
    {
        await Task.Delay(Grace);
        await panel.DoAsync(runner =>
        {
            if (arrivals != Volatile.Read(ref _arrivals))
            {
                return;
            }

            _leftActive = runner.Active?.Name;
            runner.Deactivate();
            if (panel.Saving.IsUnsaved)
            {
                panel.Host.Messages.Remark("The page was closed with unsaved changes. They are still here: open the address again.");
            }
        });
    }
}
