using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace CommandRunner.Analyzers.Tests;

public sealed class ManualTests
{
    private static readonly DiagnosticDescriptor[] Rules =
        [.. Live.Analyzers.SelectMany(analyzer => analyzer.SupportedDiagnostics).OrderByDescending(rule => rule.DefaultSeverity)
        .DistinctBy(rule => rule.Id).OrderBy(rule => rule.Id, StringComparer.Ordinal)];

    [Fact]
    public void Descriptors_release_tracking_and_the_manual_agree()
    {
        var tracked = (Manual.Read("src/Analyzers/AnalyzerReleases.Shipped.md") + Manual.Read("src/Analyzers/AnalyzerReleases.Unshipped.md")).Split('\n');

        Assert.Equal(Rules.Select(rule => $"{rule.Id} | {rule.Category} | {rule.DefaultSeverity} | {rule.Title}"), tracked.Where(line => line.StartsWith("CMDR", StringComparison.Ordinal)).Order());
        Assert.Equal(Rules.Select(rule => rule.Id), Manual.Sections.Keys);
        Assert.All(Rules, rule =>
        {
            var (level, anchor) = (rule.DefaultSeverity.ToString().ToLowerInvariant(), $"#{rule.Id.ToLowerInvariant()}");
            Assert.EndsWith(".", rule.Description.ToString(null));
            Assert.Matches($"^(https?://.+/docs/diagnostics.md{anchor})?$", rule.HelpLinkUri);
            Assert.Contains($"| [{rule.Id}]({anchor}) | {level} | {rule.Title} | {(HasFix(rule.Id) ? "yes " : "")}|", Manual.Page);
            Assert.Contains($"**{rule.Title}** ({level})", Manual.Sections[rule.Id].Text);
            Assert.Equal(HasFix(rule.Id), Manual.Sections[rule.Id].Text.Contains("\nFix: "));
        });
        Assert.All(new StockAdviceSuppressor().SupportedSuppressions, suppression => Assert.Contains($"| {suppression.Id} | {suppression.SuppressedDiagnosticId},", Manual.Page));
    }

    [Theory]
    [InlineData("https://example.org/team/tools.git", "https://example.org/team/tools/blob/HEAD/docs/diagnostics.md#cmdr501")]
    [InlineData("https://user:secret@example.org/tools/", "https://example.org/tools/blob/HEAD/docs/diagnostics.md#cmdr501")]
    [InlineData("git@example.org:team/tools.git", null)]
    [InlineData("/home/me/tools", null)]
    [InlineData(null, null)]
    public void A_rule_has_a_link_only_if_the_repository_has_a_web_address(string? repository, string? link) =>
        Assert.Equal(link, HelpLinks.Of("CMDR501", repository));

    [Theory]
    [MemberData(nameof(Manual.Ids), MemberType = typeof(Manual))]
    public async Task The_wrong_example_breaks_its_rule_alone_and_the_right_one_builds_clean(string id)
    {
        var (wrong, right) = (Generate(Manual.Sections[id].Wrong), Generate(Manual.Sections[id].Right));

        Assert.Equal([id], (await Analyze(wrong.Compilation)).Select(diagnostic => diagnostic.Id).Distinct());
        Assert.Empty(Live.Errors(wrong.Compilation));
        Assert.Empty(await Analyze(right.Compilation));
        Assert.Empty(right.Problems);
        if (HasFix(id))
        {
            Assert.Empty(Live.Errors(Generate(await Editor.Fix(Manual.Sections[id].Wrong, id, all: true)).Compilation));
        }
    }

    [Theory]
    [MemberData(nameof(Manual.Ids), MemberType = typeof(Manual))]
    public async Task A_rule_is_found_when_only_its_span_is_analyzed_as_for_a_light_bulb(string id)
    {
        var compilation = Generate(Manual.Sections[id].Wrong).Compilation;
        var span = (await Analyze(compilation))[0].Location.SourceSpan;

        var found = await compilation.WithAnalyzers(Live.Analyzers).GetAnalyzerSemanticDiagnosticsAsync(compilation.GetSemanticModel(compilation.SyntaxTrees.First()), span, default);

        Assert.Contains(found, diagnostic => diagnostic.Id == id && diagnostic.Location.SourceSpan == span);
    }

    [Theory]
    [MemberData(nameof(Manual.Ids), MemberType = typeof(Manual))]
    public async Task A_rule_obeys_pragmas_and_editorconfig(string id)
    {
        var wrong = Manual.Sections[id].Wrong;

        Assert.DoesNotContain(await Analyze(Generate($"#pragma warning disable {id}\n{wrong}").Compilation), diagnostic => diagnostic.Id == id);
        Assert.DoesNotContain(await Analyze(Configured(wrong, id, "none")), diagnostic => diagnostic.Id == id);
        Assert.Equal(DiagnosticSeverity.Hidden, (await Analyze(Configured(wrong, id, "silent"))).First(diagnostic => diagnostic.Id == id).Severity);
    }

    [Fact]
    public async Task With_the_typo_rule_off_a_misspelled_Run_is_still_reported_as_missing() =>
        Assert.Equal("CMDR003", Assert.Single(await Analyze(Configured(Live.Command("void Execute() { }", withRun: false), "CMDR101", "none"))).Id);

    private static bool HasFix(string id) => Editor.Fixes.Any(fix => fix.FixableDiagnosticIds.Contains(id));

    private static GeneratedCompilation Generate(string source) => new TestCompilation(source) { Optimization = OptimizationLevel.Release }.Generate();

    private static Task<List<Diagnostic>> Analyze(Compilation compilation) => Live.Analyze(compilation, compilation.SyntaxTrees.First());

    private static Compilation Configured(string source, string id, string severity)
    {
        var folder = Path.GetTempPath();
        var config = AnalyzerConfig.Parse(SourceText.From($"[*.cs]\ndotnet_diagnostic.{id}.severity = {severity}"), Path.Combine(folder, ".editorconfig"));
        var levels = AnalyzerConfigSet.Create(new[] { config }).GetOptionsForSourcePath(Path.Combine(folder, "File0.cs")).TreeOptions;
        var compilation = Generate(source).Compilation;
        return compilation.WithOptions(((CSharpCompilationOptions)compilation.Options).WithSyntaxTreeOptionsProvider(new Levels(levels)));
    }

    private sealed class Levels(IReadOnlyDictionary<string, ReportDiagnostic> levels) : SyntaxTreeOptionsProvider
    {
        public override GeneratedKind IsGenerated(SyntaxTree tree, CancellationToken cancellationToken) => GeneratedKind.Unknown;

        public override bool TryGetDiagnosticValue(SyntaxTree tree, string diagnosticId, CancellationToken cancellationToken, out ReportDiagnostic severity) => levels.TryGetValue(diagnosticId, out severity);

        public override bool TryGetGlobalDiagnosticValue(string diagnosticId, CancellationToken cancellationToken, out ReportDiagnostic severity)
        {
            severity = default;
            return false;
        }
    }
}
