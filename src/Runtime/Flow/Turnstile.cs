namespace CommandRunner;

/// <summary>
/// Lets one top-level call through at a time, in the order they came, and refuses a caller whose waiting would never end.
/// A SemaphoreSlim would keep no such order, and would take a fifth of a run's time.
/// </summary>
/// <param name="onBusyChanged">Called when the first turn is taken, and when the last is given back.</param>
internal sealed class Turnstile(Action? onBusyChanged = null)
{
    private const int Free = 0;
    private const int Held = 1;
    private const int HeldWithWaiters = 2;

    private static readonly Task<bool> Taken = Task.FromResult(true);

    private readonly Queue<Waiter> _waiters = new();
    private int _state;
    private volatile int _turn;
    private volatile int _occupiedThread;
    private volatile Home? _home;

    /// <summary>Changes whenever a turn ends, so that work can tell whether its own is over.</summary>
    public int Turn => _turn;

    public bool IsHeld => Volatile.Read(ref _state) != Free;

    /// <summary>Whether the caller is a hook of the current turn, or a handler of an event that the turn is raising.</summary>
    public bool IsHeldByCaller => Props.InProgressAt(this) is not null || (IsOnThisThread && Ambient.Event is { IsOver: false });

    /// <summary>Whether the turn's own code is further up this thread's stack. Under a modal loop, that is so for calls that are no part of it.</summary>
    private bool IsOnThisThread => _occupiedThread == Environment.CurrentManagedThreadId;

    /// <summary>Waits for a turn; false if the token was cancelled first.</summary>
    /// <param name="remedy">What to call in its place, where waiting would hang.</param>
    /// <param name="token">Gives up the wait.</param>
    public bool Enter(string remedy, CancellationToken token)
    {
        if (TryTake())
        {
            Occupy();
            onBusyChanged?.Invoke();
            return true;
        }

        RefuseHook();
        if (IsOnThisThread || Props.InProgressAt(this) is not null || Array.Exists(HomesAhead(), home => home.NeedsThisThread()))
        {
            throw new InvalidOperationException($"The runner is busy with work that needs this thread, so waiting for it here would hang. Use {remedy}.");
        }

        var hasTurn = WaitAsync(home: null, token).Result;
        if (hasTurn)
        {
            Occupy();
        }

        return hasTurn;
    }

    /// <summary>Waits for a turn; false if the token was cancelled first. The caller goes on in its own context, and calls <see cref="Occupy"/>.</summary>
    public Task<bool> EnterAsync(CancellationToken token)
    {
        if (TryTake())
        {
            return Start(Home.Here);
        }

        RefuseHook();
        return WaitAsync(Home.Here, token);
    }

    /// <summary>Notes that the turn's code runs on this thread.</summary>
    public void Occupy() => _occupiedThread = Environment.CurrentManagedThreadId;

    /// <summary>Notes that the turn's code has reached an <c>await</c>, and left the thread.</summary>
    public void Vacate() => _occupiedThread = 0;

    public void Exit()
    {
        _occupiedThread = 0;
        _home = null;
        _turn++;
        if (Interlocked.CompareExchange(ref _state, Free, Held) == Held || !TryHandOver())
        {
            onBusyChanged?.Invoke();
        }
    }

    private void RefuseHook()
    {
        if (Props.InProgressAt(this) is not null && Ambient.Event is null)
        {
            throw new InvalidOperationException(
                "The runner was re-entered from inside one of its own hooks, and would wait for itself. "
                + "From a hook, use props.RunCommand and the other members of Props. An event handler may use the async forms, such as ExecuteAsync.");
        }
    }

    private bool TryTake() => Interlocked.CompareExchange(ref _state, Held, Free) == Free;

    private Task<bool> Start(Home? home)
    {
        _home = home;
        Occupy();
        onBusyChanged?.Invoke();
        return Taken;
    }

    private Home[] HomesAhead()
    {
        lock (_waiters)
        {
            return [.. _waiters.Where(waiter => !waiter.Task.IsCompleted).Select(waiter => waiter.Home).Prepend(_home).OfType<Home>()];
        }
    }

    private Task<bool> WaitAsync(Home? home, CancellationToken token)
    {
        var waiter = new Waiter(home);
        bool wasFree;
        lock (_waiters)
        {
            wasFree = Interlocked.Exchange(ref _state, HeldWithWaiters) == Free;
            if (!wasFree)
            {
                _waiters.Enqueue(waiter);
            }
        }

        if (wasFree)
        {
            return Start(home);
        }

        var giveUp = token.Register(() => waiter.TrySetResult(false));
        _ = waiter.Task.ContinueWith(_ => giveUp.Dispose(), TaskScheduler.Default);
        return waiter.Task;
    }

    private bool TryHandOver()
    {
        lock (_waiters)
        {
            while (_waiters.Count > 0)
            {
                var waiter = _waiters.Dequeue();
                _home = waiter.Home;
                if (waiter.TrySetResult(true))
                {
                    return true;
                }
            }

            _home = null;
            Volatile.Write(ref _state, Free);
            return false;
        }
    }

    /// <summary>Completed with true when it is handed the turn, or with false when it gives up.</summary>
    private sealed class Waiter(Home? home) : TaskCompletionSource<bool>(TaskCreationOptions.RunContinuationsAsynchronously)
    {
        public Home? Home => home;
    }
}
