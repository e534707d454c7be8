namespace CommandRunner.Mvvm;

/// <summary>The thread that made the view models. With no synchronization context there is no way back to it, and work runs where it arises.</summary>
internal sealed class UiThread
{
    private readonly SynchronizationContext? _context = SynchronizationContext.Current;
    private readonly int _id = Environment.CurrentManagedThreadId;

    public bool CanPost => _context is not null;

    private bool IsCurrent => _context is null || _id == Environment.CurrentManagedThreadId || _context == SynchronizationContext.Current;

    public void Run(Action work)
    {
        if (IsCurrent)
        {
            work();
        }
        else
        {
            _context!.Post(_ => work(), null);
        }
    }

    /// <summary>For work that reads the latest state. However often another thread asks for it, one message waits in the queue.</summary>
    public Action Coalesce(Action work)
    {
        var isPosted = 0;
        return () =>
        {
            if (IsCurrent)
            {
                work();
            }
            else if (Interlocked.Exchange(ref isPosted, 1) == 0)
            {
                Run(() =>
                {
                    Volatile.Write(ref isPosted, 0);
                    work();
                });
            }
        };
    }
}
