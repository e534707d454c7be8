using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace CommandRunner.Reading;

/// <summary>Reads a property's getter, for where it keeps its value.</summary>
internal static class BackingField
{
    /// <summary>The field, of the property's own class and type, that the getter returns as it is.</summary>
    public static IFieldSymbol? Of(ISymbol member)
    {
        if (member is not IPropertySymbol property || NameIn(ReturnedBy(GetterOf(property))) is not { } name)
        {
            return null;
        }

        return property.ContainingType.GetMembers(name) is [IFieldSymbol field] && field.Type.IsSame(property.Type) ? field : null;
    }

    /// <summary>The body of a getter that does more than return the compiler's field, or what its base has.</summary>
    public static SyntaxNode? ComputedGetterOf(ISymbol property) =>
        GetterOf(property) is { } body && NameIn(ReturnedBy(body)) != "field" && !body.DescendantNodes().OfType<BaseExpressionSyntax>().Any()
            ? body
            : null;

    /// <summary>The name in <c>name</c> or <c>this.name</c>.</summary>
    public static string? NameIn(ExpressionSyntax? expression) => expression switch
    {
        MemberAccessExpressionSyntax { Expression: ThisExpressionSyntax or BaseExpressionSyntax } access => access.Name.Identifier.ValueText,
        IdentifierNameSyntax name => name.Identifier.ValueText,

        // The oldest supported compiler has no node for the keyword.
        not null when expression.ToString() == "field" => "field",
        _ => null,
    };

    private static SyntaxNode? GetterOf(ISymbol property)
    {
        if (property.DeclaringSyntaxReferences is not [var reference, ..] || reference.GetSyntax() is not PropertyDeclarationSyntax declaration)
        {
            return null;
        }

        var getter = declaration.AccessorList?.Accessors.FirstOrDefault(accessor => accessor.Keyword.ValueText == "get");
        return (SyntaxNode?)getter?.ExpressionBody ?? getter?.Body;
    }

    private static ExpressionSyntax? ReturnedBy(SyntaxNode? body) => body switch
    {
        ArrowExpressionClauseSyntax arrow => arrow.Expression,
        BlockSyntax { Statements: [ReturnStatementSyntax only] } => only.Expression,
        _ => null,
    };
}
