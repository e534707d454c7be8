namespace CommandRunner.Analyzers;

/// <summary>Where a value comes from. Null stands for all that is unknown or newly made, which may be edited freely.</summary>
internal abstract record Origin
{
    /// <summary>An object that was there before the hook: from the selection, an instance argument or the workspace.</summary>
    public static readonly Origin Shared = new Named(nameof(Shared));

    /// <summary>The command's own instance.</summary>
    public static readonly Origin Command = new Named(nameof(Command));

    /// <summary>A null, or an empty collection's item, which adds nothing to the values that a variable may have.</summary>
    public static readonly Origin Nothing = new Named(nameof(Nothing));

    public static Origin? Holding(Origin? item) => item is null ? null : new Holder(item);

    public static Origin? ItemOf(Origin? collection) =>
        collection is Holder holder ? holder.Item : collection == Shared || collection == Nothing ? collection : null;

    /// <summary>What holds for every one of the values.</summary>
    public static Origin? Common(IEnumerable<Origin?> values) => values.Aggregate((Origin?)Nothing, Join);

    private static Origin? Join(Origin? one, Origin? other) => (one, other) switch
    {
        _ when one == Nothing || one == other => other,
        _ when other == Nothing => one,
        (Holder, not null) or (not null, Holder) => Holding(Join(ItemOf(one), ItemOf(other))),
        _ => null,
    };

    /// <summary>A new collection or task, which may be edited, around items that may not.</summary>
    public sealed record Holder(Origin Item) : Origin;

    /// <summary>A tuple or an anonymous object.</summary>
    public sealed record Parts(IReadOnlyList<Origin?> Values) : Origin;

    /// <summary>Something to call: a lambda, a local function or a method.</summary>
    /// <param name="Method">Its symbol.</param>
    /// <param name="Body">Its code.</param>
    /// <param name="This">What it is called on.</param>
    /// <param name="Closure">The call whose variables it captures.</param>
    public sealed record Function(IMethodSymbol Method, IOperation Body, Origin? This, Frame? Closure) : Origin;

    private sealed record Named(string Name) : Origin;
}
