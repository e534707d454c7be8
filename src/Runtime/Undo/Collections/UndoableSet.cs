using System.Collections;
using System.Collections.Specialized;
using System.ComponentModel;

namespace CommandRunner;

/// <summary>A set whose edits are recorded for undo. Its events carry no indexes.</summary>
public sealed partial class UndoableSet<T> : ISet<T>, IReadOnlyCollection<T>, INotifyCollectionChanged, INotifyPropertyChanged
{
    private readonly HashSet<T> _items;
    private readonly CollectionEditor _editor;

    /// <summary>Creates an empty set.</summary>
    public UndoableSet()
        : this([], comparer: null)
    {
    }

    /// <summary>Creates an empty set that compares items this way.</summary>
    public UndoableSet(IEqualityComparer<T>? comparer)
        : this([], comparer)
    {
    }

    /// <summary>Creates a set that starts with these items, recording nothing.</summary>
    public UndoableSet(IEnumerable<T> items, IEqualityComparer<T>? comparer = null) => (_items, _editor) = (new(items, comparer), new(this, hasIndexer: false));

    /// <summary>Raised after each item is added or removed, on undo and redo too.</summary>
    public event NotifyCollectionChangedEventHandler? CollectionChanged
    {
        add => _editor.CollectionChanged += value;
        remove => _editor.CollectionChanged -= value;
    }

    /// <summary>Raised for <c>Count</c>, before <see cref="CollectionChanged"/>.</summary>
    public event PropertyChangedEventHandler? PropertyChanged
    {
        add => _editor.PropertyChanged += value;
        remove => _editor.PropertyChanged -= value;
    }

    /// <inheritdoc/>
    public int Count => _items.Count;

    bool ICollection<T>.IsReadOnly => false;

    /// <inheritdoc/>
    public bool Add(T item) => _editor.Do(nameof(Add), () => _items.Contains(item) ? null : new Membership(this, [item], isAdded: true));

    /// <inheritdoc/>
    public bool Remove(T item) => _editor.Do(nameof(Remove), () => _items.Contains(item) ? new Membership(this, [item], isAdded: false) : null);

    /// <summary>Removes the items that match, and returns how many there were.</summary>
    public int RemoveWhere(Predicate<T> match)
    {
        ArgumentNullException.ThrowIfNull(match);
        return ForEach(nameof(Remove), _items.Where(item => match(item)), Remove);
    }

    /// <inheritdoc/>
    public void Clear() => _editor.Do(nameof(Clear), () => Count == 0 ? null : new Membership(this, [.. _items], isAdded: false));

    /// <inheritdoc/>
    public void UnionWith(IEnumerable<T> other) => ForEach(nameof(Add), other, Add);

    /// <inheritdoc/>
    public void ExceptWith(IEnumerable<T> other) => ForEach(nameof(Remove), other, Remove);

    /// <inheritdoc/>
    public void IntersectWith(IEnumerable<T> other) => ExceptWith(_items.Except(other, _items.Comparer));

    /// <inheritdoc/>
    public void SymmetricExceptWith(IEnumerable<T> other) => ForEach(Recording.Unnamed, other.Distinct(_items.Comparer), item => Remove(item) || Add(item));

    /// <inheritdoc/>
    public bool Contains(T item) => _items.Contains(item);

    /// <inheritdoc/>
    public bool IsSubsetOf(IEnumerable<T> other) => _items.IsSubsetOf(other);

    /// <inheritdoc/>
    public bool IsSupersetOf(IEnumerable<T> other) => _items.IsSupersetOf(other);

    /// <inheritdoc/>
    public bool IsProperSubsetOf(IEnumerable<T> other) => _items.IsProperSubsetOf(other);

    /// <inheritdoc/>
    public bool IsProperSupersetOf(IEnumerable<T> other) => _items.IsProperSupersetOf(other);

    /// <inheritdoc/>
    public bool Overlaps(IEnumerable<T> other) => _items.Overlaps(other);

    /// <inheritdoc/>
    public bool SetEquals(IEnumerable<T> other) => _items.SetEquals(other);

    /// <inheritdoc/>
    public void CopyTo(T[] array, int arrayIndex) => _items.CopyTo(array, arrayIndex);

    /// <inheritdoc/>
    public IEnumerator<T> GetEnumerator() => _items.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    void ICollection<T>.Add(T item) => Add(item);

    /// <summary>Returns how many edits there were. The items are read first, since they may be this set's own.</summary>
    private static int ForEach(string name, IEnumerable<T> items, Func<T, bool> edit)
    {
        var all = items.ToArray();
        using var asOneStep = Recording.Begin(name);
        return all.Count(edit);
    }

    private sealed class Membership(UndoableSet<T> set, T[] items, bool isAdded) : CollectionEdit(set._editor)
    {
        /// <summary>Keeps only the items that it did add or remove, as the set held them, so that the other direction is its exact inverse.</summary>
        public override void Make(bool forward)
        {
            var held = set._items;
            if (forward == isAdded)
            {
                items = Array.FindAll(items, held.Add);
                return;
            }

            // Last first, so that undo puts each back in its old slot and the order stays.
            items = [.. items.Where(held.Contains).Select(item => held.TryGetValue(item, out var stored) ? stored : item)];
            for (var i = items.Length - 1; i >= 0; i--)
            {
                held.Remove(items[i]);
            }
        }

        public override NotifyCollectionChangedEventArgs Describe(bool forward)
        {
            var action = forward == isAdded ? NotifyCollectionChangedAction.Add : NotifyCollectionChangedAction.Remove;
            return items.Length == 1 ? new(action, changedItem: items[0]) : new(NotifyCollectionChangedAction.Reset);
        }
    }
}
