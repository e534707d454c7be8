using System.Collections.Concurrent;
using System.Collections.ObjectModel;
using System.Runtime.CompilerServices;

namespace CommandRunner;

/// <summary>The members that later .NET added to collections.</summary>
internal static class Collections
{
    public static void Deconstruct<TKey, TValue>(this KeyValuePair<TKey, TValue> pair, out TKey key, out TValue value) => (key, value) = (pair.Key, pair.Value);

    public static ReadOnlyCollection<T> AsReadOnly<T>(this T[] items) => new(items);

    public static TValue? GetValueOrDefault<TKey, TValue>(this Dictionary<TKey, TValue> entries, TKey key) =>
        entries.TryGetValue(key, out var value) ? value : default;

    public static TValue GetOrAdd<TKey, TValue, TState>(
        this ConcurrentDictionary<TKey, TValue> entries, TKey key, Func<TKey, TState, TValue> create, TState state) =>
        entries.TryGetValue(key, out var value) ? value : entries.GetOrAdd(key, create(key, state));

    public static void AddOrUpdate<TKey, TValue>(this ConditionalWeakTable<TKey, TValue> table, TKey key, TValue value)
        where TKey : class
        where TValue : class
    {
        lock (table)
        {
            table.Remove(key);
            table.Add(key, value);
        }
    }

    public static bool TryGetValue<T>(this HashSet<T> set, T item, out T stored) => SetLookup<T>.TryGetValue(set, item, out stored);

    /// <summary>Mono and .NET Framework 4.7.2 have this method, though the standard does not. Without it, the set is searched.</summary>
    private static class SetLookup<T>
    {
        public static readonly Finder TryGetValue = (Finder?)typeof(HashSet<T>).GetMethod(nameof(TryGetValue))?.CreateDelegate(typeof(Finder)) ?? Search;

        public delegate bool Finder(HashSet<T> set, T item, out T stored);

        private static bool Search(HashSet<T> set, T item, out T stored)
        {
            var isFound = set.Contains(item);
            stored = isFound ? set.First(other => set.Comparer.Equals(other, item)) : item;
            return isFound;
        }
    }
}

internal sealed class ReferenceEqualityComparer : IEqualityComparer<object?>
{
    public static ReferenceEqualityComparer Instance { get; } = new();

    public new bool Equals(object? x, object? y) => ReferenceEquals(x, y);

    public int GetHashCode(object? obj) => RuntimeHelpers.GetHashCode(obj);
}
