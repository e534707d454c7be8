using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;
using BenchmarkDotNet.Attributes;
using CommandRunner.Analyzers;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace CommandRunner.Benchmarks;

/// <summary>All analyzers on the edited document, through the call that IDEs make, on a compilation that nothing has bound yet.</summary>
public class Analysis
{
    internal static readonly ImmutableArray<DiagnosticAnalyzer> All =
        [.. typeof(CycleAnalyzer).Assembly.GetExportedTypes().Where(type => type.IsDefined(typeof(DiagnosticAnalyzerAttribute), false)).Select(Activator.CreateInstance).Cast<DiagnosticAnalyzer>()];

    private SampleProject _project = null!;
    private (Compilation Output, SyntaxTree Edited) _edit;

    [GlobalSetup]
    public void SetUp() => _project = SampleProject.OfCommands(SampleProject.Size);

    [IterationSetup]
    public void Edit() => _edit = _project.GenerateAfter(Keystroke.InBody);

    /// <summary>What the compiler spends on any analysis at all.</summary>
    [Benchmark(Baseline = true)]
    public Task<int> Idle() => AnalyzeAsync(_edit, [new IdleAnalyzer()]);

    [Benchmark]
    public Task<int> Ours() => AnalyzeAsync(_edit, All);

    internal static async Task<int> AnalyzeAsync((Compilation Output, SyntaxTree Edited) edit, ImmutableArray<DiagnosticAnalyzer> analyzers)
    {
        var found = await edit.Output.WithAnalyzers(analyzers)
            .GetAnalyzerSemanticDiagnosticsAsync(edit.Output.GetSemanticModel(edit.Edited), null, CancellationToken.None);
        return found.IsEmpty ? 0 : throw new InvalidOperationException(found[0].ToString());
    }

    [SuppressMessage("MicrosoftCodeAnalysisCorrectness", "RS1001", Justification = "It is passed to the compiler by hand.")]
    private sealed class IdleAnalyzer : DiagnosticAnalyzer
    {
        public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = new CycleAnalyzer().SupportedDiagnostics;

        public override void Initialize(AnalysisContext context)
        {
            context.EnableConcurrentExecution();
            context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
            context.RegisterSyntaxNodeAction(_ => { }, SyntaxKind.CompilationUnit);
        }
    }
}
