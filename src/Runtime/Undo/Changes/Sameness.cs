using System.Runtime.CompilerServices;

namespace CommandRunner;

internal static class Sameness
{
    public static bool AreEqual<T>(T first, T second) => EqualityComparer<T>.Default.Equals(first, second);

    /// <summary>Whether one can stand for the other. Equality is not enough: a type may compare by its id alone.</summary>
    public static bool AreIdentical<T>(T first, T second) => AreEqual(first, second) && (first is string || RuntimeHelpers.Equals(first, second));
}
