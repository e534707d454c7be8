namespace CommandRunner;

public sealed partial class UndoHistory
{
    private static readonly TimeSpan LongestPause = TimeSpan.FromSeconds(1);

    /// <summary>The open scopes that were begun by hand and outside any hook, oldest first.</summary>
    private readonly List<UndoScope> _gestures = [];
    private Streak? _streak;

    /// <summary>The scope that an attached edit joins, as a drag's is from press to release.</summary>
    internal UndoScope? Gesture
    {
        get
        {
            using (Timeline.Lock())
            {
                return _gestures.LastOrDefault();
            }
        }
    }

    /// <summary>Opens a scope that records into one step with this name, or into the scope that is already open in this flow.</summary>
    public UndoScope Begin(string name) => Begin(name, mergeKey: null);

    /// <summary>Opens a scope whose step merges into the newest one, if that has an equal key and is not marked clean. A null key merges with nothing.</summary>
    public UndoScope Begin(string name, object? mergeKey)
    {
        ArgumentNullException.ThrowIfNull(name);
        var scope = BeginEdit(name);
        if (mergeKey is not null)
        {
            scope.MergeWith(mergeKey);
        }

        if (Ambient.Hook is not { IsInProgress: true })
        {
            using (Timeline.Lock())
            {
                _gestures.Add(scope);
            }
        }

        return scope;
    }

    /// <summary>
    /// Until this is disposed, an edit made on the calling thread with no ambient scope is recorded here, so a plain two-way binding has undo.
    /// It joins the open <see cref="Begin(string)"/> scope, or is a step of its own; quick edits of one property merge.
    /// </summary>
    public IDisposable Attach() => new Attachment(this);

    internal UndoScope BeginEdit(string name)
    {
        var scope = new UndoScope(this, name, Ambient.Base, ScopePurpose.ByHand);
        Ambient.Frame = scope;
        return scope;
    }

    /// <summary>The caller holds the lock.</summary>
    internal void EndGesture(UndoScope scope) => _gestures.Remove(scope);

    /// <summary>The merge key for an attached edit of this property: the last one's, unless something has come between.</summary>
    internal object StreakOf(Cell property)
    {
        var now = _clock.GetTimestamp();
        var streak = _streak;
        if (streak is null || streak.Property != property || _clock.GetElapsedTime(streak.LastEdit, now) >= LongestPause)
        {
            _streak = streak = new(property);
        }

        streak.LastEdit = now;
        return streak;
    }

    private sealed class Streak(Cell property)
    {
        public Cell Property => property;

        public long LastEdit { get; set; }
    }
}
