using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace CommandRunner.Reading;

/// <summary>From where a type can be named, narrowest first.</summary>
internal enum Reach
{
    /// <summary>It does not exist yet, or another generator makes it.</summary>
    Unresolved,

    /// <summary>It cannot be a type argument: a pointer, a ref struct, a static class.</summary>
    Unusable,

    /// <summary>It is private, protected or file-local.</summary>
    Hidden,

    Internal,

    Public,
}

/// <summary>
/// A type in a member's declaration. While the generator runs no <c>ArgumentResult</c> exists, so that name is unresolved,
/// or finds the record of a base in another project; the syntax tells whose is meant.
/// </summary>
internal sealed class TypeUse
{
    private readonly List<INamedTypeSymbol?>? _recordOwners;

    public TypeUse(ITypeSymbol symbol, ISymbol member, Compilation compilation)
    {
        Symbol = symbol;
        if (symbol.SpecialType != SpecialType.None)
        {
            Reach = symbol.SpecialType == SpecialType.System_Void || symbol.IsRefLikeType ? Reach.Unusable : Reach.Public;
            return;
        }

        var parts = Parts(symbol).ToList();
        if (parts.FindAll(IsRecordName) is { Count: > 0 } records)
        {
            _recordOwners = OwnersOf(records, member, compilation);
        }

        var record = 0;
        Reach = parts.Min(part => IsRecordName(part) && _recordOwners![record++] is { } owner ? ReachOfRecord(owner) : ReachOf(part));
    }

    public ITypeSymbol Symbol { get; }

    public Reach Reach { get; }

    /// <summary>For each <c>ArgumentResult</c> in the type, left to right, the command that it belongs to, if any.</summary>
    public IReadOnlyList<INamedTypeSymbol?> RecordOwners => (IReadOnlyList<INamedTypeSymbol?>?)_recordOwners ?? [];

    /// <summary>The command whose <c>ArgumentResult</c> this type is.</summary>
    public INamedTypeSymbol? RecordOwner => IsRecordName(Symbol.Underlying()) ? _recordOwners![0] : null;

    public static bool IsRecordName(ITypeSymbol type) => type is INamedTypeSymbol { Name: Names.ArgumentResult, Arity: 0 };

    public static Reach ReachOf(ITypeSymbol type) => type switch
    {
        { TypeKind: TypeKind.Error } => Reach.Unresolved,
        IPointerTypeSymbol or IFunctionPointerTypeSymbol or { IsRefLikeType: true } or { IsStatic: true } or { SpecialType: SpecialType.System_Void } => Reach.Unusable,
        INamedTypeSymbol named => named.SelfAndContainers().Min(part => part.DeclaredAccessibility switch
        {
            _ when part.IsFileLocal => Reach.Hidden,
            Accessibility.Public => Reach.Public,
            Accessibility.Internal or Accessibility.ProtectedOrInternal => Reach.Internal,
            _ => Reach.Hidden,
        }),
        _ => Reach.Public,
    };

    /// <summary>The user may declare a part of the record, and make it internal.</summary>
    public static Reach ReachOfRecord(INamedTypeSymbol command) =>
        command.GetTypeMembers(Names.ArgumentResult, 0) is [{ DeclaredAccessibility: Accessibility.Internal }] && ReachOf(command) > Reach.Internal
            ? Reach.Internal
            : ReachOf(command);

    /// <summary>Whether a value of this type can be passed as the other.</summary>
    public bool ConvertsTo(TypeUse target, Compilation compilation) =>
        target.Symbol.SpecialType == SpecialType.System_Object
        || (RecordOwner is not null || target.RecordOwner is not null
            ? RecordOwner.IsSame(target.RecordOwner)
            : compilation.ClassifyCommonConversion(Symbol, target.Symbol).IsImplicit);

    /// <summary>The type and those it is built from, in the order they are written.</summary>
    private static IEnumerable<ITypeSymbol> Parts(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => Parts(array.ElementType),
        INamedTypeSymbol { IsGenericType: true } generic => generic.SelfAndContainers().Reverse().SelectMany(part => part.TypeArguments).SelectMany(Parts).Append(type),
        _ => [type],
    };

    private static List<INamedTypeSymbol?> OwnersOf(List<ITypeSymbol> records, ISymbol member, Compilation compilation)
    {
        var written = member.ContainingAssembly.IsSame(compilation.Assembly) ? Mentions(member) : [];
        return [.. records.Select((record, index) => written.Count == records.Count ? OwnerOf(written[index], member, compilation) ?? Bound(record) : Bound(record))];

        static INamedTypeSymbol? Bound(ITypeSymbol record) => record.ContainingType?.CommandAttribute() is null ? null : record.ContainingType;
    }

    private static List<IdentifierNameSyntax> Mentions(ISymbol member)
    {
        var syntax = member.Declarations<SyntaxNode>().FirstOrDefault() switch
        {
            ParameterSyntax parameter => parameter.Type,
            MethodDeclarationSyntax method => method.ReturnType,
            BasePropertyDeclarationSyntax property => property.Type,
            _ => null,
        };
        return [.. syntax?.DescendantNodesAndSelf().OfType<IdentifierNameSyntax>().Where(name => name.Identifier.ValueText == Names.ArgumentResult) ?? []];
    }

    private static INamedTypeSymbol? OwnerOf(IdentifierNameSyntax name, ISymbol member, Compilation compilation)
    {
        var candidates = name.Parent is QualifiedNameSyntax qualified && qualified.Right == name
            ? (compilation.GetSemanticModel(name.SyntaxTree).GetSymbolInfo(qualified.Left).Symbol as INamedTypeSymbol)?.SelfAndBases()
            : member.ContainingType.SelfAndContainers().SelectMany(Symbols.SelfAndBases);
        return candidates?.FirstOrDefault(type => type.CommandAttribute() is not null);
    }
}
