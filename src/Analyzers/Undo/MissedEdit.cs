namespace CommandRunner.Analyzers;

internal enum MissedKind
{
    Field,
    AutoProperty,
    Setter,
    LibraryProperty,
    Collection,
}

/// <summary>An edit of a shared object that nothing records.</summary>
/// <param name="Kind">What is edited.</param>
/// <param name="Member">The field or property; for a collection, the one that holds it, if that is known.</param>
/// <param name="Type">The type of the collection, or of the member's owner.</param>
/// <param name="Operation">The reference that is written, or the call that changes the collection.</param>
internal sealed record MissedEdit(MissedKind Kind, ISymbol? Member, ITypeSymbol Type, IOperation Operation)
{
    /// <summary>What is underlined: the edit, or the call by which the command's own code gets to it.</summary>
    public SyntaxNode Site { get; init; } = Operation.Syntax;

    public bool IsAtSite => Site == Operation.Syntax;

    /// <summary>The runtime's class that can take the collection's place, if there is one.</summary>
    public string? UndoableCollection => Kind != MissedKind.Collection ? null : Type.Name switch
    {
        "List" or "Collection" or "ObservableCollection" => "UndoableList",
        "Dictionary" => "UndoableDictionary",
        "HashSet" => "UndoableSet",
        _ => null,
    };
}
