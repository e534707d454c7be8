using System.Collections;
using System.Collections.Specialized;

namespace CommandRunner;

/// <summary>A list whose edits are recorded by the open <see cref="UndoScope"/>. Parallel work may edit it.</summary>
public sealed partial class UndoableList<T> : IList<T>, IReadOnlyList<T>, INotifyCollectionChanged
{
    private readonly List<T> _items;

    /// <summary>Creates an empty list.</summary>
    public UndoableList() => _items = [];

    /// <summary>Creates a list that starts with these items, recording nothing.</summary>
    public UndoableList(IEnumerable<T> items) => _items = [.. items];

    /// <summary>Raised after each edit, on undo and redo too.</summary>
    public event NotifyCollectionChangedEventHandler? CollectionChanged;

    /// <inheritdoc/>
    public int Count => _items.Count;

    bool ICollection<T>.IsReadOnly => false;

    /// <inheritdoc/>
    public T this[int index]
    {
        get => _items[index];
        set => Do(() => EqualityComparer<T>.Default.Equals(_items[index], value) ? null : new Replacement(this, index, _items[index], value));
    }

    /// <inheritdoc/>
    public void Add(T item) => Do(() => new Membership(this, Count, item, isAdded: true));

    /// <summary>Adds each of the items at the end.</summary>
    public void AddRange(IEnumerable<T> items)
    {
        foreach (var item in items.ToArray())
        {
            Add(item);
        }
    }

    /// <inheritdoc/>
    public void Insert(int index, T item) => Do(() =>
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan((uint)index, (uint)Count, nameof(index));
        return new Membership(this, index, item, isAdded: true);
    });

    /// <inheritdoc/>
    public bool Remove(T item) => Do(() => _items.IndexOf(item) is var index and >= 0 ? RemovalAt(index) : null);

    /// <inheritdoc/>
    public void RemoveAt(int index) => Do(() => RemovalAt(index));

    /// <summary>Removes the items that match, and returns how many there were.</summary>
    public int RemoveAll(Predicate<T> match)
    {
        ArgumentNullException.ThrowIfNull(match);
        var removed = 0;
        Do(() =>
        {
            var kept = _items.FindAll(item => !match(item));
            removed = Count - kept.Count;
            return removed == 0 ? null : new Reset(this, [.. _items], [.. kept]);
        });
        return removed;
    }

    /// <summary>Moves the item at <paramref name="oldIndex"/> so that it is at <paramref name="newIndex"/>.</summary>
    public void Move(int oldIndex, int newIndex) => Do(() =>
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)newIndex, (uint)Count, nameof(newIndex));
        return oldIndex == newIndex ? null : new Movement(this, oldIndex, newIndex, _items[oldIndex]);
    });

    /// <inheritdoc/>
    public void Clear() => Do(() => Count == 0 ? null : new Reset(this, [.. _items], []));

    /// <inheritdoc/>
    public bool Contains(T item) => _items.Contains(item);

    /// <inheritdoc/>
    public int IndexOf(T item) => _items.IndexOf(item);

    /// <inheritdoc/>
    public void CopyTo(T[] array, int arrayIndex) => _items.CopyTo(array, arrayIndex);

    /// <inheritdoc/>
    public IEnumerator<T> GetEnumerator() => _items.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private Membership RemovalAt(int index) => new(this, index, _items[index], isAdded: false);

    /// <summary>Plans, makes and records an edit under one lock, so that the record keeps the order of the edits.</summary>
    private bool Do(Func<Edit?> plan)
    {
        Edit? edit;
        lock (_items)
        {
            edit = plan();
            if (edit is null)
            {
                return false;
            }

            edit.Make(forward: true);
            Ambient.Frame?.Scope?.Add(edit);
        }

        CollectionChanged?.Invoke(this, edit.Describe(forward: true));
        return true;
    }
}
