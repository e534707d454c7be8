namespace CommandRunner.Mvvm;

public sealed partial class ArgumentViewModel
{
    private volatile Entry? _waiting;
    private volatile Refusal? _refusal;

    /// <summary>The merge key of the values so far, and how often the history had changed after the last of them.</summary>
    private (object Key, int HistoryVersion)? _drag;

    /// <summary>Makes the next value of a slider a step of its own. Without this, values merge until something else changes the history.</summary>
    public void EndDrag() => _drag = null;

    internal void ForgetRefusal() => _refusal = null;

    private void Enter(Entry entry, bool isShown)
    {
        // The value that is shown still counts if it replaces a refused one, or may be the first that a required argument gets.
        var isNews = !isShown || (_refusal is not null && !entry.IsText) || Schema.IsRequired;
        if (IsAnnouncing || !Schema.IsInput || !isNews)
        {
            return;
        }

        // While the runner is busy, only the last of the inputs counts.
        var isQueued = _waiting is not null;
        _waiting = entry;

        // A binding passes on only what differs from its last reading, so it must read the input before it can be told of a correction.
        Command.Owner.Thread.Run(() => Refresh());
        if (!isQueued)
        {
            Command.Owner.Calls.StartWhenIdle(CommitAsync);
        }
    }

    private async Task CommitAsync()
    {
        var entry = Interlocked.Exchange(ref _waiting, null)!;
        var key = _drag is { } drag && drag.HistoryVersion == Command.Owner.HistoryVersion ? drag.Key : new object();
        var isDragged = Schema.Kind is ArgumentKind.Slider or ArgumentKind.Color;
        using var step = isDragged ? Runner.History.Begin($"{Command.Name}: {Schema.Name}", key) : null;
        var commit = Runner.SetArgumentAsync(Command.Definition, Schema.Name, entry.Input);

        // If another thread has taken the turn after all, the value gets a step of its own.
        step?.Commit();
        _drag = (key, Command.Owner.HistoryVersion);
        Settle(entry, await commit);
    }

    private void Settle(Entry? entry, Verdict verdict)
    {
        _refusal = verdict.IsAccepted ? null : new(entry, verdict.Message ?? $"{Schema.Name} does not take this value.");
        Command.Owner.Thread.Run(() => Refresh(always: true));
    }

    private sealed record Entry(object? Input, bool IsText);

    private sealed record Refusal(Entry? Entry, string Message);
}
