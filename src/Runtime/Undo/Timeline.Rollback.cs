namespace CommandRunner;

/// <summary>The changes that a scope is about to take back. Until it has, they are an open step of their own.</summary>
/// <param name="Changes">What to undo.</param>
/// <param name="IsEntangled">Whether other scopes' changes stand on them, so that they must stay in the record.</param>
internal readonly record struct Rollback(UndoStep Changes, bool IsEntangled);

// Taking one scope's changes out from among those of the scopes that overlap it.
internal sealed partial class Timeline
{
    /// <summary>Plans to take back a nested scope's part of a step, or with no such scope, all of it. Null if there is nothing to take back.</summary>
    public Rollback? StartRollback(UndoStep step, UndoScope? nested)
    {
        var own = nested is null ? step : SplitOff(step, nested);
        if (own.Count == 0)
        {
            return null;
        }

        Edit(step);
        var first = own[0];
        var others = _open.Where(other => other != own).Concat(ClosedSince(first));
        var later = others.SelectMany(other => other.Changes).Where(change => change.Order > first.Order).ToList();
        if (later.Count == 0)
        {
            return new(own, IsEntangled: false);
        }

        PassOnOverwritten(own, later);
        return new(own, later.Exists(new Footprint(own.Changes).Precedes));
    }

    /// <summary>Gives the changes that must stay back to the open step that they were split from.</summary>
    public void Rejoin(UndoStep step, UndoStep changes)
    {
        _open.Remove(changes);
        if (step.Count == 0 && changes.Count > 0)
        {
            _open.Add(step);
        }

        Edit(step);
        step.Replace(step.Changes.Concat(changes.Changes).OrderBy(change => change.Order));
    }

    private static bool AreAllTakenBack(List<Change> changes)
    {
        var reversed = new HashSet<Change>(changes.OfType<Reversal>().Select(reversal => reversal.Original));
        return changes.TrueForAll(change => change is Reversal { Original: not Reversal } || reversed.Contains(change));
    }

    /// <summary>Where another scope has since set the same property, its value stays, and its undo leads to the value from before both.</summary>
    private static void PassOnOverwritten(UndoStep step, List<Change> later)
    {
        var own = new HashSet<Change>(step.Changes);
        var nextIn = new Dictionary<Cell, Change>();
        foreach (var change in own.Concat(later).OrderByDescending(change => change.Order))
        {
            if (change.Extent is not { } cell)
            {
                nextIn.Clear();
            }
            else if (own.Contains(change) && nextIn.TryGetValue(cell, out var next) && !own.Contains(next) && change.TryPassTo(next))
            {
                own.Remove(change);
            }
            else
            {
                nextIn[cell] = change;
            }
        }

        step.Replace(step.Changes.Where(own.Contains));
    }

    private UndoStep SplitOff(UndoStep step, UndoScope nested)
    {
        var byOwner = step.Changes.ToLookup(nested.Contains);
        if (!byOwner[true].Any())
        {
            return new(step.Name);
        }

        // With the last live change gone, the record of earlier rollbacks serves nothing, and is unwound with it.
        var rest = byOwner[false].ToList();
        var takesAll = AreAllTakenBack(rest);
        var own = UndoStep.Of(step.Name, takesAll ? step.Changes : byOwner[true]);
        own.HasNested = true;
        step.Replace(takesAll ? [] : rest);
        CloseIfEmpty(step);
        _open.Add(own);
        return own;
    }
}
