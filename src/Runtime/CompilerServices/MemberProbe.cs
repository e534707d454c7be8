using System.ComponentModel;

namespace CommandRunner.CompilerServices;

/// <summary>
/// For generated code: reads a member that another generator may or may not add to a type. The compiler decides: a lambda
/// that does not bind to the type falls to the base class's overload, where it binds to a stand-in.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class MemberProbe
{
    /// <summary>A probe of an object, given a stand-in that has the member.</summary>
    public static MemberProbe<T, TStandIn> Of<T, TStandIn>(T source, TStandIn standIn) => new(source);
}

/// <summary>For generated code: the overload for a type that lacks the member.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public class MemberProbe<TStandIn>
{
    private protected MemberProbe()
    {
    }

    /// <summary>Reads nothing.</summary>
    public bool TryRead(Func<TStandIn, object?> read, out object? value)
    {
        value = null;
        return false;
    }
}

/// <summary>For generated code: the overload for a type that has the member.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class MemberProbe<T, TStandIn> : MemberProbe<TStandIn>
{
    private readonly T _source;

    internal MemberProbe(T source) => _source = source;

    /// <summary>Reads the member.</summary>
    public bool TryRead(Func<T, object?> read, out object? value)
    {
        value = read(_source);
        return true;
    }
}
