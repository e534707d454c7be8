using CommandRunner.Generators.Model;
using CommandRunner.Reading;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace CommandRunner.Generators.Parsing;

internal static class UndoableParser
{
    public static UndoableModel? Parse(Target target)
    {
        var compilation = (CSharpCompilation)target.Model.Compilation;
        var member = target.Symbol;
        if (UndoableReader.Check(member, compilation) != UndoableFault.None)
        {
            return null;
        }

        var (owner, name, type) = (member.ContainingType, UndoableReader.PropertyName(member), UndoableReader.TypeOf(member));
        var declaration = target.Node as PropertyDeclarationSyntax;
        return new(
            TypeNames.ModelOf(owner),
            name,
            NameOf(type, member, compilation),
            declaration is null ? AccessFor(member, type, compilation) : Words(declaration.Modifiers),
            Accessor(SyntaxKind.GetAccessorDeclaration) ?? "get",
            Accessor(SyntaxKind.SetAccessorDeclaration) ?? "set",
            new NotifiersModel(ParseNotifier(owner, NotifierReader.Changing, compilation), ParseNotifier(owner, NotifierReader.Changed, compilation)))
        {
            Field = member is IFieldSymbol ? Code.Identifier(member.Name) : null,
            IsOblivious = TypeNames.IsOblivious(type),
            HasFieldKeyword = compilation.LanguageVersion >= UndoableReader.CSharp14,
            IsOverridable = (member.IsVirtual || member.IsOverride) && !member.IsSealed && !owner.IsSealed,
            OnChanged = ParseChangedMethod(owner, name, type, compilation),
        };

        string? Accessor(SyntaxKind kind) => declaration?.AccessorList!.Accessors.First(candidate => candidate.IsKind(kind)) is { } accessor
            ? Words(accessor.Modifiers.Append(accessor.Keyword))
            : null;
    }

    public static IEnumerable<UndoableOwnerModel> GroupByOwner(IEnumerable<UndoableModel> properties) => properties
        .GroupBy(property => property.Owner)
        .OrderBy(owner => owner.Key.FullName, StringComparer.Ordinal)
        .Select(owner => new UndoableOwnerModel(owner.Key, owner.OrderBy(property => property.Name, StringComparer.Ordinal).ToEquatableArray()));

    /// <summary>A field's property is as public as its type lets it be.</summary>
    private static string AccessFor(ISymbol field, ITypeSymbol type, Compilation compilation) => new TypeUse(type, field, compilation).Reach switch
    {
        Reach.Hidden => SyntaxFacts.GetText(field.DeclaredAccessibility),
        Reach.Internal when TypeUse.ReachOf(field.ContainingType) == Reach.Public => "internal",
        _ => "public",
    };

    private static string Words(IEnumerable<SyntaxToken> tokens) => string.Join(" ", tokens.Select(token => token.Text));

    private static string NameOf(ITypeSymbol type, ISymbol member, Compilation compilation) =>
        type.TypeKind == TypeKind.Dynamic ? type.ToDisplayString() : TypeNames.Of(new TypeUse(type, member, compilation));

    private static NotifierModel? ParseNotifier(INamedTypeSymbol owner, string eventName, Compilation compilation) =>
        NotifierReader.Find(owner, eventName, compilation) is { } notifier
            ? new(eventName, notifier.Method, notifier.TakesName, NeedsStandIn: !notifier.IsOpenToHeirs && !owner.IsSealed)
            : null;

    /// <summary>It is declared only if it is implemented. An empty one would swallow calls meant for a method of that name further out.</summary>
    private static ChangedMethodModel? ParseChangedMethod(INamedTypeSymbol owner, string property, ITypeSymbol type, Compilation compilation)
    {
        var name = Hooks.ChangedHookOf(property);
        foreach (var method in owner.GetMembers(name).OfType<IMethodSymbol>())
        {
            var fits = method is { IsStatic: false, ReturnsVoid: true, Arity: 0, Parameters: [{ RefKind: RefKind.None } value] } && value.Type.IsSame(type);
            if (!fits || method.Declarations<MethodDeclarationSyntax>().FirstOrDefault() is not { } syntax || !syntax.Modifiers.Any(SyntaxKind.PartialKeyword))
            {
                continue;
            }

            // Both parts must agree in their modifiers, and in the parameter's name and nullability.
            var parameter = method.Parameters[0];
            var modifiers = Words(syntax.Modifiers.Where(modifier => !modifier.IsKind(SyntaxKind.AsyncKeyword)));
            var declaration = $"{modifiers} void {name}({NameOf(parameter.Type, parameter, compilation)} {Code.Identifier(parameter.Name)});";
            return new(name, method.IsPartialDefinition ? null : declaration, TypeNames.IsOblivious(parameter.Type));
        }

        return null;
    }
}
