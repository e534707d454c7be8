using System.Text.RegularExpressions;

namespace CommandRunner.Tool.Tests;

public sealed partial class CheckTests : ToolBench
{
    [Fact]
    public void Errors_are_printed_as_the_compiler_prints_them()
    {
        Add("Fine");
        Add("Broken", "nothing");

        var check = Run("check");

        Assert.Equal((1, "commands/Broken.cs(5,53): error CS0103: The name 'nothing' does not exist in the current context\n", "1 command ready, 1 error.\n"), (check.ExitCode, check.Output, check.Error));
        Assert.Equal(check, Run("check"));
        Assert.Equal(check.Output.TrimEnd(), (string?)Json("check")["notifications"]![0]!["text"]);
    }

    [Fact]
    public void Warnings_of_our_analyzers_are_printed_and_stop_nothing()
    {
        Add("Typo", members: "void OnExectued() { }");

        Assert.Matches(@"^commands/Typo.cs\(4,10\): warning CMDR101: .*OnExecuted.*\n1 command ready, 1 warning.$", Result("check"));
        Assert.Equal(new(0, "ran\n", ""), Run("typo"));
    }

    [Fact]
    public void A_pragma_silences_a_rule()
    {
        Write("Typo.cs", "#pragma warning disable CMDR101\n" + Command("Typo", members: "void OnExectued() { }"));

        Assert.Equal("1 command ready.", Result("check"));
    }

    [Fact]
    public void Every_documented_rule_has_its_analyzer_loaded_and_so_has_the_suppressor()
    {
        var documented = RuleHeading.Matches(File.ReadAllText(Path.Join(Shell.RepositoryRoot, "docs/diagnostics.md"))).Select(match => match.Groups[1].Value);

        Assert.Equal(documented, Toolchain.Analyzers.SelectMany(analyzer => analyzer.SupportedDiagnostics).Select(rule => rule.Id).Distinct().Order());
        Assert.Contains(Toolchain.Analyzers, analyzer => analyzer is Microsoft.CodeAnalysis.Diagnostics.DiagnosticSuppressor);
    }

    [Fact]
    public void A_circle_across_files_leaves_out_the_commands_on_it()
    {
        Add("A", "props.RunCommand(B.Definition)");
        Add("B", "props.RunCommand(A.Definition)");
        Add("Fine");

        AssertFails(Run("check"), 1, "error CMDR301");
        Assert.Equal(["Fine"], Listed());
    }

    [Fact]
    public void A_broken_file_is_reported_and_the_other_commands_run()
    {
        Add("Fine");
        Write("HalfTyped.cs", "[Command] partial class HalfTyped { void Run( { if (");

        var run = Run("fine").Succeeded();

        Assert.Equal("ran\n", run.Output);
        Assert.Contains("commands/HalfTyped.cs is left out: it has errors.", run.Error);
        AssertFails(Run("half-typed"), 2, "'half-typed' cannot run, because commands/HalfTyped.cs is left out");
    }

    [Theory]
    [InlineData("static class Helper { public static int Two => 2; int bad }", "Helper.Two")]
    [InlineData("[Command] partial class Callee { int Run() => bad; }", "props.RunCommand(new Callee.ArgumentResult())")]
    [InlineData("[Command] partial class Callee { int Run() => bad; }", "props.RunCommand(\"callee\")!")]
    [InlineData("partial class User { bool Validate() => bad; }", "1")]
    [InlineData("static class Closer { public static int Count(this int[] items) => bad; }", "new int[1].Count()")]
    [InlineData("global using System.Text; class Other { int bad }", "new StringBuilder()")]
    public void What_depends_on_a_broken_file_is_left_out_too(string broken, string use)
    {
        Write("Needed.cs", broken);
        Add("User", use);
        Add("UsersUser", "props.RunCommand(User.Definition)");
        Add("Fine");

        Assert.Equal(["Fine"], Listed());
        AssertFails(Run("user"), 2, "commands/User.cs is left out: it depends on Needed.cs");
        Assert.DoesNotContain("User.cs(", Run("check").Output);
    }

    [Theory]
    [InlineData("Console.WriteLine(1);", "CS8805")]
    [InlineData("#:sdk Microsoft.NET.Sdk.Web\nclass Served;", "CMDR402")]
    [InlineData("[Command] class NotPartial { void Run() { } }", "CMDR001")]
    [InlineData("[assembly: System.Reflection.AssemblyVersion(\"one\")]", "CS7034")]
    [InlineData("class Web { Microsoft.AspNetCore.Http.HttpContext? Context => null; }", "CS0234")]
    public void A_file_that_does_not_belong_stops_no_other(string source, string id)
    {
        Write("Stray.cs", source);
        Add("Fine");

        Assert.Matches($@"commands/Stray.cs\(1,\d+\): error {id}", Run("check").Output);
        Assert.Equal("ran", Result("fine"));
    }

    [Fact]
    public void A_copied_file_takes_its_original_with_it_and_no_other()
    {
        Add("Say");
        Write("Say - Copy.cs", Command("Say"));
        Add("Fine");

        AssertFails(Run("say"), 2, "cannot run");
        Assert.Equal(["Fine"], Listed());
    }

    [Fact]
    public void A_run_shows_only_the_first_errors_and_completion_none()
    {
        Add("Fine");
        Add("Broken", string.Join(" + ", Enumerable.Range(0, 30).Select(number => $"bad{number}")));

        var error = Run("fine").Error;

        Assert.Equal(10, error.Split('\n').Count(line => line.Contains("CS0103")));
        Assert.Contains("shows all 30 errors", error);
        Assert.Equal(new(0, "fine\n", ""), Run("[suggest]", "fin"));
    }

    [GeneratedRegex(@"^## (CMDR\d+)$", RegexOptions.Multiline)]
    private static partial Regex RuleHeading { get; }
}
