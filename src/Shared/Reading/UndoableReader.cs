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

    /// <summary>It is an indexer, or the hidden field of a property.</summary>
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

    ReadOnly,

    /// <summary>A field's name is already as its property's would be.</summary>
    NoPropertyName,

    PropertyNameTaken,
    UnusableType,
    OwnerNotPartial,
}

internal static class UndoableReader
{
    public const LanguageVersion CSharp13 = (LanguageVersion)1300;
    public const LanguageVersion CSharp14 = (LanguageVersion)1400;

    public static IEnumerable<ISymbol> MarkedIn(INamedTypeSymbol type) =>
        type.GetMembers().Where(member => member is IPropertySymbol or IFieldSymbol && member.FindAttribute(Names.Runtime, "UndoableAttribute") is not null);

    public static bool CanBePartial(LanguageVersion language, bool hasInitializer) => language >= (hasInitializer ? CSharp14 : CSharp13);

    public static UndoableFault Check(ISymbol member, Compilation compilation)
    {
        var owner = member.ContainingType;
        var fault = member switch
        {
            not (IPropertySymbol { IsIndexer: false } or IFieldSymbol { AssociatedSymbol: null }) => UndoableFault.NotAProperty,
            _ when owner.TypeKind != TypeKind.Class => UndoableFault.OwnerIsNotAClass,
            _ when owner.SelfAndContainers().Any(type => type.IsFileLocal) => UndoableFault.OwnerIsFileLocal,
            { IsStatic: true } => UndoableFault.Static,
            IFieldSymbol field => UndoableField.Check(field, compilation),
            _ => CheckProperty((IPropertySymbol)member, compilation),
        };
        return fault != UndoableFault.None ? fault : new TypeUse(TypeOf(member), member, compilation).Reach switch
        {
            Reach.Unresolved => UndoableFault.DoesNotCompile,
            Reach.Unusable => UndoableFault.UnusableType,
            _ => owner.NonPartialDeclarations().Any() ? UndoableFault.OwnerNotPartial : UndoableFault.None,
        };
    }

    public static ITypeSymbol TypeOf(ISymbol member) => member is IFieldSymbol field ? field.Type : ((IPropertySymbol)member).Type;

    /// <summary>The name of the property that is implemented or generated for a member without a fault.</summary>
    public static string PropertyName(ISymbol member) => member is IFieldSymbol ? UndoableField.PropertyName(member.Name)! : member.Name;

    private static UndoableFault CheckProperty(IPropertySymbol property, Compilation compilation)
    {
        var parts = Initializer.PartsOf(property).ToList();
        return property switch
        {
            not { GetMethod: not null, SetMethod.IsInitOnly: false } => UndoableFault.NoSetter,
            _ when ((CSharpCompilation)compilation).LanguageVersion < CSharp13 => UndoableFault.LanguageTooOld,
            _ when property.IsAbstract || parts.Count == 0 || parts.Exists(part => !part.Modifiers.Any(SyntaxKind.PartialKeyword)) => UndoableFault.NotPartial,
            _ when parts.Exists(HasBody) => UndoableFault.AlreadyImplemented,
            _ when parts is not [{ AccessorList.Accessors.Count: 2 } only] || IsHalfTyped(only, property) => UndoableFault.DoesNotCompile,
            _ => UndoableFault.None,
        };
    }

    private static bool HasBody(PropertyDeclarationSyntax part) =>
        part.ExpressionBody is not null || part.Modifiers.Any(SyntaxKind.ExternKeyword)
        || part.AccessorList?.Accessors.Any(accessor => accessor.Body is not null || accessor.ExpressionBody is not null) == true;

    private static bool IsHalfTyped(PropertyDeclarationSyntax declaration, IPropertySymbol property) =>
        !property.ContainingType.HasSoundName() || !SyntaxFacts.IsValidIdentifier(property.Name) || property.ContainingType.GetMembers(property.Name).Length > 1
        || declaration.GetDiagnostics().Any(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
}
