namespace CommandRunner;

public sealed partial class UndoScope
{
    private void Revert(Rollback rollback, UndoScope root)
    {
        var changes = rollback.Changes;
        var log = new List<Change>();
        var toUndo = rollback.IsEntangled ? UndoStep.Of(_name, changes.Changes.Select(change => new Withdrawal(change, log))) : changes;
        Replay replay;
        try
        {
            replay = Replay.Run(toUndo, forward: false);
        }
        catch
        {
            changes.IsWanted |= Purpose != ScopePurpose.RollbackOnly;
            Retain(changes, log, root);
            throw;
        }

        if (rollback.IsEntangled)
        {
            changes.IsWithdrawn = true;
            changes.Details?.MergeKey = null;
            Retain(changes, log, root);
        }
        else
        {
            using (Timeline.Lock())
            {
                _step = null;
                Timeline.Abandon(changes);
            }
        }

        replay.ReportListenerErrors();
    }

    /// <summary>Keeps changes in the record, followed by what the rollback did: they could not be taken back, or were taken from under others.</summary>
    private void Retain(UndoStep changes, List<Change> log, UndoScope root)
    {
        var isNewStep = false;
        using (Timeline.Lock())
        {
            log.ForEach(change => Timeline.Add(changes, change));
            if (root.IsOpen)
            {
                root.OwnStep().IsWanted |= changes.IsWanted;
                Timeline.Rejoin(root.OwnStep(), changes);
            }
            else
            {
                isNewStep = Finish(changes);
            }
        }

        if (isNewStep)
        {
            History.RaiseChanged();
        }
    }
}
