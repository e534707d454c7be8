using Microsoft.CodeAnalysis;

namespace CommandRunner.Reading;

/// <summary>What holds a list's items at run time.</summary>
internal enum ListStore
{
    None,
    Array,
    List,
    ImmutableArray,
}

/// <summary>The types that a list argument can have.</summary>
internal static class ListTypes
{
    public static ListStore StoreOf(ITypeSymbol declared)
    {
        var type = declared.Underlying();
        if (type is IArrayTypeSymbol { Rank: 1 })
        {
            return ListStore.Array;
        }

        if (type is not INamedTypeSymbol { Arity: 1 })
        {
            return ListStore.None;
        }

        return type.Name switch
        {
            "ImmutableArray" when type.Is("System.Collections.Immutable", type.Name) => ListStore.ImmutableArray,
            _ when !type.Is("System.Collections.Generic", type.Name) => ListStore.None,
            "IReadOnlyList" or "IReadOnlyCollection" or "IEnumerable" => ListStore.Array,
            "List" or "IList" or "ICollection" => ListStore.List,
            _ => ListStore.None,
        };
    }

    /// <summary>Null if the type is no list.</summary>
    public static ITypeSymbol? ItemOf(ITypeSymbol declared) => declared.Underlying() switch
    {
        var type when StoreOf(type) == ListStore.None => null,
        IArrayTypeSymbol array => array.ElementType,
        var generic => ((INamedTypeSymbol)generic).TypeArguments[0],
    };
}
