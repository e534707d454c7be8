using System.Reflection;
using System.Runtime.Loader;
using Basic.Reference.Assemblies;
using CommandRunner.Generators;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace CommandRunner.Testing;

/// <summary>A user's project in memory, with implicit usings, nullable on and warnings as errors.</summary>
internal sealed record TestCompilation(params string[] Sources)
{
    private const string ImplicitUsings = """
        global using global::System;
        global using global::System.Collections.Generic;
        global using global::System.Linq;
        global using global::System.Threading;
        global using global::System.Threading.Tasks;
        global using global::CommandRunner;
        """;

    private static readonly MetadataReference[] Framework = [.. Net100.References.All, MetadataReference.CreateFromFile(typeof(Runner).Assembly.Location)];

    public string Name { get; init; } = "App";

    public LanguageVersion Language { get; init; } = LanguageVersion.CSharp14;

    public DocumentationMode Documentation { get; init; } = DocumentationMode.None;

    public OptimizationLevel Optimization { get; init; } = OptimizationLevel.Debug;

    public MetadataReference[] References { get; init; } = [];

    public CSharpParseOptions ParseOptions => new(Language, Documentation);

    /// <summary>The compilation before the generator has run. Its first trees are File0.cs, File1.cs and so on.</summary>
    public CSharpCompilation Create() => CSharpCompilation.Create(
        Name,
        Sources.Append(Language >= LanguageVersion.CSharp10 ? ImplicitUsings : "").Select((source, index) => CSharpSyntaxTree.ParseText(source, ParseOptions, $"File{index}.cs")),
        [.. Framework, .. References],
        new CSharpCompilationOptions(
            OutputKind.DynamicallyLinkedLibrary,
            optimizationLevel: Optimization,
            allowUnsafe: true,
            generalDiagnosticOption: ReportDiagnostic.Error,
            warningLevel: 9999,
            nullableContextOptions: NullableContextOptions.Enable));

    public GeneratorDriver CreateDriver() => CSharpGeneratorDriver.Create(
        [new CommandGenerator().AsSourceGenerator()],
        parseOptions: ParseOptions,
        driverOptions: new(IncrementalGeneratorOutputKind.None, trackIncrementalGeneratorSteps: true));

    /// <summary>Runs the generator, and checks that it neither threw nor reported anything.</summary>
    public GeneratedCompilation Generate()
    {
        var driver = CreateDriver().RunGeneratorsAndUpdateCompilation(Create(), out var output, out var diagnostics);
        Assert.Null(driver.GetRunResult().Results[0].Exception);
        Assert.Empty(diagnostics);
        return new(output, driver);
    }
}

internal sealed record GeneratedCompilation(Compilation Compilation, GeneratorDriver Driver)
{
    public IReadOnlyList<SyntaxTree> Generated => Driver.GetRunResult().GeneratedTrees;

    public IEnumerable<Diagnostic> Problems => Compilation.GetDiagnostics().Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning);

    public IEnumerable<Diagnostic> ProblemsInGeneratedCode => Problems.Where(diagnostic => Generated.Contains(diagnostic.Location.SourceTree));

    /// <summary>The assembly's bytes, after checking that it builds with no warning.</summary>
    public byte[] Emit(bool referenceAssembly = false)
    {
        using var image = new MemoryStream();
        var result = Compilation.Emit(image, options: new(metadataOnly: referenceAssembly, includePrivateMembers: !referenceAssembly));
        var problems = result.Diagnostics.Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning).ToList();
        Assert.True(problems.Count == 0, string.Join('\n', problems.Select(problem => $"{problem}\n    {LineOf(problem)}")));
        return image.ToArray();
    }

    public Assembly Load(params GeneratedCompilation[] libraries)
    {
        var context = new AssemblyLoadContext(null);
        return libraries.Append(this).Select(project => context.LoadFromStream(new MemoryStream(project.Emit()))).ToList()[^1];
    }

    private static string? LineOf(Diagnostic problem) => problem.Location.SourceTree?.GetText().Lines[problem.Location.GetLineSpan().StartLinePosition.Line].ToString().Trim();
}
