namespace CommandRunner.CodeFixes;

/// <summary>Reshapes a property so that it can be an argument, or removes the attribute.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class PropertyFix() : TextFix(Rules.BadProperty)
{
    private protected override IEnumerable<Edit> Offer(FixSite site)
    {
        if (site.Around<BasePropertyDeclarationSyntax>() is not { } declaration || site.Model.GetDeclaredSymbol(declaration, site.Token) is not { } symbol
            || ArgumentReader.Read(symbol, site.Model.Compilation) is not { } argument)
        {
            yield break;
        }

        if (declaration is PropertyDeclarationSyntax property && Reshape(property, argument.Fault, site) is { } edit && site.Compiles(edit))
        {
            yield return edit;
        }

        foreach (var attribute in new[] { site.Around<AttributeSyntax>(), argument.Attribute!.Syntax() }.OfType<AttributeSyntax>().Where(declaration.Contains))
        {
            yield return new($"Remove [{attribute.Name}]", attribute == site.Around<AttributeSyntax>() ? "Reshape" : "Remove", [.. Change.Remove(attribute)]);
        }
    }

    private static Edit? Reshape(PropertyDeclarationSyntax property, ArgumentFault fault, FixSite site) => (fault, property) switch
    {
        (ArgumentFault.Static, _) => new("Remove 'static'", "Reshape", [.. Change.RemoveModifier(property.Modifiers, SyntaxKind.StaticKeyword), .. AddInit(property, site)]),
        (ArgumentFault.NoSetter, _) when AddInit(property, site) is [_, ..] changes => new("Add 'init'", "Reshape", changes),
        (ArgumentFault.NoGetter, { AccessorList.Accessors: [{ Body: null, ExpressionBody: null } setter] }) => new("Add 'get'", "Reshape", [site.Layout.Before(setter.SpanStart, "get;")]),
        _ => null,
    };

    private static TextChange[] AddInit(PropertyDeclarationSyntax property, FixSite site) => property switch
    {
        { ExpressionBody: { } body } => [Change.Replace(body.ArrowToken, "{ get; init; } =")],
        { AccessorList: { Accessors: [{ Body: null, ExpressionBody: null, Keyword.Text: "get" } getter] } list } =>
            [site.Layout.StartsLine(getter.SpanStart) ? site.Layout.AtEnd(list.OpenBraceToken, list.CloseBraceToken, ["init;"]) : Change.Insert(getter.Span.End, " init;")],
        _ => [],
    };
}
