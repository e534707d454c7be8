using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace CommandRunner.Reading;

/// <summary>Finds the doc comment that describes a symbol: its own, a record's for its parameter, or the one that it inherits.</summary>
internal static class Descriptions
{
    /// <summary>References can form a circle.</summary>
    private const int LongestChain = 8;

    private static readonly Regex InheritDoc = new("""<inheritdoc\b(?:[^>]*?\bcref\s*=\s*["'](?:\w:)?(?<cref>[^"'(]*))?""", RegexOptions.CultureInvariant);

    public static string Of(ISymbol symbol, Compilation compilation) => Of(symbol, compilation, LongestChain);

    /// <summary>The declaration that asks to inherit its comment, if any.</summary>
    public static SyntaxNode? Inheriting(ISymbol symbol) =>
        symbol.Declarations<SyntaxNode>().FirstOrDefault(declaration => Summary.CommentOf(declaration).Contains("<inheritdoc"));

    private static string Of(ISymbol symbol, Compilation compilation, int linksLeft)
    {
        // A compiler is given no comments of other projects, but a base keeps its descriptions in its stand-ins.
        if (!symbol.ContainingAssembly.IsSame(compilation.Assembly))
        {
            return InheritedMembers.DescriptionOf(symbol) ?? Summary.InXml(symbol.GetDocumentationCommentXml() ?? "");
        }

        if (Annotations.ParameterOf(symbol) is not null)
        {
            var comments = symbol.ContainingType.Declarations<SyntaxNode>().Select(part => Summary.OfParameter(part, symbol.Name));
            return comments.FirstOrDefault(text => text.Length > 0) ?? "";
        }

        var own = Summary.Of(symbol);
        if (own.Length > 0 || linksLeft == 0 || Inheriting(symbol) is not { } declaration)
        {
            return own;
        }

        var reference = InheritDoc.Match(Summary.CommentOf(declaration)).Groups["cref"];
        var sources = reference.Success ? Resolve(reference.Value, declaration, compilation) : Ancestors(symbol);
        return sources.Select(source => Of(source.OriginalDefinition, compilation, linksLeft - 1)).FirstOrDefault(text => text.Length > 0) ?? "";
    }

    /// <summary>With documentation off the compiler binds no reference, so it is bound as an expression.</summary>
    private static IEnumerable<ISymbol> Resolve(string reference, SyntaxNode declaration, Compilation compilation)
    {
        var name = SyntaxFactory.ParseExpression(reference.Replace('{', '<').Replace('}', '>'));
        var model = compilation.GetSemanticModel(declaration.SyntaxTree);
        var inside = declaration.FirstAncestorOrSelf<TypeDeclarationSyntax>()?.OpenBraceToken.Span.End ?? 0;
        var position = Math.Max(inside, declaration.SpanStart);
        if (name is MemberAccessExpressionSyntax access
            && model.GetSpeculativeSymbolInfo(position, access.Expression, SpeculativeBindingOption.BindAsExpression).Symbol is INamedTypeSymbol owner)
        {
            return owner.SelfAndBases().Concat(owner.AllInterfaces).SelectMany(level => level.GetMembers(access.Name.Identifier.ValueText));
        }

        var found = model.GetSpeculativeSymbolInfo(position, name, SpeculativeBindingOption.BindAsExpression);
        return found.Symbol is { } symbol ? [symbol] : found.CandidateSymbols.ToList();
    }

    private static IEnumerable<ISymbol> Ancestors(ISymbol symbol)
    {
        if (symbol is INamedTypeSymbol type)
        {
            return type.SelfAndBases().Skip(1).Where(level => level.SpecialType != SpecialType.System_Object).Concat(type.AllInterfaces);
        }

        var owner = symbol.ContainingType;
        var inBases = owner.SelfAndBases().Skip(1).SelectMany(level => level.GetMembers(symbol.Name));
        return inBases.Concat(owner.AllInterfaces.SelectMany(face => face.GetMembers(symbol.Name))).Where(member => member.Kind == symbol.Kind);
    }
}
