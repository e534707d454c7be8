namespace CommandRunner;

// Where a finished step goes: on top, into the step on top, or among those that were finished while it was open.
internal sealed partial class Timeline
{
    /// <summary>Makes an open step part of the history; false if it has no changes.</summary>
    public bool Close(UndoStep step)
    {
        Abandon(step);
        var overlaps = step.Count > 0 && Done.Newest?.ClosedAt >= step[0].Order;
        step.ForgetScopes(mayCollapse: !overlaps && _open.Count == 0);
        if (step.Count == 0)
        {
            return false;
        }

        var wasClean = IsClean;
        _unsaved += step.IsSaved ? 0 : 1;
        Undone.Clear();
        var isPlaced = (overlaps && TryPlaceBelow(step)) || TryMergeByKey(step, wasClean);
        if (!isPlaced)
        {
            Push(step);
        }

        DropOverLimit();
        return true;
    }

    private void Push(UndoStep step)
    {
        step.ClosedAt = _clock;
        Done.Push(step);
    }

    private IEnumerable<UndoStep> ClosedSince(Change change) => Done.NewestFirst().TakeWhile(step => step.ClosedAt >= change.Order);

    /// <summary>A step goes below those that stand on it. If it stands on one of them too, neither can be undone alone, and they become one.</summary>
    private bool TryPlaceBelow(UndoStep step)
    {
        var footprint = new Footprint(step.Changes);
        var above = ClosedSince(step[0]).Reverse().SkipWhile(other => !other.Changes.Any(footprint.Precedes)).ToList();
        if (above.Count == 0)
        {
            return false;
        }

        above.ForEach(_ => Done.Pop());
        var entangled = above.FindLastIndex(other => other.Changes.Any(footprint.Follows)) + 1;
        Push(entangled == 0 ? step : Interleave([step, .. above.Take(entangled)]));
        above.Skip(entangled).ToList().ForEach(Push);
        return true;
    }

    private UndoStep Interleave(List<UndoStep> steps)
    {
        var first = steps.OrderBy(step => step.IsWithdrawn).ThenBy(step => step[0].Order).First();
        var last = steps.OrderBy(step => step.Newest!.Order).Last();
        var details = new StepDetails { SelectionBefore = first.Details?.SelectionBefore, SelectionAfter = last.Details?.SelectionAfter };
        var whole = UndoStep.Of(first.Name, steps.SelectMany(step => step.Changes).OrderBy(change => change.Order), details);
        (whole.IsWithdrawn, whole.IsSaved) = (first.IsWithdrawn, first.IsSaved);
        steps.FindAll(step => step != first).ForEach(step => CountAsOne(whole, step));
        return whole;
    }

    private bool TryMergeByKey(UndoStep step, bool wasClean)
    {
        if (step.Details is not { MergeKey: { } key } details || Done.Newest is not { Details: { } known } newest)
        {
            return false;
        }

        if (!key.Equals(known.MergeKey) || (wasClean && newest.IsSaved))
        {
            return false;
        }

        // Another step's change may have come between the two, and a collapse would hide that.
        var mayCollapse = _open.Count == 0 && step[0].Order > newest.ClosedAt;
        foreach (var change in step.Changes)
        {
            mayCollapse = mayCollapse && newest.TryCollapse(change);
            if (!mayCollapse)
            {
                newest.Add(change);
            }
        }

        if (step[0].Order <= newest.ClosedAt)
        {
            newest.Replace(newest.Changes.OrderBy(change => change.Order));
        }

        known.SelectionAfter = details.SelectionAfter;
        newest.ClosedAt = _clock;
        CountAsOne(newest, step);
        if (newest.Count == 0)
        {
            _unsaved -= Done.Pop().IsSaved ? 0 : 1;
        }

        return true;
    }

    /// <summary>If just one of the two was saved, the saved state lies inside the whole, and the other stays counted for good.</summary>
    private void CountAsOne(UndoStep whole, UndoStep part)
    {
        _unsaved -= whole.IsSaved || part.IsSaved ? 0 : 1;
        whole.IsSaved |= part.IsSaved;
    }
}
