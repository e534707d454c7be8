using System.Collections.Immutable;
using System.Globalization;
using System.Text.RegularExpressions;

namespace CommandRunner.Analyzers.Tests;

/// <summary>Analyzes one document at a time with the generator attached, as an IDE does. <c>{|CMDR101:text|}</c> marks what must be underlined.</summary>
internal static partial class Live
{
    public static ImmutableArray<DiagnosticAnalyzer> Analyzers { get; } = [.. AllOf<DiagnosticAnalyzer>(typeof(CycleAnalyzer))];

    public static IEnumerable<T> AllOf<T>(Type beside) =>
        beside.Assembly.GetExportedTypes().Where(type => !type.IsAbstract && type.IsAssignableTo(typeof(T))).Select(type => (T)Activator.CreateInstance(type)!);

    public static string Message(this Diagnostic diagnostic) => diagnostic.GetMessage(CultureInfo.InvariantCulture);

    public static string Text(this Location location) => location.SourceTree!.GetText().ToString(location.SourceSpan);

    public static string Unmarked(string source) => Mark().Replace(source, "$2");

    /// <summary>Checks that exactly the marked diagnostics appear, and no compiler error. Info appears only if the sources mark some.</summary>
    public static Task<List<Diagnostic>> Expect(params string[] sources) => Expect(new TestCompilation(sources));

    public static async Task<List<Diagnostic>> Expect(TestCompilation marked, bool compiles = true, ISourceGenerator? beside = null)
    {
        var project = marked with { Sources = [.. marked.Sources.Select(Unmarked)] };
        project.CreateDriver().AddGenerators(beside is null ? [] : [beside]).RunGeneratorsAndUpdateCompilation(project.Create(), out var compilation, out _);
        if (compiles)
        {
            Assert.Empty(Errors(compilation));
        }

        var all = new List<Diagnostic>();
        foreach (var (source, tree) in marked.Sources.Zip(compilation.SyntaxTrees))
        {
            var found = (await Analyze(compilation, tree)).FindAll(diagnostic => diagnostic.DefaultSeverity > DiagnosticSeverity.Info || source.Contains("CMDR307"));
            var actual = Enumerable.Reverse(found).Aggregate(tree.ToString(), (text, diagnostic) =>
                text.Insert(diagnostic.Location.SourceSpan.End, "|}").Insert(diagnostic.Location.SourceSpan.Start, $"{{|{diagnostic.Id}:"));
            Assert.True(source == actual, $"{actual}\n{string.Join('\n', found)}");
            all.AddRange(found);
        }

        return all;
    }

    public static async Task<string> MessageOf(params string[] sources) => Assert.Single(await Expect(sources)).Message();

    public static IEnumerable<Diagnostic> Errors(Compilation compilation) => compilation.GetDiagnostics().Where(problem => problem.DefaultSeverity == DiagnosticSeverity.Error);

    /// <summary>Each call starts afresh, so nothing that was learnt from another document can help.</summary>
    public static async Task<List<Diagnostic>> Analyze(Compilation compilation, SyntaxTree tree, CancellationToken token = default)
    {
        var crashes = new List<Exception>();
        var analysis = compilation.WithAnalyzers(Analyzers, new CompilationWithAnalyzersOptions(new([]), (error, _, _) => crashes.Add(error), concurrentAnalysis: false, logAnalyzerExecutionTime: false));
        var found = await analysis.GetAnalyzerSemanticDiagnosticsAsync(analysis.Compilation.GetSemanticModel(tree), filterSpan: null, token);
        Assert.True(crashes.Count == 0, $"{string.Join('\n', crashes)}\n{tree}");
        return [.. found.OrderBy(diagnostic => diagnostic.Location.SourceSpan.Start)];
    }

    /// <summary>A command with these members, and a Run unless they have one or a stand-in for it.</summary>
    public static string Command(string members, bool withRun = true) => $"[Command] partial class A {{ {members}{(withRun ? " void Run() { }" : "")} }}";

    [GeneratedRegex(@"\{\|(CMDR\d+):(.*?)\|\}", RegexOptions.Singleline)]
    private static partial Regex Mark();
}
