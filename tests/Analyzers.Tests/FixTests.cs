namespace CommandRunner.Analyzers.Tests;

public sealed class FixTests
{
    private const string Count = "[Argument] public int Count { get; init; } ";
    private const string Values = "new Dictionary<string, object?>";

    [Theory]
    [InlineData("CMDR001", 0, "class O { [Command] public /* c */ record A { void Run() { } } }", "partial class O { [Command] public /* c */ partial record A { void Run() { } } }")]
    [InlineData("CMDR003", 0, "[Command]\npartial class A;", "[Command]\npartial class A\n{\n    private void Run(Props props, ArgumentResult args)\n    {\n    }\n}")]
    [InlineData("CMDR003", 0, "[Command] partial class A\r\n{\r\n\tint N => 1; // n\r\n}", "[Command] partial class A\r\n{\r\n\tint N => 1; // n\r\n\r\n\tprivate void Run(Props props, ArgumentResult args)\r\n\t{\r\n\t}\r\n}")]
    [InlineData("CMDR003", 1, "[Command(\"X\")] partial class A;", "[Command(\"X\", DisableExecuteButton = true)] partial class A;")]
    [InlineData("CMDR006", 0, "/// <summary>A.</summary>\nclass A { [Argument] int N { get; set; } void Run() { } }", "/// <summary>A.</summary>\n[Command]\npartial class A { [Argument] int N { get; set; } void Run() { } }")]
    [InlineData("CMDR006", 1, "class A { [Argument /* why */, Obsolete] int N { get; set; } }", "class A { [ /* why */ Obsolete] int N { get; set; } }")]
    [InlineData("CMDR007", 0, "[Command(Debug = true)] partial class A { void Run() { } }", "[Command] partial class A { void Run() { } }")]
    [InlineData("CMDR007", 0, "[Command(\"X\", Debug = true), Serializable] partial class A { void Run() { } }", "[Command(\"X\"), Serializable] partial class A { void Run() { } }")]
    [InlineData("CMDR008", 0, "[Command(Tags = [\"@cleint\"])] partial class A { void Run() { } }", "[Command(Tags = [\"@client\"])] partial class A { void Run() { } }")]
    public async Task A_declaration_is_fixed_in_the_documents_own_layout(string id, int choice, string before, string after) => Assert.Equal(after, await Editor.Fix(before, id, choice));

    [Theory]
    [InlineData("CMDR101", "/* a */ void OnExectued /* b */ () => OnExectued();", "/* a */ void OnExecuted /* b */ () => OnExecuted();")]
    [InlineData("CMDR104", "void OnCuontChanged() { }", "void OnCountChanged() { }")]
    [InlineData("CMDR102", "bool Validate(ArgumentResult a, /* c */ Props p) => true;", "bool Validate(Props p, /* c */ ArgumentResult a) => true;")]
    [InlineData("CMDR102", "void OnCountChanged(Props p, string v) => p.SendNotification($\"{v}\");", "void OnCountChanged(Props p, int v) => p.SendNotification($\"{v}\");")]
    [InlineData("CMDR102", "void OnError(ArgumentException e, ref Props p) { }", "void OnError(Props p, Exception e) { }")]
    [InlineData("CMDR102", "void OnSelected<T>(Props p, int n) where T : class { }", "void OnSelected(Props p) { }")]
    [InlineData("CMDR102", "Task OnSelected() { Console.WriteLine(); return Task.CompletedTask; }", "void OnSelected() { Console.WriteLine(); }")]
    [InlineData("CMDR102", "int OnExecuted() { if (Count > 1) return Console.Read(); return 1; }", "void OnExecuted() { if (Count > 1) { Console.Read(); return; } }")]
    [InlineData("CMDR102", "bool OnSelected() => true;", "void OnSelected() { }")]
    [InlineData("CMDR102", "int Validate() => Count;", "bool Validate() => Convert.ToBoolean(Count);")]
    [InlineData("CMDR102", "string? Validate() { if (Count < 1) return \"Few\"; return null; }", "Verdict Validate() { if (Count < 1) return Verdict.Abort(\"Few\"); return Verdict.Proceed; }")]
    [InlineData("CMDR102", "Task Validate() => Task.CompletedTask;", "Task<bool> Validate() => Task.FromResult(true);")]
    [InlineData("CMDR105", "async void /* c */ OnExecuted() => await Task.Yield();", "async Task /* c */ OnExecuted() => await Task.Yield();")]
    [InlineData("CMDR105", "async void OnSelected() { }", "void OnSelected() { }")]
    [InlineData("CMDR201", "[Obsolete, NumberArgument(Min = 1, Description = \"d\", Max = 2)] public string? S { get; init; }", "[Obsolete, StringArgument(Description = \"d\")] public string? S { get; init; }")]
    [InlineData("CMDR201", "[SwitchArgument] public Uri? S { get; init; }", "[Argument] public Uri? S { get; init; }")]
    [InlineData("CMDR201", "[InstanceArgument] public Uri S { get; init; }", "[InstanceArgument] public Uri? S { get; init; }")]
    [InlineData("CMDR206", "[Argument] public static int N { get; }", "[Argument] public int N { get; init; }")]
    [InlineData("CMDR206", "[Argument] public int N => 5;", "[Argument] public int N { get; init; } = 5;")]
    [InlineData("CMDR206", "[Argument] public int N => Count;", "public int N => Count;")]
    [InlineData("CMDR206", "[NumberArgument] [SliderArgument] /* c */ public int N { get; init; }", "[NumberArgument] /* c */ public int N { get; init; }")]
    [InlineData("CMDR208", "[OutputArgument] string? Log { get; init; } void Go(Props p) => p.Output(\"Lgo\");", "[OutputArgument] string? Log { get; init; } void Go(Props p) => p.Output(\"Log\");")]
    [InlineData("CMDR208", "[OutputArgument] string? Log { get; init; } void Go(Props p) => p.Output(nameof(Run));", "[OutputArgument] string? Log { get; init; } void Go(Props p) => p.Output(nameof(Log));")]
    public async Task A_member_is_fixed_and_keeps_its_comments(string id, string before, string after) =>
        Assert.Equal(Live.Command(Count + after), await Editor.Fix(Live.Command(Count + before), id));

