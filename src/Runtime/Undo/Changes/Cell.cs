using System.Runtime.CompilerServices;

namespace CommandRunner;

/// <summary>A part of the document: an object, or one property of it, which is known by its setter.</summary>
internal readonly record struct Cell(object Owner, Delegate? Setter = null)
{
    public bool Equals(Cell other) => ReferenceEquals(Owner, other.Owner) && Equals(Setter, other.Setter);

    public override int GetHashCode() => RuntimeHelpers.GetHashCode(Owner);
}
