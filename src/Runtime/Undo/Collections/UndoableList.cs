using System.Collections;
using System.Collections.Specialized;
using System.ComponentModel;

namespace CommandRunner;

/// <summary>A list whose edits are recorded for undo, and announced as an <c>ObservableCollection</c> does. Parallel work may edit it.</summary>
public sealed partial class UndoableList<T> : IList<T>, IReadOnlyList<T>, INotifyCollectionChanged, INotifyPropertyChanged
{
    private readonly List<T> _items;
    private readonly CollectionEditor _editor;

    /// <summary>Creates an empty list.</summary>
    public UndoableList()
        : this([])
    {
    }

    /// <summary>Creates a list that starts with these items, recording nothing.</summary>
    public UndoableList(IEnumerable<T> items) => (_items, _editor) = (new(items), new(this, hasIndexer: true));

    /// <summary>Raised after each edit, on undo and redo too.</summary>
    public event NotifyCollectionChangedEventHandler? CollectionChanged
    {
        add => _editor.CollectionChanged += value;
        remove => _editor.CollectionChanged -= value;
    }

    /// <summary>Raised for <c>Count</c> and <c>Item[]</c>, before <see cref="CollectionChanged"/>.</summary>
    public event PropertyChangedEventHandler? PropertyChanged
    {
        add => _editor.PropertyChanged += value;
        remove => _editor.PropertyChanged -= value;
    }

    /// <inheritdoc/>
    public int Count => _items.Count;

    bool ICollection<T>.IsReadOnly => false;

    /// <inheritdoc/>
    public T this[int index]
    {
        get => _items[index];
        set => _editor.Do("Replace", () => new Replacement(this, index, _items[index], value));
    }

    /// <inheritdoc/>
    public void Add(T item) => Append(item);

    /// <summary>Adds each of the items at the end.</summary>
    public void AddRange(IEnumerable<T> items)
    {
        var added = items.ToArray();
        using var asOneStep = Recording.Begin(nameof(Add));
        Array.ForEach(added, Add);
    }

    /// <inheritdoc/>
    public void Insert(int index, T item) => _editor.Do(nameof(Insert), () =>
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan((uint)index, (uint)Count, nameof(index));
        return new Membership(this, index, item, isAdded: true);
    });

    /// <inheritdoc/>
    public bool Remove(T item) => _editor.Do(nameof(Remove), () => _items.IndexOf(item) is var index and >= 0 ? RemovalAt(index) : null);

    /// <inheritdoc/>
    public void RemoveAt(int index) => _editor.Do(nameof(Remove), () => RemovalAt(index));

    /// <summary>Removes the items that match, and returns how many there were.</summary>
    public int RemoveAll(Predicate<T> match)
    {
        ArgumentNullException.ThrowIfNull(match);
        int[] indexes = [];
        _editor.Do(nameof(Remove), () =>
        {
            indexes = [.. Enumerable.Range(0, Count).Where(index => match(_items[index]))];
            return indexes.Length == 0 ? null : new Removal(this, indexes);
        });
        return indexes.Length;
    }

    /// <summary>Moves the item at <paramref name="oldIndex"/> so that it is at <paramref name="newIndex"/>.</summary>
    public void Move(int oldIndex, int newIndex) => _editor.Do(nameof(Move), () =>
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)newIndex, (uint)Count, nameof(newIndex));
        return new Movement(this, oldIndex, newIndex, _items[oldIndex]);
    });

    /// <inheritdoc/>
    public void Clear() => _editor.Do(nameof(Clear), () => new Removal(this, [.. Enumerable.Range(0, Count)]));

    /// <inheritdoc/>
    public bool Contains(T item) => _items.Contains(item);

    /// <inheritdoc/>
    public int IndexOf(T item) => _items.IndexOf(item);

    /// <inheritdoc/>
    public void CopyTo(T[] array, int arrayIndex) => _items.CopyTo(array, arrayIndex);

    /// <inheritdoc/>
    public IEnumerator<T> GetEnumerator() => _items.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Returns the new item's index.</summary>
    private int Append(T item)
    {
        var index = 0;
        _editor.Do(nameof(Add), () => new Membership(this, index = Count, item, isAdded: true));
        return index;
    }

    private Membership RemovalAt(int index) => new(this, index, _items[index], isAdded: false);
}
