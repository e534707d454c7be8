extern alias toolkit;

using System.Collections.Immutable;
using CommandRunner.Analyzers;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using toolkit::CommunityToolkit.Mvvm.SourceGenerators;

namespace CommandRunner.Docs.Tests;

/// <summary>A page's C# blocks are one project. Those of diagnostics.md are wrong on purpose, and the analyzers' tests compile them.</summary>
public sealed class ExampleTests
{
    /// <summary>Said of a library built for an older .NET. The SDK turns it off.</summary>
    private const string OlderFramework = "CS1701";

    /// <summary>What a block of statements may use without declaring it.</summary>
    private const string Surroundings = """
        global using System.IO;
        global using System.Numerics;
        global using CommandRunner.Cli;
        global using CommandRunner.Files;
        global using CommandRunner.Roblox;
        global using Xunit;

        abstract class Example
        {
            protected readonly Runner runner = null!;
            protected readonly Props props = null!;
            protected readonly IServiceProvider provider = null!;
            protected readonly string[] args = [];
            protected readonly string path = "";
            protected readonly byte[] edited = [];
        }
        """;

    private static readonly ImmutableArray<DiagnosticAnalyzer> Analyzers =
        [.. typeof(CycleAnalyzer).Assembly.GetExportedTypes().Where(type => type.IsDefined(typeof(DiagnosticAnalyzerAttribute), false)).Select(Activator.CreateInstance).Cast<DiagnosticAnalyzer>()];

    private static readonly MetadataReference[] Libraries =
    [
        .. new[] { typeof(Cli.CommandHost), typeof(Files.FileWorkspace), typeof(Panel.PanelHostExtensions), typeof(Roblox.Place), typeof(UndoCheck),
            typeof(Assert) }.Select(type => MetadataReference.CreateFromFile(type.Assembly.Location)),
        MetadataReference.CreateFromFile(typeof(Mcp.McpHostExtensions).Assembly.Location),
        MetadataReference.CreateFromFile(typeof(Mvvm.RunnerViewModel).Assembly.Location),
        MetadataReference.CreateFromFile(typeof(Microsoft.Extensions.DependencyInjection.IServiceCollection).Assembly.Location),
        MetadataReference.CreateFromFile(typeof(Godot.Node).Assembly.Location),
        MetadataReference.CreateFromFile(typeof(CommunityToolkit.Mvvm.ComponentModel.ObservableObject).Assembly.Location),
    ];

    public static TheoryData<string> Pages => [.. Page.Paths.Where(path => path != "docs/diagnostics.md" && new Page(path).Examples.Any())];

    [Theory]
    [MemberData(nameof(Pages))]
    public async Task A_pages_examples_compile_with_no_warning_from_the_compiler_or_the_analyzers(string path) =>
        Assert.Empty(await ProblemsOf([.. new Page(path).Examples]));

    [Theory]
    [InlineData("runner.Undo();", "CS1061")]
    [InlineData("[Command] partial class A { void Run() { } void OnExectued() { } }", "CMDR101")]
    public async Task A_wrong_example_is_found(string example, string id) => Assert.Contains(id, Assert.Single(await ProblemsOf([example])));

    private static async Task<IEnumerable<string>> ProblemsOf(string[] examples)
    {
        var catalog = examples.Any(example => example.Contains("class Tools", StringComparison.Ordinal)) ? "" : "[CommandCatalog] static partial class Tools;";
        var project = new TestCompilation([.. examples.Select(AsFile), Surroundings + catalog]) { References = Libraries };
        CSharpGeneratorDriver.Create([new ObservablePropertyGenerator().AsSourceGenerator()], parseOptions: project.ParseOptions)
            .RunGeneratorsAndUpdateCompilation(project.Generate().Compilation, out var whole, out _);
        var found = await whole.WithAnalyzers(Analyzers).GetAllDiagnosticsAsync();
        return found.Where(problem => problem is { Severity: >= DiagnosticSeverity.Warning, IsSuppressed: false, Id: not OlderFramework }).Select(problem => problem.ToString());
    }

    /// <summary>Moves loose statements into a method.</summary>
    private static string AsFile(string example, int index)
    {
        var file = SyntaxFactory.ParseCompilationUnit(example);
        var statements = file.Members.OfType<GlobalStatementSyntax>().ToList();
        return statements.Count == 0 ? example : $$"""
            #pragma warning disable CS0162 // The last return is not reached if the example has its own.
            {{file.RemoveNodes(statements, SyntaxRemoveOptions.KeepNoTrivia)}}
            class Example{{index}} : Example
            {
                public async Task<int> RunAsync()
                {
                    {{string.Concat(statements.Select(statement => statement.ToFullString()))}}
                    return await Task.FromResult(0);
                }
            }
            """;
    }
}
