using System.Diagnostics.CodeAnalysis;

namespace CommandRunner;

/// <summary>Lets one top-level call through at a time, and refuses a caller that would be waiting for itself.</summary>
[SuppressMessage("Design", "CA1001", Justification = "A SemaphoreSlim needs no disposal unless its wait handle is used.")]
internal sealed class Turnstile
{
    private readonly SemaphoreSlim _free = new(1, 1);
    private volatile int _turn;
    private volatile int _blockedThread;

    /// <summary>Changes whenever a turn starts or ends, so that work can tell whether its own is over.</summary>
    public int Turn => _turn;

    public bool IsHeldByCaller => _blockedThread == Environment.CurrentManagedThreadId || Props.InProgressAt(this) is not null;

    /// <summary>Waits for a turn; false if the token was cancelled first.</summary>
    public bool Enter(CancellationToken token)
    {
        if (!_free.Wait(0, CancellationToken.None))
        {
            ThrowIf(IsHeldByCaller);
            try
            {
                _free.Wait(token);
            }
            catch (OperationCanceledException)
            {
                return false;
            }
        }

        _turn++;
        _blockedThread = Environment.CurrentManagedThreadId;
        return true;
    }

    /// <summary>Waits for a turn; false if the token was cancelled first.</summary>
    public async ValueTask<bool> EnterAsync(CancellationToken token)
    {
        ThrowIf(Props.InProgressAt(this) is not null);
        try
        {
            await _free.WaitAsync(token);
        }
        catch (OperationCanceledException)
        {
            return false;
        }

        _turn++;
        return true;
    }

    public void Exit()
    {
        _blockedThread = 0;
        _turn++;
        _free.Release();
    }

    private static void ThrowIf(bool isReentered)
    {
        if (isReentered)
        {
            throw new InvalidOperationException(
                "The runner was re-entered from inside one of its own hooks or events, and would wait for itself. From a hook, use props.RunCommand and the other members of Props.");
        }
    }
}
