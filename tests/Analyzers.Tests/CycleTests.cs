namespace CommandRunner.Analyzers.Tests;

public sealed class CycleTests
{
    private const string Catalog = "[CommandCatalog] static partial class Tools;";
    private const string BRunsA = "[Command] partial class B { [Argument] public int N { get; init; } void Run(Props p) => {|CMDR301:p.RunCommand(A.Definition)|}; }";

    [Theory]
    [InlineData("{|CMDR301:p.RunCommand(new B.ArgumentResult { N = 1 })|};")]
    [InlineData("{|CMDR301:p.RunCommand(B.Definition)|};")]
    [InlineData("{|CMDR301:p.RunCommand(B.Definition, b => b with { N = 1 })|};")]
    [InlineData("{|CMDR301:p.RunCommand(values: null, name: \"b\")|};")]
    [InlineData("{|CMDR301:p.RunCommand(Tools.B)|};")]
    [InlineData("{|CMDR301:p.RunCommand(Tools.All.Find(nameof(B))!)|};")]
    [InlineData("{|CMDR301:p.RunCommand(B.Definition.Name)|};")]
    [InlineData("{|CMDR301:p.RunCommandAsync(B.Definition)|}.Wait();")]
    [InlineData("const string Name = \"B\"; {|CMDR301:p.RunCommand(Name)|};")]
    [InlineData("var name = \"B\"; var same = name; {|CMDR301:p.RunCommand(same)|};")]
    [InlineData("CommandDefinition next; if (p.FirstSelected is null) next = B.Definition; else next = null!; {|CMDR301:p.RunCommand(next)|};")]
    [InlineData("foreach (var name in new[] { \"B\" }) {|CMDR301:p.RunCommand(name)|};")]
    [InlineData("p.Selected.ToList().ForEach(_ => {|CMDR301:p.RunCommand(B.Definition)|});")]
    [InlineData("_ = (from item in p.Selected select {|CMDR301:p.RunCommand(B.Definition)|}).ToList();")]
    [InlineData("Action go = () => {|CMDR301:p.RunCommand(B.Definition)|}; go?.Invoke();")]
    [InlineData("Go(3); void Go(int n) { if (n > 0) Go(n - 1); else {|CMDR301:p.RunCommand(B.Definition)|}; }")]
    [InlineData("{|CMDR301:Go(\"B\")|}; void Go(string name) => p.RunCommand(name);")]
    public async Task Every_way_to_name_and_reach_a_command_is_followed(string statements)
    {
        var found = await Live.Expect($"[Command] partial class A {{ void Run(Props p) {{ {statements} }} }}", BRunsA, Catalog);

        Assert.Contains(": A -> B -> A.", found[0].Message());
        Assert.Contains(": B -> A -> B.", found[1].Message());
        Assert.Equal(found[1].Location.SourceSpan, Assert.Single(found[0].AdditionalLocations).SourceSpan);
    }

    [Theory]
    [InlineData("p.Go();", "static class H { public static void Go(this Props p) => Next(p); static void Next(Props p) { Go(p); {|CMDR301:p.RunCommand(\"B\")|}; } }")]
    [InlineData("p.Go();", "static class H { extension(Props p) { public void Go() => {|CMDR301:p.RunCommand(\"B\")|}; } }")]
    [InlineData("_ = new H(p).Value;", "class H(Props p) { public object? Value => {|CMDR301:p.RunCommand(Next)|}; static readonly CommandDefinition Next = B.Definition; }")]
    [InlineData("new H(p);", "class H { public H(Props p) => {|CMDR301:p.RunCommand(\"B\")|}; }")]
    [InlineData("{|CMDR301:p.Twice(new B.ArgumentResult())|};", "static class H { public static void Twice<T>(this Props p, IArgumentResult<T> a) { p.RunCommand(a); p.RunCommand(a); } }")]
    [InlineData("H.Go(p);", "static class H { public static void Go(Props p) => {|CMDR301:Each(p, \"B\")|}; static void Each(Props p, params string[] all) { foreach (var n in all) p.RunCommand(n); } }")]
    [InlineData("H.Try(() => {|CMDR301:p.RunCommand(\"B\")|});", "static class H { public static void Try(Action work) => Task.Run(work).Wait(); }")]
    [InlineData("IStep step = new H(); step.Go(p);", "interface IStep { void Go(Props p); } class H : IStep { public void Go(Props p) => {|CMDR301:p.RunCommand(\"B\")|}; }")]
    public Task A_call_in_a_helper_is_reported_in_the_file_that_names_the_command(string statements, string helper) =>
        Live.Expect($"[Command] partial class A {{ void Run(Props p) {{ {statements} }} }}", helper, BRunsA);

    [Fact]
    public Task Inherited_hooks_and_overridden_steps_count_for_the_heir_that_has_them() => Live.Expect(
        "[Command] abstract partial class Base { void Run(Props p) => Step(p); protected virtual void Step(Props p) => p.RunCommand(\"A\"); void OnExecuted(Props p) => {|CMDR301:p.RunCommand(\"B\")|}; }",
        "[Command] partial class A : Base { protected override void Step(Props p) => {|CMDR301:p.RunCommand(\"B\")|}; } [Command] partial class C : Base;",
        BRunsA);

