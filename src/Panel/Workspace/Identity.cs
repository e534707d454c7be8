using System.Runtime.CompilerServices;

namespace CommandRunner.Panel;

/// <summary>Tells objects apart as a selection does: two equal records are two objects, but text and boxed values have no identity.</summary>
internal sealed class Identity : IEqualityComparer<object>
{
    public static Identity Comparer { get; } = new();

    public new bool Equals(object? x, object? y) => x is string or ValueType ? x.Equals(y) : ReferenceEquals(x, y);

    public int GetHashCode(object obj) => obj is string or ValueType ? obj.GetHashCode() : RuntimeHelpers.GetHashCode(obj);
}
