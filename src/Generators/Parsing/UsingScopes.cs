using CommandRunner.Generators.Model;
using CommandRunner.Reading;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace CommandRunner.Generators.Parsing;

/// <summary>The usings around a declaration, each at its own level, since the level decides what a name means.</summary>
internal static class UsingScopes
{
    public static EquatableArray<UsingScopeModel> Around(SyntaxNode declaration, SemanticModel model, CancellationToken token)
    {
        return declaration.Ancestors().Reverse().Select(scope => scope switch
        {
            CompilationUnitSyntax file => new UsingScopeModel(null, Directives(file.Externs, file.Usings)),
            BaseNamespaceDeclarationSyntax space => new UsingScopeModel(string.Concat(space.Name.DescendantTokens().Select(word => word.Text)), Directives(space.Externs, space.Usings)),
            _ => null,
        }).OfType<UsingScopeModel>().ToEquatableArray();

        EquatableArray<string> Directives(SyntaxList<ExternAliasDirectiveSyntax> externs, SyntaxList<UsingDirectiveSyntax> usings) =>
            externs.Select(directive => $"extern alias {Code.Identifier(directive.Identifier.ValueText)};")
                .Concat(usings.Where(CanRepeat).Select(directive => directive.ToString())).Distinct().ToEquatableArray();

        bool CanRepeat(UsingDirectiveSyntax directive) =>
            !directive.GlobalKeyword.IsKind(SyntaxKind.GlobalKeyword) && !directive.ContainsDiagnostics && model.GetSymbolInfo(directive.NamespaceOrType, token).Symbol switch
            {
                INamespaceSymbol => !directive.StaticKeyword.IsKind(SyntaxKind.StaticKeyword),
                ITypeSymbol type => (directive.Alias is not null || directive.StaticKeyword.IsKind(SyntaxKind.StaticKeyword))
                    && type is not ({ TypeKind: TypeKind.Error } or INamedTypeSymbol { IsFileLocal: true } or { ContainingType.IsFileLocal: true }),
                _ => false,
            };
    }
}
