namespace CommandRunner;

/// <summary>
/// Lets one top-level call through at a time, in the order they came, and refuses a caller that would be waiting for itself.
/// A SemaphoreSlim would keep no such order, and would take a fifth of a run's time.
/// </summary>
internal sealed class Turnstile
{
    private const int Free = 0;
    private const int Held = 1;
    private const int HeldWithWaiters = 2;

    /// <summary>Each is completed with true when it is handed the turn, or with false when it gives up.</summary>
    private readonly Queue<TaskCompletionSource<bool>> _waiters = new();
    private int _state;
    private volatile int _turn;
    private volatile int _blockedThread;

    /// <summary>Changes whenever a turn ends, so that work can tell whether its own is over.</summary>
    public int Turn => _turn;

    public bool IsHeldByCaller => _blockedThread == Environment.CurrentManagedThreadId || Props.InProgressAt(this) is not null;

    /// <summary>Waits for a turn; false if the token was cancelled first.</summary>
    public bool Enter(CancellationToken token)
    {
        if (!TryTake())
        {
            ThrowIf(IsHeldByCaller);
            if (!WaitAsync(token).Result)
            {
                return false;
            }
        }

        _blockedThread = Environment.CurrentManagedThreadId;
        return true;
    }

    /// <summary>Waits for a turn; false if the token was cancelled first.</summary>
    public Task<bool> EnterAsync(CancellationToken token)
    {
        if (TryTake())
        {
            return Task.FromResult(true);
        }

        ThrowIf(Props.InProgressAt(this) is not null);
        return WaitAsync(token);
    }

    public void Exit()
    {
        _blockedThread = 0;
        _turn++;
        if (Interlocked.CompareExchange(ref _state, Free, Held) != Held)
        {
            HandOver();
        }
    }

    private static void ThrowIf(bool isReentered)
    {
        if (isReentered)
        {
            throw new InvalidOperationException(
                "The runner was re-entered from inside one of its own hooks or events, and would wait for itself. From a hook, use props.RunCommand and the other members of Props.");
        }
    }

    private bool TryTake() => Interlocked.CompareExchange(ref _state, Held, Free) == Free;

    private Task<bool> WaitAsync(CancellationToken token)
    {
        var waiter = new TaskCompletionSource<bool>(TaskCreationOptions.RunContinuationsAsynchronously);
        lock (_waiters)
        {
            if (Interlocked.Exchange(ref _state, HeldWithWaiters) == Free)
            {
                return Task.FromResult(true);
            }

            _waiters.Enqueue(waiter);
        }

        var giveUp = token.Register(() => waiter.TrySetResult(false));
        _ = waiter.Task.ContinueWith(_ => giveUp.Dispose(), TaskScheduler.Default);
        return waiter.Task;
    }

    private void HandOver()
    {
        lock (_waiters)
        {
            while (_waiters.TryDequeue(out var waiter))
            {
                if (waiter.TrySetResult(true))
                {
                    return;
                }
            }

            Volatile.Write(ref _state, Free);
        }
    }
}
