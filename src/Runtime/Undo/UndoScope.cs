namespace CommandRunner;

/// <summary>
/// Collects changes into one undo step. The open scope is ambient: it flows across <c>await</c> and into parallel work.
/// Disposing it without <see cref="Commit"/> reverts its changes.
/// </summary>
public sealed class UndoScope : IDisposable, IAmbientFrame
{
    private readonly UndoHistory _history;
    private readonly UndoScope? _parent;
    private readonly UndoStep _step;
    private readonly IAmbientFrame? _outerFrame;
    private readonly ScopePurpose _purpose;
    private volatile bool _isClosed;
    private bool _hasChanges;
    private bool _warnedOfLateChange;

    internal UndoScope(UndoHistory history, string name, IAmbientFrame? outerFrame, ScopePurpose purpose)
    {
        _history = history;
        _outerFrame = outerFrame;
        _purpose = purpose;
        _parent = outerFrame?.Scope?.NearestOpen() is { } open && open._history == history ? open : null;
        _step = _parent?._step ?? new UndoStep(name);
    }

    /// <summary>Whether a scope is open here, so that a change made now would be recorded.</summary>
    public static bool IsRecording => Open is not null;

    internal static UndoScope? Open => Ambient.Frame?.Scope?.NearestOpen();

    Props? IAmbientFrame.Hook => _outerFrame?.Hook;

    UndoScope IAmbientFrame.Scope => this;

    /// <summary>Records a change that the caller makes itself. With no scope open, nothing is recorded.</summary>
    /// <param name="undo">Takes the change back.</param>
    /// <param name="redo">Makes it again. It is not called now.</param>
    public static void Record(Action undo, Action redo)
    {
        ArgumentNullException.ThrowIfNull(undo);
        ArgumentNullException.ThrowIfNull(redo);
        Ambient.Frame?.Scope?.Add(new DelegateChange(undo, redo));
    }

    /// <summary>Records that a value was set, with less memory than <see cref="Record(Action, Action)"/>: a static lambda captures nothing.</summary>
    /// <param name="owner">What holds the value.</param>
    /// <param name="before">The value that undo sets.</param>
    /// <param name="after">The value that redo sets.</param>
    /// <param name="set">Sets the value. It is not called now, and nothing is recorded while it runs.</param>
    public static void Record<TOwner, TValue>(TOwner owner, TValue before, TValue after, Action<TOwner, TValue> set)
    {
        ArgumentNullException.ThrowIfNull(set);
        Ambient.Frame?.Scope?.Add(new PropertyChange<TOwner, TValue>(owner, before, after, set));
    }

    /// <summary>Keeps the changes: as a step of the history, or as part of the scope around this one.</summary>
    /// <exception cref="InvalidOperationException">The scope has already ended.</exception>
    public void Commit()
    {
        if (!TryCommit())
        {
            throw new InvalidOperationException($"The undo scope of '{_step.Name}' has already been committed or disposed.");
        }
    }

    /// <summary>Reverts the changes, unless they were committed. If one of them throws, all are kept, and the error is thrown.</summary>
    public void Dispose()
    {
        if (!TryClose())
        {
            return;
        }

        try
        {
            Revert();
        }
        catch
        {
            Keep();
            throw;
        }
    }

    /// <summary>Whether this flow has recorded changes for the history that are not a step yet.</summary>
    internal static bool HasPendingChanges(UndoHistory history) =>
        Open is { } open && open._history == history && open._step.Count > 0;

    internal bool TryCommit()
    {
        var wasOpen = TryClose();
        if (wasOpen)
        {
            Keep();
        }

        return wasOpen;
    }

    internal void Add(Change change)
    {
        using (_step.Lock())
        {
            if (NearestOpen() is { } open)
            {
                if (open._parent is not null)
                {
                    (change.NestedIn, _step.HasNested) = (open, true);
                }

                for (; open is { _hasChanges: false }; open = open._parent)
                {
                    open._hasChanges = true;
                }

                _step.Add(change);
                return;
            }

            // While the turn lasts, this is one of the host's event handlers, called as the step was committed.
            if (_purpose == ScopePurpose.ByHand || _warnedOfLateChange || _outerFrame?.Hook?.IsInProgress == true)
            {
                return;
            }

            _warnedOfLateChange = true;
        }

        _outerFrame?.Hook?.Runner.Warn($"Work started by {_step.Name} made a change after its step had ended. The change was not recorded, so it cannot be undone; await the work.");
    }

    internal bool Contains(Change change)
    {
        var scope = change.NestedIn;
        while (scope is not null && scope != this)
        {
            scope = scope._parent;
        }

        return scope is not null;
    }

    /// <summary>A scope ends with those around it, and work that outlives it belongs to the nearest one still open.</summary>
    private UndoScope? NearestOpen()
    {
        var nearest = this;
        for (var scope = this; scope is not null; scope = scope._parent)
        {
            if (scope._isClosed)
            {
                nearest = scope._parent;
            }
        }

        return nearest;
    }

    private bool TryClose()
    {
        bool wasOpen;
        using (_step.Lock())
        {
            wasOpen = NearestOpen() == this;
            _isClosed = true;
        }

        if (_purpose == ScopePurpose.ByHand && Ambient.Frame == this)
        {
            Ambient.Frame = _outerFrame;
        }

        return wasOpen;
    }

    private void Keep()
    {
        if (_hasChanges && _purpose != ScopePurpose.RollbackOnly)
        {
            _step.IsWanted = true;
        }

        if (_parent is null && _step is { IsWanted: true, Count: > 0 })
        {
            _step.ForgetScopes();
            _history.Push(_step);
        }
    }

    private void Revert()
    {
        if (!_hasChanges)
        {
            return;
        }

        if (_parent is null)
        {
            Change.Replay(_step.Changes, forward: false);
            return;
        }

        Change[] own;
        using (_step.Lock())
        {
            own = _step.Within(this);
        }

        Change.Replay(own, forward: false);
        using (_step.Lock())
        {
            _step.RemoveWithin(this);
        }
    }
}

internal enum ScopePurpose : byte
{
    ByHand,

    /// <summary>Opened by the runner around a hook.</summary>
    Step,

    /// <summary>Opened by the runner only to revert a failure; it makes no step by itself.</summary>
    RollbackOnly,
}
