using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace CommandRunner.Generators.Tracking;

/// <summary>What a file's syntax alone says. An edit leaves the other files' trees as they are, so this is read once for each.</summary>
internal sealed class SourceFile
{
    private static readonly ConditionalWeakTable<SyntaxTree, SourceFile> Known = new();

    private readonly List<Unit> _units = [];
    private readonly List<(string Alias, string Target)> _aliases = [];
    private readonly List<string> _namespaces = [];
    private readonly List<SyntaxNode> _globals = [];

    private SourceFile(SyntaxTree tree, CancellationToken token)
    {
        Tree = tree;
        Read(tree.GetRoot(token), "");
        GlobalText = string.Join(" ", _globals.SelectMany(node => node.DescendantTokens()).Select(word => word.ValueText));
    }

    public SyntaxTree Tree { get; }

    public IReadOnlyList<Unit> Units => _units;

    /// <summary>Each using alias, with the last part of what it stands for.</summary>
    public IReadOnlyList<(string Alias, string Target)> Aliases => _aliases;

    /// <summary>Its global usings and its assembly's attributes, which bear on every file.</summary>
    public string GlobalText { get; }

    public static SourceFile Of(SyntaxTree tree, CancellationToken token) =>
        Known.TryGetValue(tree, out var file) ? file : Known.GetValue(tree, key => new(key, token));

    public static string LastPart(NameSyntax name) => name switch
    {
        QualifiedNameSyntax qualified => qualified.Right.Identifier.ValueText,
        AliasQualifiedNameSyntax rooted => rooted.Name.Identifier.ValueText,
        _ => ((SimpleNameSyntax)name).Identifier.ValueText,
    };

    /// <summary>Whether the two differ at most in their units.</summary>
    public bool HasSameFrameAs(SourceFile other) =>
        Tree.FilePath == other.Tree.FilePath && Tree.Options.Equals(other.Tree.Options) && GlobalText == other.GlobalText
        && _namespaces.SequenceEqual(other._namespaces);

    private void Read(SyntaxNode container, string path)
    {
        foreach (var child in container.ChildNodes())
        {
            switch (child)
            {
                case BaseNamespaceDeclarationSyntax space:
                    var inner = $"{path}.{space.Name}";
                    _namespaces.Add(inner);
                    Read(space, inner);
                    break;
                case UsingDirectiveSyntax directive:
                    ReadUsing(directive);
                    break;
                case AttributeListSyntax:
                    _globals.Add(child);
                    break;

                // Top-level statements declare the class Program, as a namespace declares its name.
                case GlobalStatementSyntax when !_namespaces.Contains("Program"):
                    _namespaces.Add("Program");
                    break;
                case MemberDeclarationSyntax member and not GlobalStatementSyntax:
                    _units.Add(new(member));
                    break;
            }
        }
    }

    private void ReadUsing(UsingDirectiveSyntax directive)
    {
        if (directive.GlobalKeyword.IsKind(SyntaxKind.GlobalKeyword))
        {
            _globals.Add(directive);
        }

        if (directive is { Alias.Name.Identifier.ValueText: var alias, Name: { } target })
        {
            _aliases.Add((alias, LastPart(target)));
        }
    }
}
