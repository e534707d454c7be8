using System.Collections.Specialized;
using System.ComponentModel;

namespace CommandRunner;

/// <summary>An edit of a collection, which can be made in either direction and tells what it did.</summary>
internal abstract class CollectionEdit(CollectionEditor editor) : Change
{
    public sealed override Cell? Extent => new(editor);

    /// <summary>Whether <c>Count</c> is announced as changed.</summary>
    public virtual bool AltersCount => true;

    /// <summary>The caller holds the editor's lock.</summary>
    public abstract void Make(bool forward);

    public abstract NotifyCollectionChangedEventArgs Describe(bool forward);

    public sealed override void Apply(bool forward) => editor.Replay(this, forward);
}

/// <summary>What the undoable collections share: they record, make and announce each edit, with the events of an <c>ObservableCollection</c>.</summary>
internal sealed class CollectionEditor(object collection, bool hasIndexer)
{
    private static readonly PropertyChangedEventArgs CountChanged = new("Count");
    private static readonly PropertyChangedEventArgs ItemsChanged = new("Item[]");

    /// <summary>The editors whose event this thread is raising. Another thread's edit is no re-entry.</summary>
    [ThreadStatic]
    private static List<CollectionEditor>? _announcing;

    private readonly object _gate = new();

    public event NotifyCollectionChangedEventHandler? CollectionChanged;

    public event PropertyChangedEventHandler? PropertyChanged;

    /// <summary>Plans, records and makes an edit under one lock, so that the record keeps the order of the edits. False if the plan was null.</summary>
    public bool Do(string name, Func<CollectionEdit?> plan)
    {
        RefuseReentry();
        using var recording = Recording.Begin(name);
        CollectionEdit? edit;
        lock (_gate)
        {
            edit = plan();
            if (edit is null)
            {
                return false;
            }

            if (!edit.IsIdle)
            {
                recording.Add(edit);
            }

            edit.Make(forward: true);
        }

        Announce(edit, forward: true);
        return true;
    }

    public void Replay(CollectionEdit edit, bool forward)
    {
        RefuseReentry();
        lock (_gate)
        {
            edit.Make(forward);
        }

        Announce(edit, forward);
    }

    /// <summary>With several handlers, the later ones would hear of the second edit before the first.</summary>
    private void RefuseReentry()
    {
        if (_announcing?.Contains(this) == true && CollectionChanged?.GetInvocationList().Length > 1)
        {
            throw new InvalidOperationException("The collection cannot be changed during its CollectionChanged event while that has other handlers.");
        }
    }

    private void Announce(CollectionEdit edit, bool forward)
    {
        // A view must hear of the edit even if a handler of Count throws.
        try
        {
            if (edit.AltersCount)
            {
                Raise(CountChanged);
            }

            if (hasIndexer)
            {
                Raise(ItemsChanged);
            }
        }
        finally
        {
            if (CollectionChanged is { } handlers)
            {
                Raise(handlers, edit.Describe(forward));
            }
        }
    }

    private void Raise(PropertyChangedEventArgs change) =>
        Listeners.Raise(nameof(PropertyChanged), PropertyChanged, (collection, change), static (handler, raised) => handler(raised.collection, raised.change));

    private void Raise(NotifyCollectionChangedEventHandler handlers, NotifyCollectionChangedEventArgs change)
    {
        (_announcing ??= []).Add(this);
        try
        {
            Listeners.Raise(nameof(CollectionChanged), handlers, (collection, change), static (handler, raised) => handler(raised.collection, raised.change));
        }
        finally
        {
            _announcing.RemoveAt(_announcing.Count - 1);
        }
    }
}
