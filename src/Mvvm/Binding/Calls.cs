namespace CommandRunner.Mvvm;

/// <summary>Starts the views' calls to the runner, in their order. A view cannot await one, so what it throws is reported.</summary>
internal sealed class Calls(Runner runner, Action<Exception> report)
{
    private readonly Queue<Func<Task>> _waiting = new();

    /// <summary>Starts a call that waits its turn in the runner, behind any that are waiting here.</summary>
    public void Start(Func<Task> call) => Start(call, mustWait: false);

    /// <summary>Starts a call once the runner is free, for one that must not hold an undo scope open while it waits.</summary>
    public void StartWhenIdle(Func<Task> call) => Start(call, runner.IsBusy);

    public void StartWaiting()
    {
        while (!runner.IsBusy && TakeNext() is { } call)
        {
            _ = ObserveAsync(call);
        }
    }

    private void Start(Func<Task> call, bool mustWait)
    {
        lock (_waiting)
        {
            mustWait |= _waiting.Count > 0;
            if (mustWait)
            {
                _waiting.Enqueue(call);
            }
        }

        if (mustWait)
        {
            // Another thread may have given up its turn in the meantime.
            StartWaiting();
        }
        else
        {
            _ = ObserveAsync(call);
        }
    }

    private Func<Task>? TakeNext()
    {
        lock (_waiting)
        {
            return _waiting.Count == 0 ? null : _waiting.Dequeue();
        }
    }

    private async Task ObserveAsync(Func<Task> call)
    {
        try
        {
            await call();
        }
        catch (Exception error)
        {
            report(error);
        }
    }
}
