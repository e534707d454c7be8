namespace CommandRunner.Analyzers;

/// <summary>What the base library's collections and LINQ do with their items.</summary>
internal static class Sequences
{
    // SyntaxKind.CollectionExpression and SpreadElement, which older compilers lack.
    private const int CollectionExpression = 9076;
    private const int SpreadElement = 9078;

    private static readonly HashSet<string> Keepers =
    [
        "ToList", "ToArray", "ToHashSet", "ToImmutableArray", "ToImmutableList", "AsEnumerable", "AsReadOnly", "AsParallel", "AsSpan", "Cast", "Distinct",
        "Reverse", "Order", "OrderBy", "OrderByDescending", "ThenBy", "ThenByDescending", "Concat", "Union", "Append", "Prepend",
    ];

    private static readonly HashSet<string> Filters =
        ["Where", "OfType", "FindAll", "GetRange", "DistinctBy", "Except", "Intersect", "Skip", "SkipLast", "SkipWhile", "Take", "TakeLast", "TakeWhile"];

    private static readonly HashSet<string> Pickers =
    [
        "First", "FirstOrDefault", "Last", "LastOrDefault", "Single", "SingleOrDefault", "ElementAt", "ElementAtOrDefault", "MinBy", "MaxBy",
        "Find", "FindLast", "Peek", "Pop", "Dequeue", "GetValueOrDefault",
    ];

    private static readonly HashSet<string> Adders =
        ["Add", "AddRange", "AddFirst", "AddLast", "TryAdd", "Insert", "InsertRange", "Push", "Enqueue", "UnionWith"];

    public static bool IsLiteral(IOperation operation) => operation.Syntax.RawKind == CollectionExpression && operation is not IConversionOperation;

    public static bool IsSpread(IOperation element) => element.Syntax.RawKind == SpreadElement;

    public static bool IsOfBaseLibrary(ISymbol symbol)
    {
        var space = symbol.ContainingNamespace;
        while (space is { ContainingNamespace.IsGlobalNamespace: false })
        {
            space = space.ContainingNamespace;
        }

        return space?.Name == "System";
    }

    /// <summary>Whether it gives all the items of its source, and perhaps more.</summary>
    public static bool KeepsItems(IMethodSymbol method) => Keepers.Contains(method.Name) && IsOfBaseLibrary(method);

    public static bool FiltersItems(IMethodSymbol method) => Filters.Contains(method.Name) && IsOfBaseLibrary(method);

    public static bool PicksItem(IMethodSymbol method) => Pickers.Contains(method.Name) && IsOfBaseLibrary(method);

    public static bool AddsItems(IMethodSymbol method) => Adders.Contains(method.Name);

    /// <summary>The collection that a method works on: its instance, or else its first argument.</summary>
    public static IOperation? SourceOf(IInvocationOperation call) => call.Instance ?? call.Passed(0);

    /// <summary>The type of a collection's items; null for text, and for whatever is no collection.</summary>
    public static ITypeSymbol? ItemType(ITypeSymbol? type) => type switch
    {
        null or { SpecialType: SpecialType.System_String } => null,
        IArrayTypeSymbol array => array.ElementType,
        INamedTypeSymbol { Name: "Span" or "ReadOnlySpan", TypeArguments: [var item] } => item,
        _ => type.AllInterfaces.Prepend(type).OfType<INamedTypeSymbol>()
            .FirstOrDefault(face => face.OriginalDefinition.SpecialType == SpecialType.System_Collections_Generic_IEnumerable_T)?.TypeArguments[0],
    };

    /// <summary>The items, or spreads of items, that an expression writes out; null if it makes no collection.</summary>
    public static List<IOperation>? WrittenItems(IOperation operation) => operation switch
    {
        IArrayCreationOperation array => [.. array.Initializer?.ElementValues.AsEnumerable() ?? []],
        IArrayInitializerOperation array => [.. array.ElementValues],
        IObjectCreationOperation creation when ItemType(creation.Type) is not null && IsOfBaseLibrary(creation.Type!) =>
            [.. (creation.Initializer?.Initializers.AsEnumerable() ?? []).Select(AddedBy).OfType<IOperation>()],
        _ when IsLiteral(operation) => [.. operation.ChildOperations],
        _ => null,
    };

    /// <summary>The item, or the range of items, that a call or an assignment puts into a collection.</summary>
    public static IOperation? AddedBy(IOperation? operation) => operation switch
    {
        IInvocationOperation { Arguments: [.., var last] } call when AddsItems(call.TargetMethod) => last.Value,
        ISimpleAssignmentOperation { Target: IArrayElementReferenceOperation or IPropertyReferenceOperation { Property.IsIndexer: true } } store => store.Value,
        _ => null,
    };

    /// <summary>The call or assignment that adds to the collection which this refers to, if that is what it is there for.</summary>
    public static IOperation? AdditionTo(IOperation collection) => collection.Parent switch
    {
        IInvocationOperation call when call.Instance == collection && AddedBy(call) is not null => call,
        { Parent: ISimpleAssignmentOperation store } item when store.Target == item && IndexedBy(item) == collection => store,
        _ => null,
    };

    /// <summary>The <c>a</c> of <c>a[i]</c>.</summary>
    public static IOperation? IndexedBy(IOperation operation) => operation switch
    {
        IArrayElementReferenceOperation element => element.ArrayReference,
        IPropertyReferenceOperation item => item.Property.IsIndexer ? item.Instance : null,

        // An index from the end, which has no interface in older compilers.
        { Syntax: ElementAccessExpressionSyntax, IsImplicit: false } => operation.ChildOperations.FirstOrDefault(),
        _ => null,
    };
}
