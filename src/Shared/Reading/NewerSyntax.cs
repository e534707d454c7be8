using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace CommandRunner.Reading;

/// <summary>What later compilers know, read through the API of the oldest one that we serve.</summary>
internal static class NewerSyntax
{
    public const LanguageVersion CSharp11 = (LanguageVersion)1100;

    private const SyntaxKind CollectionExpression = (SyntaxKind)9076;
    private const SyntaxKind ExpressionElement = (SyntaxKind)9077;

    extension(INamedTypeSymbol type)
    {
        /// <summary>Such a type's name in metadata starts with its file's, in angle brackets.</summary>
        public bool IsFileLocal => type is { ContainingType: null, MetadataName: ['<', ..], Name: [not '<', ..] };
    }

    extension(TypeDeclarationSyntax type)
    {
        public ParameterListSyntax? PrimaryParameters => type.ChildNodes().OfType<ParameterListSyntax>().FirstOrDefault();
    }

    extension(UsingDirectiveSyntax directive)
    {
        /// <summary>An alias may stand for any type, such as a tuple, which has no name.</summary>
        public TypeSyntax NamespaceOrType => directive.ChildNodes().OfType<TypeSyntax>().Last();
    }

    extension(ExpressionSyntax expression)
    {
        public bool IsCollection => expression.IsKind(CollectionExpression);

        /// <summary>The items of a collection expression, without those that are spread.</summary>
        public IEnumerable<ExpressionSyntax> CollectionItems =>
            expression.ChildNodes().Where(element => element.IsKind(ExpressionElement)).SelectMany(element => element.ChildNodes()).OfType<ExpressionSyntax>();
    }
}
