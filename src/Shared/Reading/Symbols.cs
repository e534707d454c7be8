using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace CommandRunner.Reading;

/// <summary>Questions about symbols. Types are known by name, which costs less on each keystroke than looking them up.</summary>
internal static class Symbols
{
    public static bool Is(this ITypeSymbol? type, string containingNamespace, string name) =>
        type is { ContainingType: null, TypeKind: not TypeKind.Error } && type.Name == name && type.ContainingNamespace.Is(containingNamespace);

    public static bool IsRuntime(this ITypeSymbol? type, string name) => type.Is(Names.Runtime, name);

    public static bool Is(this INamespaceSymbol? space, string fullName)
    {
        var end = fullName.Length;
        for (; space is { IsGlobalNamespace: false }; space = space.ContainingNamespace)
        {
            var start = end - space.Name.Length;
            if (start < 0 || string.CompareOrdinal(fullName, start, space.Name, 0, space.Name.Length) != 0 || (start > 0 && fullName[start - 1] != '.'))
            {
                return false;
            }

            end = start - 1;
        }

        return end == -1;
    }

    public static bool IsSame(this ISymbol? symbol, ISymbol? other) => SymbolEqualityComparer.Default.Equals(symbol, other);

    public static AttributeData? FindAttribute(this ISymbol symbol, string containingNamespace, string name)
    {
        foreach (var attribute in symbol.GetAttributes())
        {
            if (attribute.AttributeClass.Is(containingNamespace, name))
            {
                return attribute;
            }
        }

        return null;
    }

    public static AttributeData? CommandAttribute(this INamedTypeSymbol type) => type.FindAttribute(Names.Runtime, "CommandAttribute");

    /// <summary>Whether any use is an error, which no pragma turns off.</summary>
    public static bool IsObsoleteAsError(this ISymbol symbol) =>
        symbol.FindAttribute("System", "ObsoleteAttribute") is { ConstructorArguments: [_, { Value: true }] };

    public static TypedConstant? Option(this AttributeData attribute, string name)
    {
        foreach (var option in attribute.NamedArguments)
        {
            if (option.Key == name)
            {
                return option.Value;
            }
        }

        return null;
    }

    public static T Option<T>(this AttributeData attribute, string name, T fallback) =>
        attribute.Option(name) is { Kind: TypedConstantKind.Primitive or TypedConstantKind.Enum, Value: T value } ? value : fallback;

    /// <summary>Null for an attribute in another project, whose source a build does not have.</summary>
    public static AttributeSyntax? SyntaxIn(this AttributeData attribute, Compilation compilation) =>
        attribute.ApplicationSyntaxReference is { } written && compilation.ContainsSyntaxTree(written.SyntaxTree)
            ? written.GetSyntax() as AttributeSyntax
            : null;

    public static ExpressionSyntax? OptionExpression(this AttributeData attribute, string name) =>
        (attribute.ApplicationSyntaxReference?.GetSyntax() as AttributeSyntax)?.ArgumentList?.Arguments
            .FirstOrDefault(argument => argument.NameEquals?.Name.Identifier.ValueText == name)?.Expression;

    /// <summary>What a bare name, as <c>nameof</c> gives, means inside a class.</summary>
    public static IReadOnlyList<ISymbol> LookUp(this INamedTypeSymbol type, string name, Compilation compilation) => type.SelfAndContainers()
        .SelectMany(SelfAndBases)
        .Select(owner => owner.GetMembers(name).Where(member => compilation.IsSymbolAccessibleWithin(member, type)).ToList())
        .FirstOrDefault(found => found.Count > 0) ?? [];

    public static IMethodSymbol? PrimaryConstructor(this INamedTypeSymbol type) =>
        type.InstanceConstructors.FirstOrDefault(constructor => !constructor.IsImplicitlyDeclared && constructor.Declarations<TypeDeclarationSyntax>().Any());

    public static string? FirstText(this AttributeData attribute) =>
        attribute.ConstructorArguments is [{ Kind: TypedConstantKind.Primitive, Value: string text }, ..] ? text : null;

    /// <summary>The type without <c>Nullable</c> around it.</summary>
    public static ITypeSymbol Underlying(this ITypeSymbol type) =>
        type is INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } nullable ? nullable.TypeArguments[0] : type;

    public static bool IsNullableValue(this ITypeSymbol type) => type.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T;

    /// <summary>Analyzers see this generator's output, and the generator does not; both must read the same declarations.</summary>
    public static bool IsOurOutput(this SyntaxTree tree) =>
        tree.FilePath.EndsWith(".g.cs", StringComparison.Ordinal) && tree.FilePath.Contains("CommandRunner.Generators.CommandGenerator");

    public static bool IsOurOutput(this ISymbol symbol) =>
        symbol.DeclaringSyntaxReferences is { Length: > 0 } references && references.All(reference => reference.SyntaxTree.IsOurOutput());

    /// <summary>The declarations that the user wrote.</summary>
    public static IEnumerable<T> Declarations<T>(this ISymbol symbol)
        where T : SyntaxNode =>
        symbol.DeclaringSyntaxReferences.Where(reference => !reference.SyntaxTree.IsOurOutput()).Select(reference => reference.GetSyntax()).OfType<T>();

    public static IEnumerable<INamedTypeSymbol> SelfAndContainers(this INamedTypeSymbol type)
    {
        for (var current = type; current is not null; current = current.ContainingType)
        {
            yield return current;
        }
    }

    public static IEnumerable<INamedTypeSymbol> SelfAndBases(this INamedTypeSymbol type)
    {
        for (var current = type; current is not null; current = current.BaseType)
        {
            yield return current;
        }
    }

    /// <summary>The declarations, of the type or of those around it, that lack <c>partial</c>.</summary>
    public static IEnumerable<TypeDeclarationSyntax> NonPartialDeclarations(this INamedTypeSymbol type) =>
        type.SelfAndContainers().SelectMany(Declarations<TypeDeclarationSyntax>).Where(declaration => !declaration.Modifiers.Any(SyntaxKind.PartialKeyword));

    /// <summary>Whether a generated file can add to the type: it is partial, not file-local, and not half typed or declared twice.</summary>
    public static bool CanBeExtended(this INamedTypeSymbol type) =>
        !type.NonPartialDeclarations().Any() && !type.SelfAndContainers().Any(part => part.IsFileLocal) && type.HasSoundName();

    /// <summary>Whether the type's full name is complete, and means this type alone.</summary>
    public static bool HasSoundName(this INamedTypeSymbol type)
    {
        for (ISymbol part = type; part is not INamespaceSymbol { IsGlobalNamespace: true }; part = part.ContainingSymbol)
        {
            if (!SyntaxFacts.IsValidIdentifier(part.Name))
            {
                return false;
            }

            if (part is INamedTypeSymbol named
                && (((INamespaceOrTypeSymbol)part.ContainingSymbol).GetTypeMembers(part.Name, named.Arity).Count(other => !other.IsFileLocal) > 1
                    || named.TypeParameters.Any(parameter => !SyntaxFacts.IsValidIdentifier(parameter.Name))))
            {
                return false;
            }
        }

        return true;
    }
}
