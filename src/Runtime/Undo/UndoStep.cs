namespace CommandRunner;

/// <summary>
/// The changes of one step in the order they happened. Nested scopes write here too, so concurrent ones keep that order.
/// Whoever edits it holds the lock of its history.
/// </summary>
internal sealed class UndoStep(string name, StepDetails? details = null)
{
    /// <summary>Most steps have one change, and need no list.</summary>
    private Change? _only;
    private List<Change>? _many;

    public string Name => name;

    public StepDetails? Details => details;

    /// <summary>No change in it has a later <see cref="Change.Order"/>, and it joined the history no earlier.</summary>
    public long ClosedAt { get; set; }

    /// <summary>Whether the step goes into the history. One that only serves a rollback does not.</summary>
    public bool IsWanted { get; set; }

    /// <summary>Whether it was rolled back, and is kept only because other steps stand on it.</summary>
    public bool IsWithdrawn { get; set; }

    /// <summary>Whether it was in effect when the history was last marked clean.</summary>
    public bool IsSaved { get; set; }

    /// <summary>Whether any change came from a nested scope.</summary>
    public bool HasNested { get; set; }

    public int Count => _many?.Count ?? (_only is null ? 0 : 1);

    public Change? Newest => Count == 0 ? null : this[Count - 1];

    public IEnumerable<Change> Changes => _many ?? (_only is null ? [] : [_only]);

    public Change this[int index] => _many is null ? _only! : _many[index];

    public static UndoStep Of(string name, IEnumerable<Change> changes, StepDetails? details = null) => new(name, details) { _many = [.. changes] };

    public void Add(Change change)
    {
        if (_many is not null)
        {
            _many.Add(change);
        }
        else if (_only is null)
        {
            _only = change;
        }
        else
        {
            (_many, _only) = ([_only, change], null);
        }
    }

    /// <summary>Collapses a change into the newest one, if both set one property. If they cancel out, neither stays.</summary>
    public bool TryCollapse(Change change)
    {
        if (Newest is not { } newest || newest.NestedIn != change.NestedIn || !newest.TryAbsorb(change))
        {
            return false;
        }

        if (newest.IsIdle)
        {
            _only = null;
            _many?.RemoveAt(_many.Count - 1);
        }

        return true;
    }

    public void Replace(IEnumerable<Change> changes) => (_many, _only) = ([.. changes], null);

    /// <summary>Lets go of the scopes, which would keep each run's selection and values alive.</summary>
    /// <param name="mayCollapse">Whether sets that only the scopes kept apart may become one.</param>
    public void ForgetScopes(bool mayCollapse)
    {
        if (!HasNested)
        {
            return;
        }

        var changes = Changes;
        (_many, _only) = (null, null);
        foreach (var change in changes)
        {
            change.NestedIn = null;
            if (!mayCollapse || !TryCollapse(change))
            {
                Add(change);
            }
        }
    }
}

/// <summary>What few steps have, kept apart so that the others stay small.</summary>
internal sealed class StepDetails
{
    public object? MergeKey { get; set; }

    public IReadOnlyList<object>? SelectionBefore { get; init; }

    public IReadOnlyList<object>? SelectionAfter { get; set; }
}
