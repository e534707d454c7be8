namespace CommandRunner.Analyzers;

/// <summary>Why a call may not happen, or may not run this command. The default is no doubt at all.</summary>
/// <param name="Condition">The first thing that it depends on, as a message names it.</param>
/// <param name="IsInferred">The command was traced through a collection, a return value or a field that could change. That is never an error.</param>
/// <param name="IsItem">The command is one of a collection's.</param>
/// <param name="IsTested">A condition looks at the command itself, and so may be there to leave this one out.</param>
internal readonly record struct Doubt(string? Condition = null, bool IsInferred = false, bool IsItem = false, bool IsTested = false)
{
    public static Doubt Inferred => new(IsInferred: true);

    public static Doubt Item => new(IsInferred: true, IsItem: true);

    public bool IsNone => Condition is null && !IsInferred;

    /// <summary>A loop over a catalog that skips its own command is no cycle.</summary>
    public bool IsFilteredOut => IsItem && IsTested;

    public static Doubt Under(string condition) => new(condition);

    public Doubt And(Doubt other) => new(Condition ?? other.Condition, IsInferred || other.IsInferred, IsItem || other.IsItem, IsTested || other.IsTested);
}