    [Theory]
    [InlineData("CMDR302", "void Run(Props p) => p.RunCommand(\"Scater\");", "void Run(Props p) => p.RunCommand(\"Scatter\");")]
    [InlineData("CMDR303", $"void Run(Props p) => p.RunCommand(\"Scatter\", {Values} {{ [\"Cuont\"] = 1, [\"Axis\"] = \"Y\" }});", $"void Run(Props p) => p.RunCommand(\"Scatter\", {Values} {{ [\"Count\"] = 1, [\"Axis\"] = Axis.Y }});")]
    [InlineData("CMDR304", "int Run(Props p) { p.RunCommand(Fetch.Definition); return p.RunCommand(Fetch.Definition).Length; }",
        "async Task<int> Run(Props p) { await p.RunCommandAsync(Fetch.Definition); return (await p.RunCommandAsync(Fetch.Definition)).Length; }")]
    [InlineData("CMDR304", "void Run(Props p) { _ = p.RunCommandAsync(Fetch.Definition); }", "async Task Run(Props p) { await p.RunCommandAsync(Fetch.Definition); }")]
    [InlineData("CMDR304", "Task Run(Props p) { p.RunCommandAsync(Fetch.Definition); return Task.CompletedTask; }", "async Task Run(Props p) { await p.RunCommandAsync(Fetch.Definition); }")]
    [InlineData("CMDR304", "void Run() { } void OnSelected(Props p) => p.RunCommandAsync(Scatter.Definition);", "void Run() { } void OnSelected(Props p) => p.RunCommand(Scatter.Definition);")]
    [InlineData("CMDR307", "void Run(Props p) { p.RunCommand(\"Scatter\"); p.RunCommand(name: \"anywhere\", null); }", "void Run(Props p) { p.RunCommand(Scatter.Definition); p.RunCommand(Anywhere.Definition); }")]
    [InlineData("CMDR307", $"void Run(Props saved) => saved.RunCommand(\"Scatter\", {Values} {{ [\"count\"] = 3, /* c */ [\"Axis\"] = Axis.Y }});",
        "void Run(Props saved) => saved.RunCommand(Scatter.Definition, savedValues => savedValues with { Count = 3, /* c */ Axis = Axis.Y });")]
    [InlineData("CMDR307", $"Task Run(Props p) => p.RunCommandAsync(\"Scatter\", {Values}() {{ {{ \"Count\", 3 }} }}, default);", "Task Run(Props p) => p.RunCommandAsync(Scatter.Definition, saved => saved with { Count = 3 }, default);")]
    public async Task Fix_all_repairs_every_call(string id, string before, string after) =>
        Assert.Equal(Live.Command(after, withRun: false) + CallTests.Callees, await Editor.Fix(Live.Command(before, withRun: false) + CallTests.Callees, id, all: true));

    [Theory]
    [InlineData("CMDR001", "class O { [Command] public class A { void Run() { } } [Command] public class B { void Run() { } } }")]
    [InlineData("CMDR003", "[Command] partial class A; [Command] partial class B { }")]
    [InlineData("CMDR006", "class A { [Argument] int N { get; set; } [Argument] int M { get; set; } }")]
    [InlineData("CMDR101", "[Command] partial class A { void Execute() { } void OnSelect() { } bool validate() => true; }")]
    [InlineData("CMDR102", "[Command] partial class A { void Run(int n) => Console.Write(n); void Validate() => Console.Beep(); void OnError(string s) { s.Trim(); } }")]
    [InlineData("CMDR208", "[Command] partial class A { void Run(Props p) { p.SetLabelText(\"Total\", \"\"); p.GetLabelText(\"Total\"); p.Output(); }\n}")]
    public async Task Fix_all_makes_a_shared_change_once(string id, string source) => Assert.NotEqual(source, await Editor.Fix(source, id, all: true));

    [Fact]
    public async Task A_rewritten_signature_keeps_the_body_working()
    {
        const string Before = """
            [Command]
            partial class A
            {
                [Argument] public int Count { get; init; }

                // Checks.
                void Validate(int count, Props props) // here
                {
                    if (count > 1)
                    {
                        return; // fine
                    }
                }

                int Run(int count) => count * 2;
            }
            """;

        Assert.Equal(
            """
            [Command]
            partial class A
            {
                [Argument] public int Count { get; init; }

                // Checks.
                bool Validate(Props props) // here
                {
                    int count = Count;
                    if (count > 1)
                    {
                        return true; // fine
                    }
                    return true;
                }

                int Run()
                {
                    int count = Count;
                    return count * 2;
                }
            }
            """,
            await Editor.Fix(Before, "CMDR102", all: true));
    }

    [Theory]
    [InlineData("CMDR105", "async void OnSelected() => await Task.Yield();")]
    [InlineData("CMDR304", "void OnSelected(Props p) => p.RunCommand(Fetch.Definition);")]
    public async Task No_fix_is_offered_where_it_would_only_move_the_fault(string id, string members) => Assert.Empty(await Editor.Titles(Live.Command(members) + CallTests.Callees, id));
}
