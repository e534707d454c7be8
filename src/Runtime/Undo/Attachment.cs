namespace CommandRunner;

/// <summary>Sends a thread's edits to a history when no scope is ambient. Input events share a thread, but no async flow.</summary>
internal sealed class Attachment : IDisposable
{
    [ThreadStatic]
    private static Attachment? _latest;

    private readonly Attachment? _previous;
    private volatile UndoHistory? _history;

    public Attachment(UndoHistory history)
    {
        _history = history;
        _previous = Latest();
        _latest = this;
    }

    /// <summary>The history that is attached to this thread, if any.</summary>
    public static UndoHistory? History => Latest()?._history;

    /// <summary>Any thread may call this, and in any order, so the attached thread unlinks it when it next looks.</summary>
    public void Dispose() => _history = null;

    private static Attachment? Latest()
    {
        while (_latest is { _history: null })
        {
            _latest = _latest._previous;
        }

        return _latest;
    }
}
