using System.Collections.Concurrent;

namespace CommandRunner;

/// <summary>Where an async call goes on after each <c>await</c>, if that is not just any pool thread.</summary>
internal sealed class Home
{
    private static readonly TimeSpan Patience = TimeSpan.FromMilliseconds(500);
    private static readonly TimeSpan PatienceOnceStalled = TimeSpan.FromMilliseconds(10);

    /// <summary>The kinds of context that ran nothing while their thread was blocked.</summary>
    private static readonly ConcurrentDictionary<Type, bool> Stalled = new();

    private readonly object _context;
    private readonly int _thread = Environment.CurrentManagedThreadId;

    private Home(object context) => _context = context;

    public static Home? Here => CurrentContext is { } context ? new(context) : null;

    private static object? CurrentContext
    {
        get
        {
            if (SynchronizationContext.Current is { } context && context.GetType() != typeof(SynchronizationContext))
            {
                return context;
            }

            return TaskScheduler.Current == TaskScheduler.Default ? null : TaskScheduler.Current;
        }
    }

    /// <summary>Whether the call could not go on while this thread waited. WPF and Avalonia have several contexts for their one thread.</summary>
    public bool NeedsThisThread() => (_thread == Environment.CurrentManagedThreadId || _context == CurrentContext) && !HasAnotherThread();

    /// <summary>A context does not say whether it has one thread, as a UI's does, or many, as a test framework's does. So it is tried.</summary>
    private bool HasAnotherThread()
    {
        var kind = _context.GetType();
        var asker = Environment.CurrentManagedThreadId;
        var ranElsewhere = new TaskCompletionSource<bool>();
        Post(() =>
        {
            var isElsewhere = Environment.CurrentManagedThreadId != asker;
            if (isElsewhere)
            {
                Stalled.TryRemove(kind, out _);
            }

            ranElsewhere.SetResult(isElsewhere);
        });

        WaitForThePool();
        if (ranElsewhere.Task.Wait(Stalled.ContainsKey(kind) ? PatienceOnceStalled : Patience))
        {
            return ranElsewhere.Task.Result;
        }

        Stalled[kind] = true;
        return false;
    }

    /// <summary>A context that hands its work to a busy pool is slow, not stalled.</summary>
    private static void WaitForThePool()
    {
        var reached = new TaskCompletionSource<bool>();
        ThreadPool.QueueUserWorkItem(_ => reached.SetResult(true));
        reached.Task.Wait();
    }

    private void Post(Action work)
    {
        if (_context is SynchronizationContext context)
        {
            context.Post(_ => work(), null);
        }
        else
        {
            _ = Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.PreferFairness, (TaskScheduler)_context);
        }
    }
}
