namespace CommandRunner;

/// <summary>
/// The changes of one step in the order they happened. Nested scopes write here too, so concurrent ones keep that order.
/// While the step is open, callers hold its lock.
/// </summary>
internal sealed class UndoStep(string name)
{
    /// <summary>Most steps have one change, and need no array.</summary>
    private Change? _only;
    private Change[]? _many;
    private int _lock;

    public string Name => name;

    public long Id { get; set; }

    public int Count { get; private set; }

    /// <summary>Whether the step goes into the history. One that only serves a rollback does not.</summary>
    public bool IsWanted { get; set; }

    /// <summary>Whether any change came from a nested scope.</summary>
    public bool HasNested { get; set; }

    public Span<Change> Changes => _many is null ? new Span<Change>(ref _only!)[..Count] : _many.AsSpan(0, Count);

    public BriefLock Lock() => new(ref _lock);

    public void Add(Change change)
    {
        if (_many is null && Count == 0)
        {
            (_only, Count) = (change, 1);
            return;
        }

        if (_many is null || Count == _many.Length)
        {
            var larger = new Change[Math.Max(4, Count * 2)];
            Changes.CopyTo(larger);
            (_only, _many) = (null, larger);
        }

        _many[Count++] = change;
    }

    /// <summary>The changes made in a nested scope, and in those inside it.</summary>
    public Change[] Within(UndoScope scope) => Array.FindAll(Changes.ToArray(), scope.Contains);

    public void RemoveWithin(UndoScope scope)
    {
        var changes = Changes;
        Count = 0;
        foreach (var change in changes)
        {
            if (!scope.Contains(change))
            {
                changes[Count++] = change;
            }
        }

        changes[Count..].Clear();
    }

    /// <summary>Lets go of the scopes, which would keep each run's selection and values alive.</summary>
    public void ForgetScopes()
    {
        foreach (var change in HasNested ? Changes : [])
        {
            change.NestedIn = null;
        }
    }
}
