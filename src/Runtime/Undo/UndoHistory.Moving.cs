namespace CommandRunner;

public sealed partial class UndoHistory
{
    /// <summary>Undoes the latest step; false if there is none. If a change throws, the step is put back and the error is thrown.</summary>
    /// <exception cref="InvalidOperationException">An open scope holds changes, or the work in progress needs this thread.</exception>
    public bool Undo() => Move(forward: false, nameof(UndoAsync));

    /// <summary>Replays the step undone last; false if there is none. If a change throws, the step is put back and the error is thrown.</summary>
    /// <exception cref="InvalidOperationException">An open scope holds changes, or the work in progress needs this thread.</exception>
    public bool Redo() => Move(forward: true, nameof(RedoAsync));

    /// <summary>Undoes the latest step once the work in progress is over, without blocking; false if there is none.</summary>
    /// <exception cref="InvalidOperationException">A scope that was begun by hand holds changes.</exception>
    public Task<bool> UndoAsync(CancellationToken cancellationToken = default) => MoveAsync(forward: false, cancellationToken);

    /// <summary>Replays the step undone last once the work in progress is over, without blocking; false if there is none.</summary>
    /// <exception cref="InvalidOperationException">A scope that was begun by hand holds changes.</exception>
    public Task<bool> RedoAsync(CancellationToken cancellationToken = default) => MoveAsync(forward: true, cancellationToken);

    private bool Move(bool forward, string asyncForm)
    {
        if (Replay.Current is not null && Timeline.Moving is not null)
        {
            throw new InvalidOperationException($"Cannot undo or redo from inside an undo or a redo. Use {asyncForm}, which waits its turn.");
        }

        // A hook already has the turn, and may be an undo command.
        if (_turnstile.IsHeldByCaller)
        {
            return Announce(ReplayNext(forward));
        }

        _turnstile.Enter(asyncForm, CancellationToken.None);
        return Announce(ReplayNextAndExit(forward));
    }

    private async Task<bool> MoveAsync(bool forward, CancellationToken token)
    {
        token.ThrowIfCancellationRequested();
        if (_turnstile.IsHeldByCaller && Ambient.Event is null)
        {
            return Announce(ReplayNext(forward));
        }

        if (!await _turnstile.EnterAsync(token))
        {
            throw new OperationCanceledException(token);
        }

        _turnstile.Occupy();
        return Announce(ReplayNextAndExit(forward));
    }

    private Replay? ReplayNextAndExit(bool forward)
    {
        try
        {
            return ReplayNext(forward);
        }
        finally
        {
            _turnstile.Exit();
        }
    }

    private Replay? ReplayNext(bool forward)
    {
        if (StartMove(forward) is not { } step)
        {
            return null;
        }

        // Changes run the user's code, so the lock is not held around them.
        Replay? replay = null;
        try
        {
            var selection = forward ? step.Details?.SelectionAfter : step.Details?.SelectionBefore;
            return replay = Replay.Run(step, forward, selection is null ? null : () => _selector!.Select(selection));
        }
        finally
        {
            using (Timeline.Lock())
            {
                Timeline.EndMove(forward, hasMoved: replay is not null);
            }
        }
    }

    private UndoStep? StartMove(bool forward)
    {
        using (Timeline.Lock())
        {
            if (Timeline.Moving is not null)
            {
                throw new InvalidOperationException("Cannot undo or redo from inside an undo or a redo.");
            }

            if (Timeline.Unfinished is { } open)
            {
                throw new InvalidOperationException($"Cannot undo or redo while the open undo scope of '{open.Name}' holds changes. Commit or dispose it first.");
            }

            _streak = null;
            return Timeline.StartMove(forward);
        }
    }

    private bool Announce(Replay? replay)
    {
        if (replay is null)
        {
            return false;
        }

        try
        {
            RaiseChanged();
        }
        finally
        {
            replay.ReportListenerErrors();
        }

        return true;
    }
}
