using System.Collections.Immutable;
using System.Reflection;
using System.Text;
using CommandRunner.Analyzers;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace CommandRunner.Tool;

/// <summary>The compiler, set up as <see cref="Language"/> says, against the framework that is running: no SDK is needed.</summary>
internal static class Toolchain
{
    public static CSharpParseOptions ParseOptions { get; } = new(LanguageVersion.CSharp14, preprocessorSymbols: Language.Symbols);

    public static ImmutableArray<DiagnosticAnalyzer> Analyzers { get; } =
    [
        .. typeof(DocumentAnalyzer).Assembly.GetExportedTypes()
            .Where(type => type.IsDefined(typeof(DiagnosticAnalyzerAttribute)))
            .Select(type => (DiagnosticAnalyzer)Activator.CreateInstance(type)!),
    ];

    /// <summary>A compilation of the implicit usings alone. Those made from it share its references' symbols.</summary>
    public static CSharpCompilation Blank { get; } = CSharpCompilation.Create(
        "commands",
        [Parse(string.Concat(Language.Usings.Select(name => $"global using global::{name};\n")), "ImplicitUsings.g.cs")],
        Framework().Concat(Language.Libraries).Select(path => AssemblyMetadata.CreateFromFile(path).GetReference(filePath: path)),
        new CSharpCompilationOptions(
            OutputKind.DynamicallyLinkedLibrary,
            optimizationLevel: OptimizationLevel.Release,
            allowUnsafe: true,
            warningLevel: 10,
            specificDiagnosticOptions: [new(Language.IgnoredRule, ReportDiagnostic.Suppress), new("CS1701", ReportDiagnostic.Suppress), new("CS1702", ReportDiagnostic.Suppress)],
            deterministic: true,
            nullableContextOptions: NullableContextOptions.Enable));

    public static SyntaxTree Parse(string text, string path) => CSharpSyntaxTree.ParseText(SourceText.From(text, Encoding.UTF8), ParseOptions, path);

    private static IEnumerable<string> Framework()
    {
        var folder = Path.GetDirectoryName(typeof(object).Assembly.Location);
        return ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator).Where(path => Path.GetDirectoryName(path) == folder).Distinct().Order(StringComparer.Ordinal);
    }
}
