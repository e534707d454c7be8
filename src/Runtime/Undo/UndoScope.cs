namespace CommandRunner;

/// <summary>
/// Collects changes into one undo step. The open scope is ambient: it flows across <c>await</c> and into parallel work.
/// Disposing it without <see cref="Commit"/> reverts its changes.
/// </summary>
public sealed partial class UndoScope : IDisposable, IAmbientFrame
{
    private readonly string _name;
    private readonly UndoScope? _parent;
    private readonly IAmbientFrame? _outerFrame;
    private readonly bool _hasNothingAround;

    /// <summary>Made at the first change that arrives while this is the outermost open scope.</summary>
    private UndoStep? _step;
    private StepDetails? _details;
    private volatile bool _isClosed;
    private bool _hasChanges;
    private bool _warnedOfLateChange;

    /// <summary>The outer frame is ambient already, or stands on the one that is.</summary>
    internal UndoScope(UndoHistory history, string name, IAmbientFrame? outerFrame, ScopePurpose purpose)
    {
        History = history;
        Purpose = purpose;
        _name = name;
        _outerFrame = outerFrame;
        _hasNothingAround = outerFrame is null or Props { HasOuterFrame: false };
        _parent = _hasNothingAround ? null : Destination.Find(history).Scope;
        _details = history.Selection is { } selection ? new() { SelectionBefore = selection } : null;
    }

    IAmbientFrame? IAmbientFrame.Outer => _outerFrame;

    bool IAmbientFrame.IsOver => !IsOpen;

    internal UndoHistory History { get; }

    internal ScopePurpose Purpose { get; }

    /// <summary>A scope that outlives those around it goes on as a step of its own, unless it served only to roll back a part of theirs.</summary>
    internal bool IsOpen => !_isClosed && (Purpose != ScopePurpose.RollbackOnly || _parent is null || Outermost(_parent) is not null);

    /// <summary>Whether it is open with no scope or pause around it, as a plain run's is.</summary>
    internal bool IsAlone => _hasNothingAround && !_isClosed;

    private Timeline Timeline => History.Timeline;

    /// <summary>Keeps the changes: as a step of the history, or as part of the scope around this one.</summary>
    /// <exception cref="InvalidOperationException">The scope has already ended.</exception>
    public void Commit()
    {
        if (!TryCommit())
        {
            throw new InvalidOperationException($"The undo scope of '{_name}' has already been committed or disposed.");
        }
    }

    /// <summary>Reverts the changes, unless they were committed. If one of them throws, all are kept, and the error is thrown.</summary>
    public void Dispose()
    {
        UndoScope? root;
        Rollback? rollback;
        using (Timeline.Lock())
        {
            root = Close();
            rollback = _hasChanges && root?._step is { } step ? Timeline.StartRollback(step, nested: root == this ? null : this) : null;
        }

        Leave();
        if (rollback is { } planned)
        {
            Revert(planned, root!);
        }
    }

    internal void MergeWith(object? key) => (_details ??= new()).MergeKey = key;

    internal bool TryCommit()
    {
        UndoScope? root;
        var isNewStep = false;
        using (Timeline.Lock())
        {
            root = Close();
            if (root?._step is { } step)
            {
                step.IsWanted |= _hasChanges && Purpose != ScopePurpose.RollbackOnly;
                isNewStep = root == this && Finish(step);
            }
        }

        Leave();
        if (isNewStep)
        {
            History.RaiseChanged();
        }

        return root is not null;
    }

    /// <summary>False if the scope has ended.</summary>
    internal bool TryAdd(Change change)
    {
        using (Timeline.Lock())
        {
            if (!IsOpen)
            {
                return false;
            }

            var root = Outermost(this)!;
            var step = root.OwnStep();
            if (root != this)
            {
                (change.NestedIn, step.HasNested) = (this, true);
            }

            Timeline.Add(step, change);
            for (var scope = this; scope is { _hasChanges: false }; scope = scope._parent)
            {
                scope._hasChanges = true;
            }

            return true;
        }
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

    internal void WarnOfLateChange()
    {
        // While the turn lasts, this is one of the host's event handlers, called as the step was committed.
        if (_outerFrame is Props { IsInProgress: false } hook && !_warnedOfLateChange)
        {
            _warnedOfLateChange = true;
            var name = hook.IsTopLevel ? _name : hook.TopLevelName;
            hook.Runner.Warn($"Work started by {name} made a change after its step had ended. The change was not recorded, so it cannot be undone; await the work.");
        }
    }

    private static UndoScope? Outermost(UndoScope innermost)
    {
        UndoScope? outermost = null;
        for (var scope = innermost; scope is not null; scope = scope._parent)
        {
            var canBeRoot = scope.Purpose != ScopePurpose.RollbackOnly || scope._parent is null;
            outermost = canBeRoot && !scope._isClosed ? scope : outermost;
        }

        return outermost;
    }

    private UndoStep OwnStep() => _step ??= new(_name, _details);

    /// <summary>Returns the scope whose step holds the changes, or null if this one had ended before.</summary>
    private UndoScope? Close()
    {
        var root = IsOpen ? Outermost(this) : null;
        _isClosed = true;
        if (Purpose == ScopePurpose.ByHand)
        {
            History.EndGesture(this);
        }

        return root;
    }

    /// <summary>The runner's scopes are ambient only inside its async methods, which give the caller's frame back themselves.</summary>
    private void Leave()
    {
        if (Purpose == ScopePurpose.ByHand && Ambient.Frame == this)
        {
            Ambient.Frame = _outerFrame;
        }
    }

    /// <summary>Returns whether the history has changed.</summary>
    private bool Finish(UndoStep step)
    {
        _step = null;
        if (!step.IsWanted && !step.IsWithdrawn)
        {
            Timeline.Abandon(step);
            return false;
        }

        step.Details?.SelectionAfter = History.Selection;
        return Timeline.Close(step);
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
