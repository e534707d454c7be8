using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace CommandRunner.Generators.Tracking;

/// <summary>A type that is declared directly in a namespace, with all that is nested in it. Other code can reach it only by one of its names.</summary>
internal sealed class Unit
{
    private const string AttributeSuffix = "Attribute";

    private readonly MemberDeclarationSyntax _declaration;
    private string? _outline;
    private int[]? _mentions;

    public Unit(MemberDeclarationSyntax declaration)
    {
        _declaration = declaration;
        var name = NameOf(declaration);
        var extensions = declaration is ClassDeclarationSyntax type ? ExtensionsIn(type).ToList() : [];
        string[] names = name.EndsWith(AttributeSuffix, StringComparison.Ordinal) ? [name, name[..^AttributeSuffix.Length]] : [name];
        Names = [.. names.Concat(extensions.Select(NameOf)).Select(Words.Hash)];
        IsUsedWithoutName = extensions.Count > 0 || declaration.Ancestors().OfType<BaseNamespaceDeclarationSyntax>().Any(IsOfBaseLibrary);
        Attributed = [.. declaration.DescendantNodesAndSelf(node => node is TypeDeclarationSyntax).OfType<MemberDeclarationSyntax>().Where(HasAttributes)];
    }

    /// <summary>The hashes of its own name, and of its extension members'.</summary>
    public int[] Names { get; }

    /// <summary>Whether the compiler may pick it for code that does not name it, as it does an extension <c>Add</c> or a type in <c>System</c>.</summary>
    public bool IsUsedWithoutName { get; }

    public MemberDeclarationSyntax[] Attributed { get; }

    /// <summary>All that a model may read of it: its text but for the bodies, under its namespaces, usings and directives.</summary>
    public string Outline => _outline ??= WriteOutline();

    /// <summary>The hashes of the words in its outline, which include every name that it refers to.</summary>
    public int[] Mentions => _mentions ??= Words.In(Outline);

    private static bool HasAttributes(MemberDeclarationSyntax member) => member.AttributeLists.Count > 0;

    private static bool IsOfBaseLibrary(BaseNamespaceDeclarationSyntax space) => space.Name.GetFirstToken().ValueText == "System";

    private static string NameOf(MemberDeclarationSyntax member) => member switch
    {
        BaseTypeDeclarationSyntax type => type.Identifier.ValueText,
        DelegateDeclarationSyntax callback => callback.Identifier.ValueText,
        MethodDeclarationSyntax method => method.Identifier.ValueText,
        PropertyDeclarationSyntax property => property.Identifier.ValueText,
        _ => "",
    };

    /// <summary>An extension block is a type declaration with no name.</summary>
    private static IEnumerable<MemberDeclarationSyntax> ExtensionsIn(ClassDeclarationSyntax type) => type.Members.SelectMany(member => member switch
    {
        MethodDeclarationSyntax { ParameterList.Parameters: [var first, ..] } when first.Modifiers.Any(SyntaxKind.ThisKeyword) => [member],
        TypeDeclarationSyntax { Identifier.Span.IsEmpty: true } block => block.Members,
        _ => Enumerable.Empty<MemberDeclarationSyntax>(),
    });

    /// <summary>Initializers are not looked into, since they are repeated in generated code, lambdas and all.</summary>
    private static bool MayHoldBodies(SyntaxNode node) =>
        node is AccessorListSyntax or AccessorDeclarationSyntax or (MemberDeclarationSyntax and not BaseFieldDeclarationSyntax) && !MayHoldDefault(node);

    /// <summary>A constructor, or the getter of what may be an argument, in what may be a command.</summary>
    private static bool MayHoldDefault(SyntaxNode node)
    {
        var member = node switch
        {
            ConstructorDeclarationSyntax => node,
            AccessorDeclarationSyntax { Keyword.Text: "get", Parent.Parent: PropertyDeclarationSyntax property }
                when property.AttributeLists.Count > 0 || property.Modifiers.Any(SyntaxKind.OverrideKeyword) => property,
            _ => null,
        };
        return member?.Parent is TypeDeclarationSyntax type && type.Modifiers.Any(SyntaxKind.PartialKeyword);
    }

    private string WriteOutline()
    {
        var outline = new StringBuilder();
        WriteSurroundings(outline);
        var (text, start, copied) = (_declaration.ToFullString(), _declaration.FullSpan.Start, 0);
        var bodies = _declaration.DescendantNodes(MayHoldBodies).Where(node => node is BlockSyntax or ArrowExpressionClauseSyntax && !node.ContainsDirectives);
        foreach (var body in bodies)
        {
            outline.Append(text, copied, body.SpanStart - start - copied).Append('\0');
            copied = body.Span.End - start;
        }

        outline.Append(text, copied, text.Length - copied);

        // A name that is written with escapes is the same name.
        if (text.Contains("\\u") || text.Contains("\\U"))
        {
            outline.Append(string.Concat(_declaration.DescendantTokens().Where(word => word.IsKind(SyntaxKind.IdentifierToken))
                .Select(word => $" {word.ValueText}")));
        }

        return outline.ToString();
    }

    private void WriteSurroundings(StringBuilder outline)
    {
        foreach (var outer in _declaration.Ancestors())
        {
            var header = outer.ChildNodes().TakeWhile(child => child is not MemberDeclarationSyntax).Where(child => child is not AttributeListSyntax);
            outline.Append(string.Join(" ", header.SelectMany(child => child.DescendantTokens()).Select(word => word.ValueText))).Append('\0');
        }

        // A doc comment may start on the line of whatever comes before.
        outline.Append(_declaration.GetFirstToken().GetPreviousToken().TrailingTrivia.ToFullString());

        var directive = _declaration.SyntaxTree.GetCompilationUnitRoot().GetFirstDirective();
        for (; directive is not null && directive.SpanStart < _declaration.FullSpan.Start; directive = directive.GetNextDirective())
        {
            outline.Append(directive).Append('\0');
        }
    }
}
