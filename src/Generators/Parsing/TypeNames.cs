using CommandRunner.Generators.Model;
using CommandRunner.Reading;
using Microsoft.CodeAnalysis;

namespace CommandRunner.Generators.Parsing;

/// <summary>Writes types as C#. The compiler's own display cannot name a record that is not generated yet, and costs more.</summary>
internal static class TypeNames
{
    public static string Of(TypeUse type) => Write(type.Symbol, type.RecordOwners.Count == 0 ? null : new(type.RecordOwners));

    public static string Of(ITypeSymbol type) => Write(type, null);

    /// <summary>The type without <c>Nullable</c> or a question mark.</summary>
    public static string Bare(TypeUse type) => Of(type).TrimEnd('?');

    public static TypeModel ModelOf(INamedTypeSymbol type) => new(
        Of(type.WithNullableAnnotation(NullableAnnotation.NotAnnotated)),
        NamespaceOf(type.ContainingNamespace),
        type.SelfAndContainers().Reverse().Select(HeaderOf).ToEquatableArray(),
        ExternAliases.Directives.ToEquatableArray());

    public static bool IsOblivious(ITypeSymbol type) => !type.IsValueType && type.NullableAnnotation == NullableAnnotation.None;

    private static string? NamespaceOf(INamespaceSymbol space) =>
        space.IsGlobalNamespace ? null
        : NamespaceOf(space.ContainingNamespace) is { } outer ? $"{outer}.{Code.Identifier(space.Name)}"
        : Code.Identifier(space.Name);

    private static string HeaderOf(INamedTypeSymbol type)
    {
        var keyword = type.TypeKind switch
        {
            TypeKind.Interface => "interface",
            TypeKind.Struct => type.IsRecord ? "record struct" : "struct",
            _ => type.IsRecord ? "record" : "class",
        };
        var parameters = type.TypeParameters.Select(parameter => parameter.Variance switch
        {
            VarianceKind.In => "in ",
            VarianceKind.Out => "out ",
            _ => "",
        } + Code.Identifier(parameter.Name));
        return $"partial {keyword} {Code.Identifier(type.Name)}{(type.Arity > 0 ? $"<{string.Join(", ", parameters)}>" : "")}";
    }

    private static string Write(ITypeSymbol type, Queue<INamedTypeSymbol?>? recordOwners)
    {
        if (type.IsNullableValue())
        {
            return $"{Write(type.Underlying(), recordOwners)}?";
        }

        var name = Keyword(type) ?? type switch
        {
            IArrayTypeSymbol array => WriteArray(array, recordOwners),
            _ when recordOwners is not null && TypeUse.IsRecordName(type) && recordOwners.Dequeue() is { } owner =>
                $"{Of(owner.WithNullableAnnotation(NullableAnnotation.NotAnnotated))}.{Names.ArgumentResult}",
            INamedTypeSymbol { IsTupleType: true, TupleElements.Length: > 1 } tuple => $"({string.Join(", ", tuple.TupleElements.Select(element => WriteElement(element, recordOwners)))})",
            INamedTypeSymbol named => WriteNamed(named, recordOwners),
            _ => Code.Identifier(type.Name),
        };
        return type.NullableAnnotation == NullableAnnotation.Annotated && !type.IsValueType ? $"{name}?" : name;
    }

    /// <summary>Ranks are written outermost first, up to the next question mark.</summary>
    private static string WriteArray(IArrayTypeSymbol array, Queue<INamedTypeSymbol?>? recordOwners)
    {
        var ranks = Rank(array);
        while (array.ElementType is IArrayTypeSymbol { NullableAnnotation: not NullableAnnotation.Annotated } inner)
        {
            ranks += Rank(array = inner);
        }

        return Write(array.ElementType, recordOwners) + ranks;

        static string Rank(IArrayTypeSymbol array) => $"[{new string(',', array.Rank - 1)}]";
    }

    private static string WriteElement(IFieldSymbol element, Queue<INamedTypeSymbol?>? recordOwners) =>
        element.IsExplicitlyNamedTupleElement ? $"{Write(element.Type, recordOwners)} {Code.Identifier(element.Name)}" : Write(element.Type, recordOwners);

    private static string WriteNamed(INamedTypeSymbol type, Queue<INamedTypeSymbol?>? recordOwners)
    {
        var container = type.ContainingType is { } outer ? $"{WriteNamed(outer, recordOwners)}."
            : NamespaceOf(type.ContainingNamespace) is { } space ? $"{ExternAliases.RootOf(type)}::{space}."
            : $"{ExternAliases.RootOf(type)}::";
        var arguments = type.Arity == 0 ? ""
            : type.IsUnboundGenericType ? $"<{new string(',', type.Arity - 1)}>"
            : $"<{string.Join(", ", type.TypeArguments.Select(argument => Write(argument, recordOwners)))}>";
        return container + Code.Identifier(type.Name) + arguments;
    }

    private static string? Keyword(ITypeSymbol type) => type.SpecialType switch
    {
        SpecialType.System_Void => "void",
        SpecialType.System_Object => "object",
        SpecialType.System_Boolean => "bool",
        SpecialType.System_Char => "char",
        SpecialType.System_SByte => "sbyte",
        SpecialType.System_Byte => "byte",
        SpecialType.System_Int16 => "short",
        SpecialType.System_UInt16 => "ushort",
        SpecialType.System_Int32 => "int",
        SpecialType.System_UInt32 => "uint",
        SpecialType.System_Int64 => "long",
        SpecialType.System_UInt64 => "ulong",
        SpecialType.System_Decimal => "decimal",
        SpecialType.System_Single => "float",
        SpecialType.System_Double => "double",
        SpecialType.System_String => "string",

        // A class cannot implement an interface over dynamic.
        _ => type.TypeKind == TypeKind.Dynamic ? "object" : null,
    };
}
