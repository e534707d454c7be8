using System.Reflection;
using CommandRunner.CodeFixes;
using CommandRunner.Generators;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace CommandRunner.Analyzers.Tests;

/// <summary>Applies fixes in a workspace that runs the generator, as an IDE's light bulb does.</summary>
internal static class Editor
{
    private static readonly AnalyzerFileReference Generator = new(typeof(CommandGenerator).Assembly.Location, new Loader());

    public static IReadOnlyList<CodeFixProvider> Fixes { get; } = [.. Live.AllOf<CodeFixProvider>(typeof(TextFix))];

    /// <summary>Applies one fix to the first diagnostic, or Fix All, and checks that the result compiles without that rule's message.</summary>
    public static async Task<string> Fix(string source, string id, int choice = 0, bool all = false) =>
        (await (await Fix(Open(source), id, choice, all)).GetTextAsync()).ToString();

    public static async Task<Document> Fix(Document document, string id, int choice = 0, bool all = false)
    {
        var diagnostics = await Find(document, id);
        Assert.NotEmpty(diagnostics);
        var offers = await Offers(document, diagnostics[0]);
        Assert.True(offers.Count > choice, $"{offers.Count} fixes for {diagnostics[0]}");
        var (provider, action) = offers[choice];
        if (all)
        {
            var context = new FixAllContext(document, provider, FixAllScope.Solution, action.EquivalenceKey, [id], new Known(diagnostics), default);
            action = (await provider.GetFixAllProvider()!.GetFixAsync(context))!;
        }

        document = (await Apply(action)).GetDocument(document.Id)!;
        var text = (await document.GetTextAsync()).ToString();
        var problems = Live.Errors((await document.Project.GetCompilationAsync())!).Concat(await Find(document, id)).ToList();
        Assert.True(problems.Count == 0, $"{text}\n{string.Join('\n', problems)}");
        return document;
    }

    public static async Task<List<string>> Titles(string source, string id)
    {
        var document = Open(source);
        return (await Offers(document, (await Find(document, id))[0])).ConvertAll(offer => offer.Action.Title);
    }

    public static async Task<Solution> Apply(CodeAction action) => (await action.GetOperationsAsync(default)).OfType<ApplyChangesOperation>().Single().ChangedSolution;

    /// <summary>With a project beside it, the new one references that.</summary>
    public static Document Open(string source, Project? beside = null)
    {
        var project = new TestCompilation(source) { Optimization = OptimizationLevel.Release };
        var compilation = project.Create();
        var open = (beside?.Solution.AddProject("Other", "Other", LanguageNames.CSharp).AddProjectReference(new(beside.Id)) ?? new AdhocWorkspace()
            .AddProject(project.Name, LanguageNames.CSharp))
            .WithParseOptions(project.ParseOptions).WithCompilationOptions(compilation.Options).WithMetadataReferences(compilation.References)
                .AddAnalyzerReference(Generator);
        return open.AddDocument("Usings.cs", compilation.SyntaxTrees[^1].ToString()).Project.AddDocument("File0.cs", source);
    }

    public static async Task<List<Diagnostic>> Find(Document document, string? id = null) =>
        (await Live.Analyze((await document.Project.GetCompilationAsync())!, (await document.GetSyntaxTreeAsync())!)).FindAll(diagnostic => id is null || diagnostic.Id == id);

    public static async Task<List<(CodeFixProvider Provider, CodeAction Action)>> Offers(Document document, Diagnostic diagnostic)
    {
        var offers = new List<(CodeFixProvider, CodeAction)>();
        foreach (var provider in Fixes.Where(provider => provider.FixableDiagnosticIds.Contains(diagnostic.Id)))
        {
            await provider.RegisterCodeFixesAsync(new(document, diagnostic, (action, _) => offers.Add((provider, action)), default));
        }

        return offers;
    }

    private sealed class Loader : IAnalyzerAssemblyLoader
    {
        public void AddDependencyLocation(string fullPath)
        {
        }

        public Assembly LoadFromPath(string fullPath) => Assembly.LoadFrom(fullPath);
    }

    private sealed class Known(List<Diagnostic> diagnostics) : FixAllContext.DiagnosticProvider
    {
        public override Task<IEnumerable<Diagnostic>> GetAllDiagnosticsAsync(Project project, CancellationToken cancellationToken) => Task.FromResult(diagnostics.AsEnumerable());

        public override Task<IEnumerable<Diagnostic>> GetDocumentDiagnosticsAsync(Document document, CancellationToken cancellationToken) =>
            Task.FromResult(diagnostics.Where(diagnostic => diagnostic.Location.SourceTree!.FilePath == document.Name));

        public override Task<IEnumerable<Diagnostic>> GetProjectDiagnosticsAsync(Project project, CancellationToken cancellationToken) => Task.FromResult(Enumerable.Empty<Diagnostic>());
    }
}
