using System.Collections.Immutable;

namespace CommandRunner.Analyzers;

/// <summary>An analyzer that looks at one document and reports only there, which is what an IDE shows while the user types.</summary>
public abstract class DocumentAnalyzer : DiagnosticAnalyzer
{
    private protected DocumentAnalyzer(params DiagnosticDescriptor[] rules) => SupportedDiagnostics = ImmutableArray.Create(rules);

    public sealed override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; }

    public sealed override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();

        // The generator reads files that other tools wrote as well, so what it skips there needs its message too.
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);

        // Not a semantic-model action: with documentation comments off, the compiler never runs those for a single document.
        context.RegisterSyntaxNodeAction(AnalyzeUnlessOurs, SyntaxKind.CompilationUnit);
    }

    private protected abstract void Analyze(DocumentScope document);

    private void AnalyzeUnlessOurs(SyntaxNodeAnalysisContext context)
    {
        if (!context.Node.SyntaxTree.IsOurOutput())
        {
            Analyze(new(context));
        }
    }
}
