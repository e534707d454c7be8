namespace CommandRunner;

/// <summary>The steps that can be undone and redone.</summary>
public sealed partial class UndoHistory
{
    private readonly Turnstile _turnstile;
    private readonly TimeProvider _clock;

    /// <summary>The runner whose selection is part of each step, if it asked for that.</summary>
    private readonly Runner? _selector;

    /// <summary>Creates a history for use without a runner. A runner has its own, <see cref="Runner.History"/>.</summary>
    public UndoHistory()
        : this(new Turnstile(), TimeProvider.System, selector: null)
    {
    }

    internal UndoHistory(Turnstile turnstile, TimeProvider clock, Runner? selector) => (_turnstile, _clock, _selector) = (turnstile, clock, selector);

    /// <summary>Raised when a step is added, merged, undone, redone or dropped, and when the clean mark moves.</summary>
    public event Action? Changed;

    /// <summary>How many steps can be undone.</summary>
    public int UndoCount => Timeline.Done.Count;

    /// <summary>How many steps can be redone.</summary>
    public int RedoCount => Timeline.Undone.Count;

    /// <summary>The names of the steps that can be undone, the next one first.</summary>
    public IReadOnlyList<string> UndoNames => NamesOf(Timeline.Done);

    /// <summary>The names of the steps that can be redone, the next one first.</summary>
    public IReadOnlyList<string> RedoNames => NamesOf(Timeline.Undone);

    /// <summary>Whether undo and redo have led to the state that <see cref="MarkClean"/> marked. A new history is clean.</summary>
    public bool IsClean
    {
        get
        {
            using (Timeline.Lock())
            {
                return Timeline.IsClean;
            }
        }
    }

    /// <summary>The most steps that can be undone; older ones are dropped. Null, the default, keeps all.</summary>
    public int? Limit
    {
        get => Timeline.Limit;
        set
        {
            ArgumentOutOfRangeException.ThrowIfNegative(value ?? 0, nameof(value));
            using (Timeline.Lock())
            {
                Timeline.SetLimit(value);
            }

            RaiseChanged();
        }
    }

    internal Timeline Timeline { get; } = new();

    internal IReadOnlyList<object>? Selection => _selector?.Selection;

    /// <summary>Marks the present state as the saved one, also in the middle of a step.</summary>
    public void MarkClean()
    {
        using (Timeline.Lock())
        {
            Timeline.MarkClean();
            _streak = null;
        }

        RaiseChanged();
    }

    /// <summary>Forgets every step, and leaves their changes as they are.</summary>
    public void Clear()
    {
        using (Timeline.Lock())
        {
            Timeline.Done.Clear();
            Timeline.Undone.Clear();
        }

        RaiseChanged();
    }

    internal void RaiseChanged()
    {
        if (Changed is { } handlers)
        {
            Listeners.Raise("History.Changed", handlers, this, static (handler, _) => handler());
        }
    }

    private string[] NamesOf(StepStack steps)
    {
        using (Timeline.Lock())
        {
            return [.. steps.NewestFirst().Select(step => step.Name)];
        }
    }
}
