namespace CommandRunner.Analyzers.Tests;

/// <summary>The compiler's own warning. Those of the SDK's analyzers are tried in a real build, with the package.</summary>
public sealed class SuppressorTests
{
    private const string Picked = "[PropertyPickerArgument(\"Home\")] public Uri Home { get; init; }";

    [Theory]
    [InlineData("[StringArgument] public string Name { get; init; } void OnSelected() { }", true)]
    [InlineData("public A() { } [StringArgument] public string Name { get; init; }", true)]
    [InlineData(Picked, true)]
    [InlineData(Picked + " void OnSelected() { }", false)]
    [InlineData("public string NoArgument { get; init; }", false)]
    public async Task A_property_may_go_without_an_initializer_only_if_no_hook_can_find_it_null(string members, bool isSuppressed)
    {
        var options = new CompilationWithAnalyzersOptions(new([]), null, concurrentAnalysis: false, logAnalyzerExecutionTime: false, reportSuppressedDiagnostics: true);

        var found = await new TestCompilation(Live.Command(members)).Generate().Compilation.WithAnalyzers(Live.Analyzers, options).GetAllDiagnosticsAsync();

        Assert.Equal(isSuppressed, Assert.Single(found, diagnostic => diagnostic.Id == "CS8618").IsSuppressed);
    }
}
