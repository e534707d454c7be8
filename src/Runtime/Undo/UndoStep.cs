namespace CommandRunner;

/// <summary>
/// The changes of one step in the order they happened. Nested scopes write here too, so concurrent ones keep that order.
/// While the step is open, callers hold its lock.
/// </summary>
internal sealed class UndoStep(string name)
{
    private Change[] _changes = [];

    public string Name => name;

    public long Id { get; set; }

    public int Count { get; private set; }

    /// <summary>Whether the step goes into the history. One that only serves a rollback does not.</summary>
    public bool IsWanted { get; set; }

    public ReadOnlySpan<Change> Changes => new(_changes, 0, Count);

    public void Add(Change change)
    {
        if (Count == _changes.Length)
        {
            Array.Resize(ref _changes, Math.Max(1, Count * 4));
        }

        _changes[Count++] = change;
    }

    /// <summary>The changes made in a nested scope, and in those inside it.</summary>
    public Change[] Within(UndoScope scope) => [.. _changes.Take(Count).Where(scope.Contains)];

    public void RemoveWithin(UndoScope scope)
    {
        var kept = 0;
        for (var i = 0; i < Count; i++)
        {
            if (!scope.Contains(_changes[i]))
            {
                _changes[kept++] = _changes[i];
            }
        }

        Array.Clear(_changes, kept, Count - kept);
        Count = kept;
    }

    /// <summary>Lets go of the scopes, which would keep each run's selection and values alive.</summary>
    public void ForgetScopes()
    {
        foreach (var change in Changes)
        {
            change.NestedIn = null;
        }
    }
}
