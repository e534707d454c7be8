namespace CommandRunner.Analyzers;

/// <summary>
/// Generators do not see each other's output, so a declaration that is sound to an analyzer may have been skipped.
/// That is told by two things together, since an IDE may also be showing output from before the last edit:
/// our output lacks it, and it names something from a file that looks generated.
/// </summary>
internal static class OtherGenerators
{
    public const string Remedy = "Declare it in an ordinary file, or in another project";

    public static string Problem(string name) => $"'{name}' is made by another source generator, whose output this one cannot see";

    public static IEnumerable<SyntaxNode> OurOutputFor(INamedTypeSymbol type, CancellationToken token) =>
        type.DeclaringSyntaxReferences.Where(part => part.SyntaxTree.IsOurOutput()).Select(part => part.GetSyntax(token));

    /// <summary>The first name in a declaration, outside its bodies, that only another generator defines.</summary>
    public static SimpleNameSyntax? FindName(ISymbol member, DocumentScope document) =>
        member.Declarations<SyntaxNode>().Where(declaration => declaration.SyntaxTree == document.Tree)
            .SelectMany(SignatureOf)
            .OfType<SimpleNameSyntax>()
            .FirstOrDefault(name => document.Model.GetSymbolInfo(name, document.Token).Symbol is { Kind: not SymbolKind.Namespace } symbol && Made(symbol, document));

    public static bool Made(ISymbol symbol, DocumentScope document) =>
        document.Project.Owns(symbol) && symbol.DeclaringSyntaxReferences is { Length: > 0 } parts
        && parts.All(part => part.SyntaxTree != document.Tree && IsTheirs(part.SyntaxTree));

    /// <summary>The compiler puts a generator's files in a folder named after its assembly, then one named after its class.</summary>
    public static bool IsTheirs(SyntaxTree tree) =>
        !tree.IsOurOutput() && tree.FilePath.Split('/', '\\') is [.., _, var folder, var file] path
        && (file.EndsWith(".g.cs", StringComparison.Ordinal) || folder.EndsWith("Generator", StringComparison.Ordinal) || path.Contains("obj") || (path.Length == 3 && !Path.IsPathRooted(tree.FilePath)));

    private static IEnumerable<SyntaxNode> SignatureOf(SyntaxNode declaration) =>
        declaration is TypeDeclarationSyntax type ? type.PrimaryParameters?.DescendantNodes() ?? [] : declaration.DescendantNodes(IsOutsideBody);

    private static bool IsOutsideBody(SyntaxNode node) => node is not (BlockSyntax or ArrowExpressionClauseSyntax or EqualsValueClauseSyntax or AccessorListSyntax);
}
