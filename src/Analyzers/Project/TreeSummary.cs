using System.Runtime.CompilerServices;

namespace CommandRunner.Analyzers;

/// <summary>What a file's syntax alone says. An edit leaves the other files' trees as they are, so their summaries outlive it.</summary>
internal sealed class TreeSummary
{
    private static readonly ConditionalWeakTable<SyntaxTree, TreeSummary> Known = new();

    private readonly Lazy<IReadOnlyList<InvocationExpressionSyntax>> _calls;
    private IReadOnlyList<string>? _asyncHelpers;

    private TreeSummary(SyntaxNode root)
    {
        Types = [.. root.DescendantNodes(node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax or TypeDeclarationSyntax).OfType<TypeDeclarationSyntax>()];
        Candidates = [.. Types.Where(type => type.AttributeLists.Count > 0).Select(type => new CommandCandidate(type))];
        MentionsRunCommand = root.SyntaxTree.GetText().ToString().Contains("RunCommand");
        _calls = new(() => [.. root.DescendantNodes().OfType<InvocationExpressionSyntax>()]);
    }

    public IReadOnlyList<TypeDeclarationSyntax> Types { get; }

    public IReadOnlyList<CommandCandidate> Candidates { get; }

    public bool MentionsRunCommand { get; }

    /// <summary>The names of the functions that call <c>RunCommandAsync</c>.</summary>
    public IReadOnlyList<string> AsyncHelpers => _asyncHelpers ??= !MentionsRunCommand
        ? []
        : [.. _calls.Value.Where(call => call.CalledName()?.Identifier.ValueText == "RunCommandAsync").Select(NameOfFunctionAround).OfType<string>()];

    public static bool IsRunName(string name) => name is "RunCommand" or "RunCommandAsync";

    public static TreeSummary Of(SyntaxTree tree, CancellationToken token) =>
        Known.TryGetValue(tree, out var summary) ? summary : Known.GetValue(tree, key => new(key.GetRoot(token)));

    /// <summary>Binds only the calls whose name is wanted.</summary>
    public IEnumerable<IInvocationOperation> CallsOnProps(Func<string, bool> isWanted, SemanticModel model, CancellationToken token) =>
        Calls(isWanted, model, token).Where(call => call.IsOnProps());

    public IEnumerable<IInvocationOperation> Calls(Func<string, bool> isWanted, SemanticModel model, CancellationToken token) => _calls.Value
        .Where(call => call.CalledName() is { } name && isWanted(name.Identifier.ValueText))
        .Select(call => model.GetOperation(call, token))
        .OfType<IInvocationOperation>();

    private static string? NameOfFunctionAround(SyntaxNode node) => node.Ancestors()
        .Select(outer => (outer as MethodDeclarationSyntax)?.Identifier.ValueText ?? (outer as LocalFunctionStatementSyntax)?.Identifier.ValueText)
        .FirstOrDefault(name => name is not null);
}
