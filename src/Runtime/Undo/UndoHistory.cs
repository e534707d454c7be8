namespace CommandRunner;

/// <summary>The steps that can be undone and redone.</summary>
public sealed class UndoHistory
{
    private readonly Turnstile _turnstile;
    private readonly StepStack _undo = new();
    private readonly StepStack _redo = new();
    private int _lock;
    private int? _limit;
    private long _lastId;

    // A state of the document is known by the id of the step that led to it.
    private long _oldestState;
    private long _cleanState;

    /// <summary>Creates a history for use without a runner. A runner has its own, <see cref="Runner.History"/>.</summary>
    public UndoHistory()
        : this(new Turnstile())
    {
    }

    internal UndoHistory(Turnstile turnstile) => _turnstile = turnstile;

    /// <summary>Raised when a step is added, undone, redone or dropped, and when the clean mark moves.</summary>
    public event Action? Changed;

    /// <summary>How many steps can be undone.</summary>
    public int UndoCount => _undo.Count;

    /// <summary>How many steps can be redone.</summary>
    public int RedoCount => _redo.Count;

    /// <summary>The names of the steps that can be undone, the next one first.</summary>
    public IReadOnlyList<string> UndoNames => NamesOf(_undo);

    /// <summary>The names of the steps that can be redone, the next one first.</summary>
    public IReadOnlyList<string> RedoNames => NamesOf(_redo);

    /// <summary>Whether undo and redo have led to the state that <see cref="MarkClean"/> marked. A new history is clean.</summary>
    public bool IsClean
    {
        get
        {
            using (new BriefLock(ref _lock))
            {
                return CurrentState == _cleanState;
            }
        }
    }

    /// <summary>The most steps that can be undone; older ones are dropped. Null, the default, keeps all.</summary>
    public int? Limit
    {
        get => _limit;
        set
        {
            ArgumentOutOfRangeException.ThrowIfNegative(value ?? 0, nameof(value));
            using (new BriefLock(ref _lock))
            {
                _limit = value;
                DropOverLimit();
            }

            Changed?.Invoke();
        }
    }

    private long CurrentState => _undo.Newest?.Id ?? _oldestState;

    /// <summary>Opens a scope that records into one step with this name, or into the scope that is already open.</summary>
    public UndoScope Begin(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        var scope = new UndoScope(this, name, Ambient.Frame, ScopePurpose.ByHand);
        Ambient.Frame = scope;
        return scope;
    }

    /// <summary>Undoes the latest step; false if there is none. If a change throws, the step is put back and the error is thrown.</summary>
    public bool Undo() => Move(_undo, _redo, forward: false);

    /// <summary>Replays the step undone last; false if there is none. If a change throws, the step is put back and the error is thrown.</summary>
    public bool Redo() => Move(_redo, _undo, forward: true);

    /// <summary>Marks the present state as the saved one.</summary>
    public void MarkClean()
    {
        using (new BriefLock(ref _lock))
        {
            _cleanState = CurrentState;
        }

        Changed?.Invoke();
    }

    /// <summary>Forgets every step, and leaves their changes as they are.</summary>
    public void Clear()
    {
        using (new BriefLock(ref _lock))
        {
            _oldestState = CurrentState;
            _undo.Clear();
            _redo.Clear();
        }

        Changed?.Invoke();
    }

    internal void Push(UndoStep step)
    {
        using (new BriefLock(ref _lock))
        {
            step.Id = ++_lastId;
            _redo.Clear();
            _undo.Push(step);
            DropOverLimit();
        }

        Changed?.Invoke();
    }

    private bool Move(StepStack from, StepStack to, bool forward)
    {
        if (UndoScope.HasPendingChanges(this))
        {
            throw new InvalidOperationException("Cannot undo or redo while the open undo scope holds changes. Commit or dispose it first.");
        }

        // A hook already has the turn, and may be an undo command.
        var takesTurn = !_turnstile.IsHeldByCaller;
        if (takesTurn)
        {
            _turnstile.Enter(CancellationToken.None);
        }

        try
        {
            if (!TryReplayLast(from, to, forward))
            {
                return false;
            }
        }
        finally
        {
            if (takesTurn)
            {
                _turnstile.Exit();
            }
        }

        Changed?.Invoke();
        return true;
    }

    private bool TryReplayLast(StepStack from, StepStack to, bool forward)
    {
        UndoStep step;
        using (new BriefLock(ref _lock))
        {
            if (from.Count == 0)
            {
                return false;
            }

            step = from.Pop();
        }

        // Changes run the user's code, so the lock is not held around them.
        var destination = from;
        try
        {
            Change.Replay(step.Changes, forward);
            destination = to;
            return true;
        }
        finally
        {
            using (new BriefLock(ref _lock))
            {
                destination.Push(step);
                DropOverLimit();
            }
        }
    }

    private void DropOverLimit()
    {
        while (_undo.Count > _limit)
        {
            _oldestState = _undo.DropOldest().Id;
        }
    }

    private string[] NamesOf(StepStack steps)
    {
        using (new BriefLock(ref _lock))
        {
            return steps.NamesNewestFirst();
        }
    }
}
