using CommandRunner.Generators.Model;
using CommandRunner.Reading;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace CommandRunner.Generators.Parsing;

internal static class UndoableParser
{
    private const string ComponentModel = "System.ComponentModel";

    public static UndoableModel? Parse(GeneratorAttributeSyntaxContext context)
    {
        var compilation = (CSharpCompilation)context.SemanticModel.Compilation;
        if (context.TargetSymbol is not IPropertySymbol property || UndoableReader.Check(property, compilation) != UndoableFault.None)
        {
            return null;
        }

        var declaration = (PropertyDeclarationSyntax)context.TargetNode;
        return new(
            TypeNames.ModelOf(property.ContainingType),
            property.Name,
            property.Type.TypeKind == TypeKind.Dynamic ? property.Type.ToDisplayString() : TypeNames.Of(new TypeUse(property.Type, property, compilation)),
            string.Join(" ", declaration.Modifiers.Select(modifier => modifier.Text)),
            Accessor(SyntaxKind.GetAccessorDeclaration),
            Accessor(SyntaxKind.SetAccessorDeclaration),
            TypeNames.IsOblivious(property.Type),
            compilation.LanguageVersion >= UndoableReader.CSharp14,
            FindNotifier(property.ContainingType, compilation));

        string Accessor(SyntaxKind kind)
        {
            var accessor = declaration.AccessorList!.Accessors.First(candidate => candidate.IsKind(kind));
            return string.Join(" ", accessor.Modifiers.Append(accessor.Keyword).Select(word => word.Text));
        }
    }

    public static IEnumerable<UndoableOwnerModel> GroupByOwner(IEnumerable<UndoableModel> properties) => properties
        .GroupBy(property => property.Owner)
        .OrderBy(owner => owner.Key.FullName, StringComparer.Ordinal)
        .Select(owner => new UndoableOwnerModel(owner.Key, owner.OrderBy(property => property.Name, StringComparer.Ordinal).ToEquatableArray()));

    /// <summary>Only the class that declares an event can raise it, so an inherited one is raised by the base's usual method.</summary>
    private static NotifierModel? FindNotifier(INamedTypeSymbol owner, Compilation compilation)
    {
        const string Event = "PropertyChanged";
        if (owner.GetMembers(Event) is [IEventSymbol { IsStatic: false, IsAbstract: false, AddMethod.IsImplicitlyDeclared: true } own] && own.Type.Is(ComponentModel, "PropertyChangedEventHandler"))
        {
            return new($"this.{Event}?.Invoke", TakesSender: true, TakesName: false);
        }

        var raiser = owner.SelfAndBases()
            .SelectMany(level => level.GetMembers($"On{Event}").AddRange(level.GetMembers($"Raise{Event}")).AddRange(level.GetMembers($"Notify{Event}")))
            .OfType<IMethodSymbol>()
            .FirstOrDefault(method => method is { IsStatic: false, Arity: 0, Parameters: [{ RefKind: RefKind.None, Type: var type }] }
                && (type.SpecialType == SpecialType.System_String || type.Is(ComponentModel, "PropertyChangedEventArgs"))
                && compilation.IsSymbolAccessibleWithin(method, owner));
        return raiser is null ? null : new($"this.{raiser.Name}", TakesSender: false, raiser.Parameters[0].Type.SpecialType == SpecialType.System_String);
    }
}
