namespace CommandRunner.Analyzers;

/// <summary>Tells the members and collections that only store a value from those that may do more.</summary>
internal static class Storage
{
    private static readonly HashSet<string> Mutators =
    [
        "Clear", "Remove", "RemoveAt", "RemoveAll", "RemoveRange", "RemoveWhere", "RemoveFirst", "RemoveLast", "TryRemove", "Sort", "Reverse", "Move",
        "Pop", "TryPop", "Dequeue", "TryDequeue", "ExceptWith", "IntersectWith", "SymmetricExceptWith", "AddBefore", "AddAfter", "AddOrUpdate", "TryUpdate",
        "Append", "AppendLine", "AppendFormat", "AppendJoin", "Replace", "Fill",
    ];

    /// <summary>Whether it is a field or an auto-property.</summary>
    public static bool IsPlain(ISymbol member)
    {
        if (member is not IPropertySymbol { OriginalDefinition: var property })
        {
            return member is IFieldSymbol;
        }

        if (property.IsAbstract || property.IsExtern)
        {
            return false;
        }

        return property.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() switch
        {
            null => (property.SetMethod ?? property.GetMethod)?.FindAttribute("System.Runtime.CompilerServices", "CompilerGeneratedAttribute") is not null,
            PropertyDeclarationSyntax { AccessorList: { } list } declaration =>
                !declaration.Modifiers.Any(SyntaxKind.PartialKeyword) && list.Accessors.All(accessor => accessor is { Body: null, ExpressionBody: null }),
            var other => other is ParameterSyntax,
        };
    }

    /// <summary>Whether the member is marked, or is the property that is generated for a marked field.</summary>
    public static bool IsUndoable(ISymbol member) =>
        member.FindAttribute(Names.Runtime, "UndoableAttribute") is not null || (member is IPropertySymbol && member.IsOurOutput());

    /// <summary>Whether it is an array, or one of the base library's classes that are changed in place.</summary>
    public static bool IsPlainCollection(ITypeSymbol? type) =>
        type is IArrayTypeSymbol || type.Is("System.Text", "StringBuilder")
        || (type is INamedTypeSymbol { TypeKind: TypeKind.Class, ContainingNamespace: var space }
            && (space.Is("System.Collections")
                || (space.Name is "Generic" or "ObjectModel" or "Concurrent" && space.ContainingNamespace.Is("System.Collections"))));

    /// <summary>The collection that a call of the base library changes, if it changes one.</summary>
    public static IOperation? ChangedBy(IInvocationOperation call)
    {
        var method = call.TargetMethod;
        if (!(Mutators.Contains(method.Name) || Sequences.AddsItems(method)) || !Sequences.IsOfBaseLibrary(method))
        {
            return null;
        }

        var isHelper = method.ContainingType.Name is "Array" or "CollectionExtensions";
        var isOwn = IsPlainCollection(method.ContainingType) || method.ContainingType.TypeKind == TypeKind.Interface;
        return isHelper ? call.Passed(0) : isOwn ? call.Instance : null;
    }
}
