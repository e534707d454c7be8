namespace CommandRunner;

/// <summary>An undo, a redo or a rollback in progress. Nothing is recorded inside it, and its listeners' errors wait for its end.</summary>
internal sealed class Replay : Pause
{
    /// <summary>Lets a setter skip the search of its frames at nearly all times.</summary>
    private static int _inProgress;

    private readonly UndoStep _step;
    private readonly List<(string Event, List<Exception> Errors)> _deferred = [];
    private HashSet<Cell>? _properties;
    private Change? _applying;
    private bool _expectsSetter;

    private Replay(UndoStep step) => _step = step;

    public static Replay? Current
    {
        get
        {
            var frame = Volatile.Read(ref _inProgress) == 0 ? null : Ambient.Frame;
            while (frame is not (null or Replay { IsOver: false }))
            {
                frame = frame.Outer;
            }

            return frame as Replay;
        }
    }

    /// <summary>Undoes or redoes all of the changes, or none: if one throws, those before it are put back.</summary>
    /// <param name="step">The changes.</param>
    /// <param name="forward">Whether to redo them.</param>
    /// <param name="afterwards">Further work that counts as part of the replay.</param>
    public static Replay Run(UndoStep step, bool forward, Action? afterwards = null)
    {
        var previous = Ambient.Frame;
        var replay = new Replay(step);
        Interlocked.Increment(ref _inProgress);
        try
        {
            replay.ApplyAll(forward);
            afterwards?.Invoke();
            return replay;
        }
        finally
        {
            replay.Dispose();
            Ambient.Frame = previous;
            Interlocked.Decrement(ref _inProgress);
        }
    }

    /// <summary>
    /// Whether a listener is writing to a property that this step restores. Such a write is dropped:
    /// a field that shows a rounded number would otherwise alter the state that undo has just brought back.
    /// </summary>
    /// <param name="property">What is being set.</param>
    /// <param name="isRestoredBySetter">Whether the replay itself comes through the setter that is asking.</param>
    public bool IsEcho(Cell property, bool isRestoredBySetter)
    {
        if (isRestoredBySetter && _expectsSetter && _applying?.Property == property)
        {
            _expectsSetter = false;
            return false;
        }

        // An undo delegate is no listener, and what it sets is its own affair.
        if (_applying is { IsDelegated: true })
        {
            return false;
        }

        _properties ??= [.. _step.Changes.Select(change => change.Property).OfType<Cell>()];
        return _properties.Contains(property);
    }

    /// <summary>Lets the change that is being applied through its setter once more.</summary>
    public void ExpectSetter() => _expectsSetter = true;

    public void Defer(string name, List<Exception> errors)
    {
        lock (_deferred)
        {
            _deferred.Add((name, errors));
        }
    }

    /// <summary>Call this once the history is in order again, since it may throw.</summary>
    public void ReportListenerErrors()
    {
        if (_deferred.Count > 0)
        {
            var events = string.Join(" or ", _deferred.Select(failure => failure.Event).Distinct());

            // One faulty handler fails for each change of the step.
            var errors = _deferred.SelectMany(failure => failure.Errors).GroupBy(error => (error.GetType(), error.Message));
            Listeners.Report(events, [.. errors.Select(alike => alike.First())], runner: null);
        }
    }

    private void ApplyAll(bool forward)
    {
        var done = 0;
        try
        {
            for (; done < _step.Count; done++)
            {
                Apply(ChangeAt(done, forward), forward);
            }
        }
        catch (Exception error)
        {
            if (PutBack(done, forward) is { Count: > 0 } further)
            {
                throw new AggregateException("A change threw while being replayed, and the step could not be put back whole.", [error, .. further]);
            }

            throw;
        }
        finally
        {
            _applying = null;
        }
    }

    private List<Exception> PutBack(int done, bool forward)
    {
        var errors = new List<Exception>();
        while (--done >= 0)
        {
            try
            {
                Apply(ChangeAt(done, forward), !forward);
            }
            catch (Exception error)
            {
                errors.Add(error);
            }
        }

        return errors;
    }

    private Change ChangeAt(int position, bool forward) => _step[forward ? position : _step.Count - 1 - position];

    private void Apply(Change change, bool forward)
    {
        (_applying, _expectsSetter) = (change, true);
        change.Apply(forward);
    }
}
