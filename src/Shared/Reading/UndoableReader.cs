using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace CommandRunner.Reading;

/// <summary>Why an <c>[Undoable]</c> member gets no implementation.</summary>
internal enum UndoableFault
{
    None,

    /// <summary>The compiler has its own error here.</summary>
    DoesNotCompile,

    NotAProperty,

    /// <summary>Undo would edit a copy of a struct, and an interface holds no value.</summary>
    OwnerIsNotAClass,

    OwnerIsFileLocal,
    Static,

    /// <summary>It lacks <c>get</c> or <c>set</c>; <c>init</c> could not be undone.</summary>
    NoSetter,

    NotPartial,
    AlreadyImplemented,

    /// <summary>Partial properties came with C# 13.</summary>
    LanguageTooOld,

    UnusableType,
    OwnerNotPartial,
}

internal static class UndoableReader
{
    public const LanguageVersion CSharp13 = (LanguageVersion)1300;
    public const LanguageVersion CSharp14 = (LanguageVersion)1400;

    public static IEnumerable<ISymbol> MarkedIn(INamedTypeSymbol type) =>
        type.GetMembers().Where(member => member is IPropertySymbol or IFieldSymbol && member.FindAttribute(Names.Runtime, "UndoableAttribute") is not null);

    public static UndoableFault Check(ISymbol member, Compilation compilation)
    {
        if (member is not IPropertySymbol { IsIndexer: false } property)
        {
            return UndoableFault.NotAProperty;
        }

        var owner = property.ContainingType;
        var parts = Initializer.PartsOf(property).ToList();
        return owner.TypeKind != TypeKind.Class ? UndoableFault.OwnerIsNotAClass
            : owner.SelfAndContainers().Any(type => type.IsFileLocal) ? UndoableFault.OwnerIsFileLocal
            : property.IsStatic ? UndoableFault.Static
            : property is not { GetMethod: not null, SetMethod.IsInitOnly: false } ? UndoableFault.NoSetter
            : property.IsAbstract || parts.Count == 0 || parts.Exists(part => !part.Modifiers.Any(SyntaxKind.PartialKeyword)) ? UndoableFault.NotPartial
            : parts.Exists(HasBody) ? UndoableFault.AlreadyImplemented
            : ((CSharpCompilation)compilation).LanguageVersion < CSharp13 ? UndoableFault.LanguageTooOld
            : parts is not [{ AccessorList.Accessors.Count: 2 } only] || IsHalfTyped(only, property) ? UndoableFault.DoesNotCompile
            : new TypeUse(property.Type, property, compilation).Reach switch
            {
                Reach.Unresolved => UndoableFault.DoesNotCompile,
                Reach.Unusable => UndoableFault.UnusableType,
                _ => owner.NonPartialDeclarations().Any() ? UndoableFault.OwnerNotPartial : UndoableFault.None,
            };
    }

    private static bool HasBody(PropertyDeclarationSyntax part) =>
        part.ExpressionBody is not null || part.Modifiers.Any(SyntaxKind.ExternKeyword)
        || part.AccessorList?.Accessors.Any(accessor => accessor.Body is not null || accessor.ExpressionBody is not null) == true;

    private static bool IsHalfTyped(PropertyDeclarationSyntax declaration, IPropertySymbol property) =>
        !property.ContainingType.HasSoundName() || !SyntaxFacts.IsValidIdentifier(property.Name) || property.ContainingType.GetMembers(property.Name).Length > 1
        || declaration.GetDiagnostics().Any(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
}
