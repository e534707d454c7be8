using System.Collections;
using System.ComponentModel;

namespace CommandRunner.CompilerServices;

/// <summary>For generated code: a record's field that compares a list by its items, and a path by where it leads.</summary>
/// <param name="value">The list or the path.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Contents<T>(T value) : IEquatable<Contents<T>>
{
    /// <summary>The list or the path.</summary>
    public T Value => value;

    /// <summary>Whether both have the same contents.</summary>
    public static bool operator ==(Contents<T> left, Contents<T> right) => left.Equals(right);

    /// <summary>Whether their contents differ.</summary>
    public static bool operator !=(Contents<T> left, Contents<T> right) => !left.Equals(right);

    /// <inheritdoc/>
    public bool Equals(Contents<T> other) => value is null == other.Value is null && Keys().SequenceEqual(other.Keys());

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Contents<T> other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Keys().Aggregate(0, (hash, key) => unchecked((hash * 31) + (key?.GetHashCode() ?? 0)));

    private IEnumerable<object?> Keys()
    {
        IEnumerable items = Contents.IsUnset(value) ? Array.Empty<object>() : value as IEnumerable ?? new object?[] { value };
        return items.Cast<object?>().Select(item => item is FileSystemInfo path ? PathForm.Identity(path) : item);
    }
}

internal static class Contents
{
    /// <summary>True for null, and for an immutable array that was never made, which throws when it is read.</summary>
    public static bool IsUnset<T>(T list) => EqualityComparer<T>.Default.Equals(list, default!);
}
