namespace CommandRunner.Analyzers.Tests;

public sealed class LostValueTests
{
    private const string Arguments = """
        [LabelArgument] public string Status { get; set; } = "";
        [OutputArgument] public string Log { get; set; } = "";
        [Argument] public int Seed { get; set; }

        """;

    [Theory]
    [InlineData("void Run() => {|CMDR107:Status|} = \"Done\";")]
    [InlineData("void Run(Props p) { this.{|CMDR107:Status|} = \"Done\"; p.SendNotification(Status); }")]
    [InlineData("void Run() { {|CMDR107:Log|} += \"a\"; Say(); } void Say() => {|CMDR107:Log|} += \"b\";")]
    [InlineData("int Run() => Seed; [ButtonArgument] void Reroll(Props p) { {|CMDR107:Seed|} = Seed * 31; p.SendNotification($\"{Seed}\"); }")]
    [InlineData("bool Validate() { {|CMDR107:Seed|} = 1; return true; } int Run(ArgumentResult args) => args.Seed;")]
    [InlineData("bool Validate() => Seed > 0; void Run() { {|CMDR107:Seed|}++; }")]
    [InlineData("void Run() { } void OnSeedChanged(int value) { if (Seed > 9) {|CMDR107:Seed|} = 9; } void OnSelected() => {|CMDR107:Status|} = \"\";")]
    [InlineData("int Run() { if (Seed < 1) Seed = 1; return Seed; }")]
    [InlineData("bool Validate() { Seed = Math.Abs(Seed); return true; } int Run() => Twice(); int Twice() => Seed * 2;")]
    [InlineData("void Run(Props p) { Seed %= 10; p.SendNotification($\"{Seed}\"); }")]
    [InlineData("void Run() { while (Seed > 0) { Console.WriteLine(); Seed--; } }")]
    [InlineData("void Run(Props p) { Status = \"Done\"; p.SetLabelText(nameof(Status), Status); }")]
    [InlineData("void Run() { Seed = 1; Console.WriteLine(this); }")]
    [InlineData("void Run() { } [ButtonArgument] void Go(Props p) { Seed = 4; p.SetArgument(nameof(Seed), 4); }")]
    [InlineData("public A() { Seed = 3; } void Run() { }")]
    public Task An_assignment_to_an_argument_is_reported_only_if_nothing_uses_the_value(string members) =>
        Live.Expect(Live.Command(Arguments + members, withRun: false));

    [Fact]
    public Task An_heir_may_use_what_its_base_assigns() => Live.Expect("""
        [Command] abstract partial class Base { [Argument] public int N { get; set; } bool Validate() { N = Math.Abs(N); return true; } }
        [Command] partial class A : Base { int Run() => N; }
        """);

    [Theory]
    [InlineData("void Run() => Status = \"Done\";", "void Run(Props props) => props.SetLabelText(nameof(Status), \"Done\");")]
    [InlineData("void Run(Props p) { Log += \"a\"; Status += \"b\"; }", "{ p.AppendOutput(nameof(Log), \"a\"); p.SetLabelText(nameof(Status), Status + \"b\"); }")]
    [InlineData("void Run() { } [ButtonArgument] void Go(int clicks) { Seed++; }", "void Go(Props props, int clicks) { props.SetArgument(nameof(Seed), Seed + 1); }")]
    [InlineData("void Run() { } [ButtonArgument] void Go(Props p) { Seed = 4; p.SendNotification($\"{Seed}\"); }", "p.SetArgument(nameof(Seed), Seed = 4); p.Send")]
    public async Task The_fix_keeps_the_value_through_props(string members, string expected) =>
        Assert.Contains(expected, await Editor.Fix(Live.Command(Arguments + members, withRun: false), "CMDR107", all: true));

    [Theory]
    [InlineData("bool _on; [ButtonArgument] void Go(Props p) { {|CMDR106:_on|} = !_on; p.SendNotification($\"{_on}\"); }")]
    [InlineData("int _n; [ButtonArgument] void Go(Props p) => p.SendNotification($\"{++{|CMDR106:_n|}}\");")]
    [InlineData("int _n; [ButtonArgument] void Go(Props p) { {|CMDR106:_n|} += 2; p.SendNotification($\"{_n}\"); }")]
    [InlineData("bool _seen; void OnSelected(Props p) { if (_seen) return; {|CMDR106:_seen|} = true; p.SendNotification(\"Hello\"); }")]
    [InlineData("int _runs; void OnExecuted(Props p) { {|CMDR106:_runs|}++; p.SendNotification($\"{_runs}\"); }")]
    [InlineData("int _n; [ButtonArgument] void Go(Props p) { foreach (var _ in p.Selected) _n++; p.SendNotification($\"{_n}\"); }")]
    [InlineData("int _n; [ButtonArgument] void Go(Props p) { Count(); Count(); p.SendNotification($\"{_n}\"); } void Count() => _n++;")]
    [InlineData("int _n; [ButtonArgument] void Go(Props p) { if (p.FirstSelected is null) _n++; p.SendNotification($\"{_n}\"); }")]
    [InlineData("bool _told; [ButtonArgument] void Go(Props p) { Tell(p); Tell(p); } void Tell(Props p) { if (!_told) p.SendNotification(\"\"); _told = true; }")]
    [InlineData("string? _text; [ButtonArgument] void Go(Props p) { _text ??= \"a\"; p.SendNotification(_text); _text = null; }")]
    [InlineData("static bool _on; [ButtonArgument] void Go(Props p) { _on = !_on; p.SendNotification($\"{_on}\"); }")]
    public Task A_field_is_reported_if_a_hook_leaves_it_for_its_own_next_call(string members) => Live.Expect(Live.Command(members));
}
