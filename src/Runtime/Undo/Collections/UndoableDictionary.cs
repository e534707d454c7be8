using System.Collections;
using System.Collections.Specialized;
using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;

namespace CommandRunner;

/// <summary>A dictionary whose edits are recorded for undo. Its events carry key-value pairs, and no indexes.</summary>
public sealed partial class UndoableDictionary<TKey, TValue>
    : IDictionary<TKey, TValue>, IReadOnlyDictionary<TKey, TValue>, INotifyCollectionChanged, INotifyPropertyChanged
    where TKey : notnull
{
    /// <summary>Each value stands beside its key as stored, so that undo brings back "Wall" after "wall" has removed it.</summary>
    private readonly Dictionary<TKey, KeyValuePair<TKey, TValue>> _entries;
    private readonly CollectionEditor _editor;

    /// <summary>Creates an empty dictionary.</summary>
    public UndoableDictionary()
        : this([], comparer: null)
    {
    }

    /// <summary>Creates an empty dictionary that compares keys this way.</summary>
    public UndoableDictionary(IEqualityComparer<TKey>? comparer)
        : this([], comparer)
    {
    }

    /// <summary>Creates a dictionary that starts with these entries, recording nothing.</summary>
    public UndoableDictionary(IEnumerable<KeyValuePair<TKey, TValue>> entries, IEqualityComparer<TKey>? comparer = null) =>
        (_entries, _editor) = (entries.ToDictionary(entry => entry.Key, comparer), new(this, hasIndexer: true));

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
    public int Count => _entries.Count;

    /// <inheritdoc/>
    public ICollection<TKey> Keys => _entries.Keys;

    /// <inheritdoc/>
    public ICollection<TValue> Values => new ValueView(this);

    IEnumerable<TKey> IReadOnlyDictionary<TKey, TValue>.Keys => Keys;

    IEnumerable<TValue> IReadOnlyDictionary<TKey, TValue>.Values => Values;

    bool ICollection<KeyValuePair<TKey, TValue>>.IsReadOnly => false;

    /// <inheritdoc/>
    public TValue this[TKey key]
    {
        get => _entries[key].Value;
        set => _editor.Do("Set", () => _entries.TryGetValue(key, out var held) && Sameness.AreIdentical(held.Value, value) ? null : Putting(key, value));
    }

    /// <inheritdoc/>
    public void Add(TKey key, TValue value)
    {
        if (!TryAdd(key, value))
        {
            throw new ArgumentException($"The dictionary already has the key {Quoting.Quote($"{key}")}.", nameof(key));
        }
    }

    /// <summary>Adds the entry unless its key is there, and returns whether it did.</summary>
    public bool TryAdd(TKey key, TValue value) => _editor.Do(nameof(Add), () => _entries.ContainsKey(key) ? null : Putting(key, value));

    /// <inheritdoc/>
    public bool Remove(TKey key) => _editor.Do(nameof(Remove), () => _entries.ContainsKey(key) ? new Exchange(this, key, null) : null);

    /// <inheritdoc/>
    public void Clear() => _editor.Do(nameof(Clear), () => Count == 0 ? null : new Clearing(this));

    /// <inheritdoc/>
    public bool ContainsKey(TKey key) => _entries.ContainsKey(key);

    /// <summary>Whether any entry has this value.</summary>
    public bool ContainsValue(TValue value) => this.Any(entry => Sameness.AreEqual(entry.Value, value));

    /// <inheritdoc/>
    public bool TryGetValue(TKey key, [MaybeNullWhen(false)] out TValue value)
    {
        var isFound = _entries.TryGetValue(key, out var entry);
        value = entry.Value;
        return isFound;
    }

    /// <inheritdoc/>
    public IEnumerator<KeyValuePair<TKey, TValue>> GetEnumerator() => _entries.Values.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    void ICollection<KeyValuePair<TKey, TValue>>.Add(KeyValuePair<TKey, TValue> item) => Add(item.Key, item.Value);

    bool ICollection<KeyValuePair<TKey, TValue>>.Contains(KeyValuePair<TKey, TValue> item) => Holds(item);

    bool ICollection<KeyValuePair<TKey, TValue>>.Remove(KeyValuePair<TKey, TValue> item) => Holds(item) && Remove(item.Key);

    void ICollection<KeyValuePair<TKey, TValue>>.CopyTo(KeyValuePair<TKey, TValue>[] array, int arrayIndex) => _entries.Values.CopyTo(array, arrayIndex);

    private bool Holds(KeyValuePair<TKey, TValue> item) => TryGetValue(item.Key, out var value) && Sameness.AreEqual(value, item.Value);

    private Exchange Putting(TKey key, TValue value) => new(this, key, new(key, value));

    private sealed class ValueView(UndoableDictionary<TKey, TValue> dictionary) : ICollection<TValue>, IReadOnlyCollection<TValue>
    {
        public int Count => dictionary.Count;

        public bool IsReadOnly => true;

        public bool Contains(TValue item) => dictionary.ContainsValue(item);

        public void CopyTo(TValue[] array, int arrayIndex) => dictionary.Select(entry => entry.Value).ToList().CopyTo(array, arrayIndex);

        public IEnumerator<TValue> GetEnumerator() => dictionary.Select(entry => entry.Value).GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

        public void Add(TValue item) => throw ReadOnly();

        public bool Remove(TValue item) => throw ReadOnly();

        public void Clear() => throw ReadOnly();

        private static NotSupportedException ReadOnly() => new("Values is a view. Edit the dictionary itself.");
    }
}
