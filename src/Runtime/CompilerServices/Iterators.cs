using System.Collections;
using System.Collections.ObjectModel;
using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;

namespace CommandRunner.CompilerServices;

/// <summary>For generated code: reads the sequence that a <c>Run</c> returns, so that its work is done once, inside the step.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Iterators
{
    /// <summary>The items. A collection has done its work, and is returned as it is.</summary>
    [return: NotNullIfNotNull(nameof(items))]
    public static IEnumerable<T>? RunToEnd<T>(IEnumerable<T>? items, CancellationToken token) =>
        items is null or string or ICollection or IReadOnlyCollection<T> or ICollection<T> ? items : Read<T>(items.GetEnumerator(), token);

    /// <summary>The items. A collection has done its work, and is returned as it is.</summary>
    [return: NotNullIfNotNull(nameof(items))]
    public static IEnumerable? RunToEnd(IEnumerable? items, CancellationToken token) =>
        items is null or string or ICollection ? items : Read<object?>(items.GetEnumerator(), token);

    /// <summary>An enumerator at the start of the items.</summary>
    [return: NotNullIfNotNull(nameof(items))]
    public static IEnumerator<T>? RunToEnd<T>(IEnumerator<T>? items, CancellationToken token) => items is null ? null : new Cursor<T>(Read<T>(items, token));

    /// <summary>An enumerator at the start of the items.</summary>
    [return: NotNullIfNotNull(nameof(items))]
    public static IEnumerator? RunToEnd(IEnumerator? items, CancellationToken token) => items is null ? null : new Cursor<object?>(Read<object?>(items, token));

    /// <summary>The items, which are also an <see cref="IReadOnlyList{T}"/>.</summary>
    public static async ValueTask<IAsyncEnumerable<T>> RunToEndAsync<T>(IAsyncEnumerable<T> items, CancellationToken token) =>
        await ReadAsync(items.GetAsyncEnumerator(token), token);

    /// <summary>An enumerator at the start of the items.</summary>
    public static async ValueTask<IAsyncEnumerator<T>> RunToEndAsync<T>(IAsyncEnumerator<T> items, CancellationToken token) =>
        new Cursor<T>(await ReadAsync(items, token));

    private static List<T> Read<T>(IEnumerator source, CancellationToken token)
    {
        using var disposable = source as IDisposable;
        var items = new List<T>();
        while (source.MoveNext())
        {
            items.Add(source is IEnumerator<T> typed ? typed.Current : (T)source.Current!);
            token.ThrowIfCancellationRequested();
        }

        return items;
    }

    private static async ValueTask<Finished<T>> ReadAsync<T>(IAsyncEnumerator<T> source, CancellationToken token)
    {
        await using var disposable = source;
        var items = new List<T>();
        while (await source.MoveNextAsync())
        {
            items.Add(source.Current);
            token.ThrowIfCancellationRequested();
        }

        return new(items);
    }

    private sealed class Finished<T>(List<T> items) : ReadOnlyCollection<T>(items), IAsyncEnumerable<T>
    {
        public IAsyncEnumerator<T> GetAsyncEnumerator(CancellationToken cancellationToken = default) => new Cursor<T>(this);
    }

    /// <summary>It is a sequence too, so that a host shows the items.</summary>
    private sealed class Cursor<T>(IList<T> items) : ReadOnlyCollection<T>(items), IEnumerator<T>, IAsyncEnumerator<T>
    {
        private int _index = -1;

        public T Current => this[_index];

        object? IEnumerator.Current => Current;

        public bool MoveNext() => _index < Count && ++_index < Count;

        public ValueTask<bool> MoveNextAsync() => new(MoveNext());

        public void Reset() => _index = -1;

        public void Dispose()
        {
        }

        public ValueTask DisposeAsync() => default;
    }
}