    [Fact]
    public async Task The_path_uses_the_commands_names_and_leaves_out_calls_that_only_lead_to_the_cycle()
    {
        var found = await Live.Expect("""
            [Command] partial class Entry { void Run(Props p) => p.RunCommand(A.Definition); }
            [Command("First")] partial class A { bool Validate(Props p) => {|CMDR301:p.RunCommand(B.Definition)|}; void Run(Props p) => p.RunCommand(Leaf.Definition); }
            [Command] partial class B { bool Run() => true; void OnExecuted(Props p) => {|CMDR301:p.RunCommand(C.Definition)|}; }
            [Command] partial class C { void Run(Props p) { {|CMDR301:p.RunCommand(A.Definition)|}; {|CMDR301:p.RunCommand(Definition)|}; } }
            [Command] partial class Leaf { void Run() { } }
            """);

        Assert.Contains(": First -> B -> C -> First.", found[0].Message());
        Assert.Equal(["p.RunCommand(C.Definition)", "p.RunCommand(A.Definition)"], found[0].AdditionalLocations.Select(Live.Text));
        Assert.Contains(": C -> C.", found[3].Message());
    }

    [Theory]
    [InlineData("void Run() { } [ButtonArgument] void Go(Props p) => p.RunCommand(Definition);")]
    [InlineData("void Run() { } [Argument] public int N { get; init; } void OnNChanged(Props p) => p.RunCommand(Definition);")]
    [InlineData("void Run() { } void OnError(Props p) => p.RunCommand(Definition); void OnSelected(Props p) => p.RunCommand(Definition);")]
    [InlineData("void Run(Props p) => p.SendNotification(new Notification { Buttons = [new(\"Again\", q => q.RunCommand(Definition))] });")]
    [InlineData("void Run(Props p) { Action<Props> again = Again; p.SendNotification(new Notification { Buttons = [new(\"Again\", again)] }); } void Again(Props p) => p.RunCommand(Definition);")]
    [InlineData("void Run(Props p) => Offer(p, q => q.RunCommand(Definition)); static void Offer(Props p, Action<Props> a) => p.SendNotification(new Notification { Buttons = [new(\"Again\", a)] });")]
    [InlineData("void Run(Props p) { p.ViewCommand(Definition); void Unused() => p.RunCommand(Definition); } void {|CMDR101:Never|}(Props p) => p.RunCommand(Definition);")]
    [InlineData("void Run(Props p) { var name = \"A\"; name = Console.ReadLine()!; p.RunCommand(name); }")]
    [InlineData("void Run(Props p) => Go(p, \"A\"); void Go(Props p, string name) { name += \"2\"; p.RunCommand(name); }")]
    [InlineData("void Run(Props p) => Go(p, \"A\", Console.ReadLine()!); void Go(Props p, string title, string name) { p.SendNotification(title); p.RunCommand(name); }")]
    [InlineData("void Run(Props p) => p.Configuration.Set(\"later\", () => p.RunCommand(Definition));")]
    public Task A_call_that_is_not_made_while_the_command_is_on_the_chain_is_no_cycle(string members) => Live.Expect(Live.Command(members, withRun: false));

    [Fact]
    public Task Nor_is_a_diamond_or_a_helper_that_each_command_passes_the_next_to() => Live.Expect("""
        [Command] partial class A { void Run(Props p) { H.Go(p, B.Definition); H.Go(p, C.Definition); } }
        [Command] partial class B { void Run(Props p) => H.Go(p, D.Definition); }
        [Command] partial class C { void Run(Props p) => H.Go(p, D.Definition); }
        [Command] partial class D { void Run() { } }
        static class H { public static void Go(Props p, CommandDefinition next) => p.RunCommand(next); }
        """);

    [Fact]
    public async Task A_chain_thousands_of_helpers_long_is_followed_to_its_end()
    {
        var helpers = string.Concat(Enumerable.Range(0, 5000).Select(i => $"public static void M{i}(Props p) => M{i + 1}(p);\n"));

        var message = await Live.MessageOf("[Command] partial class A { void Run(Props p) => H.M0(p); }", $"static class H {{ {helpers} static void M5000(Props p) => {{|CMDR301:p.RunCommand(\"A\")|}}; }}");

        Assert.Contains("A -> A", message);
    }

    [Fact]
    public async Task A_ring_of_thousands_of_commands_is_found_and_its_path_cut_short()
    {
        static string Link(int i) => $"[Command] partial class C{i} {{ void Run(Props p) => p.RunCommand(\"C{(i + 1) % 3000}\"); }}\n";
        var compilation = new TestCompilation(Link(0), string.Concat(Enumerable.Range(1, 2999).Select(Link))).Create();

        var cycle = Assert.Single(await Live.Analyze(compilation, compilation.SyntaxTrees[0]), diagnostic => diagnostic.Id == "CMDR301");

        Assert.Contains("C254 -> C255 -> (2744 more) -> C0.", cycle.Message());
    }
}
