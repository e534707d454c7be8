namespace CommandRunner.CodeFixes;

/// <summary>One way to fix a diagnostic. Fix All applies those of the same <paramref name="Kind"/>.</summary>
internal sealed record Edit(string Title, string Kind, IReadOnlyList<TextChange> Changes)
{
    /// <summary>Changes in any of the project's documents, for an edit that has no <see cref="Changes"/>.</summary>
    public IReadOnlyList<(SyntaxTree Tree, TextChange Change)> Elsewhere { get; init; } = [];
}

/// <summary>A diagnostic in its document.</summary>
internal sealed record FixSite(Diagnostic Diagnostic, SemanticModel Model, SyntaxNode Node, SourceText Text, CancellationToken Token)
{
    public string[] Suggested => Suggestions.Of(Diagnostic);

    public Layout Layout => new(Text);

    public static async Task<FixSite> CreateAsync(Document document, Diagnostic diagnostic, CancellationToken token)
    {
        var model = (await document.GetSemanticModelAsync(token).ConfigureAwait(false))!;
        var root = await model.SyntaxTree.GetRootAsync(token).ConfigureAwait(false);
        var text = await document.GetTextAsync(token).ConfigureAwait(false);
        return new(diagnostic, model, root.FindNode(diagnostic.Location.SourceSpan, getInnermostNodeForTie: true), text, token);
    }

    public T? Around<T>()
        where T : SyntaxNode => Node.FirstAncestorOrSelf<T>();

    public CommandInfo? Command =>
        Around<TypeDeclarationSyntax>() is { } declaration && Model.GetDeclaredSymbol(declaration, Token) is { } type ? CommandReader.Read(type, Model.Compilation, Token) : null;

    /// <summary>A type's name under the usings that apply here.</summary>
    public string NameOf(ITypeSymbol type) => type.ToMinimalDisplayString(Model, Node.SpanStart);

    public string NameOf(string metadataName) => Model.Compilation.GetTypeByMetadataName(metadataName) is { } type ? NameOf(type) : metadataName;

    public string AttributeName(string name) => NameOf($"{Names.Runtime}.{name}Attribute") is var full && full.EndsWith("Attribute", StringComparison.Ordinal) ? full[..^"Attribute".Length] : full;

    public SourceText Apply(IEnumerable<TextChange> changes) => Text.WithChanges(changes.OrderBy(change => change.Span.Start).ThenBy(change => change.Span.Length));

    /// <summary>Whether the document gets no new compiler error. An edit whose result depends on the user's code is offered only then.</summary>
    public bool Compiles(Edit edit)
    {
        var tree = Model.SyntaxTree.WithChangedText(Apply(edit.Changes));
        return HasNoNewErrors(Model, Model.Compilation.ReplaceSyntaxTree(Model.SyntaxTree, tree).GetSemanticModel(tree));
    }

    public bool HasNoNewErrors(SemanticModel before, SemanticModel after)
    {
        var known = Errors(before);
        return Errors(after).All(errors => errors.Count() <= known[errors.Key].Count());
    }

    private ILookup<string, Diagnostic> Errors(SemanticModel model) =>
        model.GetDiagnostics(cancellationToken: Token).Where(problem => problem.DefaultSeverity == DiagnosticSeverity.Error).ToLookup(problem => problem.Id);
}
