namespace CommandRunner.Analyzers;

/// <summary>The document in view: what it declares, and where its diagnostics go.</summary>
internal sealed class DocumentScope(SyntaxNodeAnalysisContext context)
{
    public SemanticModel Model => context.SemanticModel;

    public SyntaxTree Tree => Model.SyntaxTree;

    public Compilation Compilation => Model.Compilation;

    public CancellationToken Token => context.CancellationToken;

    public ProjectScope Project { get; } = ProjectScope.Of(context.SemanticModel.Compilation);

    public TreeSummary Summary => TreeSummary.Of(Tree, Token);

    public IEnumerable<INamedTypeSymbol> Types =>
        Summary.Types.Select(type => Model.GetDeclaredSymbol(type, Token)).OfType<INamedTypeSymbol>().Distinct<INamedTypeSymbol>(SymbolEqualityComparer.Default);

    /// <summary>The commands with a part in this document.</summary>
    public IEnumerable<CommandInfo> Commands => Types.Select(type => Project.Read(type, Token)).OfType<CommandInfo>();

    /// <summary>A static class has its one message, and no member of it could be right.</summary>
    public IEnumerable<CommandInfo> CommandsWithMembers => Commands.Where(command => !command.Type.IsStatic);

    public bool Declares(ISymbol symbol) => symbol.NameLocation().SourceTree == Tree;

    /// <summary>The command whose own code this is; a nested class is not.</summary>
    public CommandInfo? CommandAround(SyntaxNode node) =>
        node.FirstAncestorOrSelf<TypeDeclarationSyntax>() is { } declaration && Model.GetDeclaredSymbol(declaration, Token) is { } type ? Project.Read(type, Token) : null;

    public void Report(DiagnosticDescriptor rule, Location location, params object[] details) => Suggest(rule, location, [], details);

    /// <summary>Reports with the names that a fix may offer, best first.</summary>
    public void Suggest(DiagnosticDescriptor rule, Location location, IEnumerable<string> suggestions, params object[] details) =>
        Report(Diagnostic.Create(rule, location, Suggestions.Pack(suggestions), details));

    /// <summary>A class may be spread over files. Each reports its own share, so nothing is said twice.</summary>
    public void Report(Diagnostic diagnostic)
    {
        if (diagnostic.Location.SourceTree == Tree)
        {
            context.ReportDiagnostic(diagnostic);
        }
    }

    public bool IsTurnedOff(DiagnosticDescriptor rule)
    {
        var configured = Compilation.Options.SyntaxTreeOptionsProvider;
        var isSet = Compilation.Options.SpecificDiagnosticOptions.TryGetValue(rule.Id, out var level)
            || configured?.TryGetDiagnosticValue(Tree, rule.Id, Token, out level) == true
            || configured?.TryGetGlobalDiagnosticValue(rule.Id, Token, out level) == true;
        return isSet && level is ReportDiagnostic.Suppress or ReportDiagnostic.Hidden;
    }
}
