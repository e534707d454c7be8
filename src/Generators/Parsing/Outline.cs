using System.Runtime.CompilerServices;
using System.Security.Cryptography;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace CommandRunner.Generators.Parsing;

/// <summary>
/// All of a compilation but the bodies that no model depends on, which are those that hold no default. While the outline stays the same,
/// a declaration that was not edited keeps its model, and nothing of it has to be bound again.
/// </summary>
internal sealed class Outline
{
    private static readonly ConditionalWeakTable<Compilation, Outline> OfCompilation = new();
    private static readonly ConditionalWeakTable<SyntaxTree, FileOutline> OfFile = new();

    private readonly CompilationOptions _options;
    private readonly string? _assemblyName;
    private readonly WeakReference<MetadataReference>[] _references;
    private readonly FileOutline[] _files;

    /// <summary>The last other outline that this was compared with, and the answer. Every declaration asks the same question.</summary>
    private Tuple<WeakReference<Outline>, bool>? _lastComparison;

    private Outline(Compilation compilation)
    {
        // Options also point at the analyzer configuration, which no model reads, and which may be new each time.
        _options = compilation.Options.WithSyntaxTreeOptionsProvider(null);
        _assemblyName = compilation.AssemblyName;
        _references = [.. compilation.References.Select(reference => new WeakReference<MetadataReference>(reference))];
        _files = [.. compilation.SyntaxTrees.Select(tree => OfFile.GetValue(tree, static key => new(key.FilePath, key.Options, HashWithoutBodies(key))))];

        // Until these are bound, the compiler searches every file for them each time it checks whether a name is obsolete.
        _ = (compilation.Assembly.GetAttributes(), compilation.SourceModule.GetAttributes());
    }

    public static Outline Of(Compilation compilation) => OfCompilation.GetValue(compilation, static key => new(key));

    public bool IsSameAs(Outline other)
    {
        if (_lastComparison is { } last && last.Item1.TryGetTarget(out var compared) && compared == other)
        {
            return last.Item2;
        }

        var isSame = _assemblyName == other._assemblyName && _options.Equals(other._options) && _files.SequenceEqual(other._files)
            && _references.Length == other._references.Length && _references.Zip(other._references, IsSameReference).All(same => same);
        _lastComparison = new(new(other), isSame);
        return isSame;
    }

    private static bool IsSameReference(WeakReference<MetadataReference> one, WeakReference<MetadataReference> other) =>
        one.TryGetTarget(out var first) && other.TryGetTarget(out var second) && ReferenceEquals(first, second);

    private static string HashWithoutBodies(SyntaxTree tree)
    {
        var (text, outline, copied) = (tree.GetText().ToString(), new StringBuilder(), 0);
        foreach (var body in tree.GetRoot().DescendantNodes(MayHoldBodies).Where(node => node is BlockSyntax or ArrowExpressionClauseSyntax && !node.ContainsDirectives))
        {
            outline.Append(text, copied, body.SpanStart - copied).Append('\0');
            copied = body.Span.End;
        }

        using var hash = SHA256.Create();
        return Convert.ToBase64String(hash.ComputeHash(Encoding.Unicode.GetBytes(outline.Append(text, copied, text.Length - copied).ToString())));
    }

    /// <summary>Initializers are not looked into, since they are repeated in generated code, lambdas and all.</summary>
    private static bool MayHoldBodies(SyntaxNode node) => node switch
    {
        BaseFieldDeclarationSyntax or GlobalStatementSyntax => false,
        CompilationUnitSyntax or AccessorListSyntax or AccessorDeclarationSyntax or MemberDeclarationSyntax => !MayHoldDefault(node),
        _ => false,
    };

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

    private sealed record FileOutline(string Path, ParseOptions Options, string Hash);
}
