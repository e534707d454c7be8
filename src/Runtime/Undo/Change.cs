namespace CommandRunner;

/// <summary>One recorded edit. An application that throws is taken to have had no effect.</summary>
internal abstract class Change
{
    /// <summary>The nested scope that recorded this, while its step is still open.</summary>
    public UndoScope? NestedIn { get; set; }

    public abstract void Apply(bool forward);

    /// <summary>Undoes or redoes all of the changes, or none: if one throws, those before it are put back.</summary>
    public static void Replay(ReadOnlySpan<Change> changes, bool forward)
    {
        var frame = Ambient.SuspendRecording();
        var done = 0;
        try
        {
            for (; done < changes.Length; done++)
            {
                changes[forward ? done : changes.Length - 1 - done].Apply(forward);
            }
        }
        catch (Exception error)
        {
            if (PutBack(forward ? changes[..done] : changes[^done..], !forward) is { } further)
            {
                throw new AggregateException("A change threw while being replayed, and the step could not be put back whole.", [error, .. further]);
            }

            throw;
        }
        finally
        {
            Ambient.Frame = frame;
        }
    }

    private static List<Exception>? PutBack(ReadOnlySpan<Change> changes, bool forward)
    {
        List<Exception>? errors = null;
        for (var i = 0; i < changes.Length; i++)
        {
            try
            {
                changes[forward ? i : changes.Length - 1 - i].Apply(forward);
            }
            catch (Exception error)
            {
                (errors ??= []).Add(error);
            }
        }

        return errors;
    }
}

internal sealed class DelegateChange(Action undo, Action redo) : Change
{
    public override void Apply(bool forward) => (forward ? redo : undo)();
}

internal sealed class PropertyChange<TOwner, TValue>(TOwner owner, TValue before, TValue after, Action<TOwner, TValue> set) : Change
{
    public override void Apply(bool forward)
    {
        try
        {
            set(owner, forward ? after : before);
        }
        catch
        {
            // A PropertyChanged handler throws after the value has been stored.
            Restore(forward ? before : after);
            throw;
        }
    }

    private void Restore(TValue value)
    {
        try
        {
            set(owner, value);
        }
        catch (Exception)
        {
            // The same handler again. The value is back, and its first error is the one to report.
        }
    }
}
