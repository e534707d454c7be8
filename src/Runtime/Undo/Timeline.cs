namespace CommandRunner;

/// <summary>
/// A history's steps: done, undone, and open with changes in them. It keeps one rule, from which soundness follows:
/// of two changes that may touch the same cell, the later one is undone first. Callers hold its lock.
/// </summary>
internal sealed partial class Timeline
{
    private readonly List<UndoStep> _open = [];
    private readonly BriefLock _lock = new();
    private long _clock;

    /// <summary>How many steps are in effect and were not saved, or the reverse. One that is dropped is never counted off.</summary>
    private long _unsaved;

    public StepStack Done { get; } = new();

    public StepStack Undone { get; } = new();

    /// <summary>The step that is being undone or redone, and so is on neither stack.</summary>
    public UndoStep? Moving { get; private set; }

    public int? Limit { get; private set; }

    public bool IsClean => _unsaved == 0;

    /// <summary>A step that has changes, and is not in the history yet.</summary>
    public UndoStep? Unfinished => _open.Count == 0 ? null : _open[0];

    public BriefLock.Hold Lock() => _lock.Enter();

    public void Add(UndoStep step, Change change)
    {
        if (Moving is not null)
        {
            RefuseIfMoving(change, Moving);
        }

        Edit(step);
        if (step.Count == 0)
        {
            _open.Add(step);
        }

        var count = step.Count;
        if (step.Newest?.Order != _clock || !step.TryCollapse(change))
        {
            change.Order = ++_clock;
            step.Add(change);
        }
        else if (step.Count < count)
        {
            // The pair cancelled out, so what came before it is the newest change again.
            _clock--;
            CloseIfEmpty(step);
        }
    }

    /// <summary>Forgets an open step, and leaves its changes as they are.</summary>
    public void Abandon(UndoStep step)
    {
        // It is nearly always the last, and every run comes here.
        if (_open.Count > 0 && _open[_open.Count - 1] == step)
        {
            _open.RemoveAt(_open.Count - 1);
        }
        else
        {
            _open.Remove(step);
        }
    }

    public UndoStep? StartMove(bool forward)
    {
        var from = forward ? Undone : Done;
        return Moving = from.Count == 0 ? null : from.Pop();
    }

    public void EndMove(bool forward, bool hasMoved)
    {
        var step = Moving!;
        Moving = null;
        (forward == hasMoved ? Done : Undone).Push(step);
        if (hasMoved)
        {
            _unsaved += forward == step.IsSaved ? -1 : 1;
        }

        DropOverLimit();
    }

    public void MarkClean()
    {
        foreach (var step in Done.NewestFirst().Concat(_open))
        {
            step.IsSaved = true;
        }

        foreach (var step in Undone.NewestFirst())
        {
            step.IsSaved = false;
        }

        // No undo or redo stops halfway through a step, where this mark would be.
        _unsaved = Moving is null ? 0 : 2;
    }

    public void SetLimit(int? limit)
    {
        Limit = limit;
        DropOverLimit();
    }

    /// <summary>Notes that an open step is about to differ from what was saved of it. That state is then out of reach.</summary>
    private void Edit(UndoStep step)
    {
        if (step.IsSaved)
        {
            step.IsSaved = false;
            _unsaved++;
        }
    }

    private void CloseIfEmpty(UndoStep step)
    {
        if (step.Count == 0)
        {
            _open.Remove(step);
        }
    }

    /// <summary>Only another flow can record now. A change with no extent may have been made already, so refusing it would lose it.</summary>
    private static void RefuseIfMoving(Change change, UndoStep moving)
    {
        if (change.Extent is { } cell && moving.Changes.Any(other => other.Extent == cell))
        {
            throw new InvalidOperationException($"This cannot be edited now: '{moving.Name}', which edits it too, is being undone or redone.");
        }
    }

    private void DropOverLimit()
    {
        while (Done.Count > Limit)
        {
            Done.DropOldest();
        }
    }
}
