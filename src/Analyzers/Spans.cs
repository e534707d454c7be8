namespace CommandRunner.Analyzers;

/// <summary>Finds the smallest span to underline. Each falls back to something wider, since the code may be half typed.</summary>
internal static class Spans
{
    public static Location NameLocation(this ISymbol symbol) =>
        symbol.Locations.FirstOrDefault(location => location.SourceTree?.IsOurOutput() == false) ?? Location.None;

    /// <summary>The name in the part that has the attribute.</summary>
    public static Location ClassLocation(this CommandHeader command) =>
        command.Attribute.Syntax()?.FirstAncestorOrSelf<TypeDeclarationSyntax>()?.Identifier.GetLocation() ?? command.Type.NameLocation();

    /// <summary>Where the command gets its name: in the attribute, or from the class.</summary>
    public static Location NameLocation(this CommandHeader command) =>
        command.Attribute.FirstText() == command.Name && command.Attribute.Values() is [var name, ..] ? name.GetLocation() : command.ClassLocation();

    public static Location TypeLocation(this ISymbol member) => member.Declarations<SyntaxNode>().FirstOrDefault() switch
    {
        ParameterSyntax { Type: { } type } => type.GetLocation(),
        MethodDeclarationSyntax method => method.ReturnType.GetLocation(),
        BasePropertyDeclarationSyntax property => property.Type.GetLocation(),
        _ => member.NameLocation(),
    };

    public static Location ModifierLocation(this ISymbol member, SyntaxKind kind) =>
        member.Declarations<MemberDeclarationSyntax>().SelectMany(declaration => declaration.Modifiers).Where(modifier => modifier.IsKind(kind))
            .Select(modifier => modifier.GetLocation()).FirstOrDefault() ?? member.NameLocation();

    public static AttributeSyntax? Syntax(this AttributeData attribute) => attribute.ApplicationSyntaxReference?.GetSyntax() as AttributeSyntax;

    public static Location NameLocation(this AttributeData attribute) => attribute.Syntax()?.Name.GetLocation() ?? Location.None;

    public static AttributeArgumentSyntax? OptionSyntax(this AttributeData attribute, string name) =>
        attribute.Syntax()?.ArgumentList?.Arguments.FirstOrDefault(argument => argument.NameEquals?.Name.Identifier.ValueText == name);

    /// <summary>What the attribute's constructor is passed, with an array spread out.</summary>
    public static IReadOnlyList<ExpressionSyntax> Values(this AttributeData attribute)
    {
        var values = attribute.Syntax()?.ArgumentList?.Arguments.Where(argument => argument.NameEquals is null).Select(argument => argument.Expression).ToList() ?? [];
        return values is [var only] && Elements(only) is { Count: > 0 } elements ? elements : values;
    }

    public static IReadOnlyList<ExpressionSyntax> Elements(ExpressionSyntax? array) => array switch
    {
        { IsCollection: true } => [.. array.CollectionItems],
        ArrayCreationExpressionSyntax { Initializer: { } initializer } => initializer.Expressions,
        ImplicitArrayCreationExpressionSyntax implicitArray => implicitArray.Initializer.Expressions,
        _ => Array.Empty<ExpressionSyntax>(),
    };

    /// <summary>The method's name in a call.</summary>
    public static SimpleNameSyntax? CalledName(this InvocationExpressionSyntax call) => call.Expression switch
    {
        MemberAccessExpressionSyntax access => access.Name,
        MemberBindingExpressionSyntax binding => binding.Name,
        var other => other as SimpleNameSyntax,
    };
}
