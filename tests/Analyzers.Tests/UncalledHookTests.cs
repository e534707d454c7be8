namespace CommandRunner.Analyzers.Tests;

public sealed class UncalledHookTests
{
    [Theory]
    [InlineData("Verdict {|CMDR101:ValidateArguments|}(Props p, ArgumentResult a) => Verdict.Proceed;", "Did you mean 'Validate'?")]
    [InlineData("Verdict {|CMDR101:Check|}() => Verdict.Proceed;", "Did you mean 'Validate'?")]
    [InlineData("Task<bool> {|CMDR101:IsReady|}(Props p) => Task.FromResult(true);", "Did you mean 'Validate'?")]
    [InlineData("bool Validate() => true; Verdict {|CMDR101:CheckMore|}(Props p) => Verdict.Proceed;", "Call it from 'Validate', or remove it.")]
    [InlineData("void {|CMDR101:Executed|}(Props p) { }", "Did you mean 'OnExecuted'?")]
    [InlineData("void {|CMDR101:Afterwards|}(Props p, ArgumentResult a) { }", "Did you mean 'OnExecuted'?")]
    [InlineData("void {|CMDR101:OnCrash|}(Exception e) { }", "Did you mean 'OnError'?")]
    [InlineData("void {|CMDR101:OnCanceled|}(Props p) { }", "mark it [ButtonArgument], or call it from a hook.")]
    [InlineData("public async Task {|CMDR101:Reset|}(Props p, int clicks) => await Task.Yield();", "mark it [ButtonArgument], or call it from a hook.")]
    public async Task An_unused_method_with_a_hooks_signature_is_reported_whatever_its_name(string members, string advice) =>
        Assert.EndsWith(advice, await Live.MessageOf(Live.Command(members)));

    [Fact]
    public async Task One_that_fits_a_button_can_be_made_one() =>
        Assert.Contains("[ButtonArgument] void Reset(Props p)", await Editor.Fix(Live.Command("void Reset(Props p) { }"), "CMDR101"));

    [Theory]
    [InlineData("[Command] partial class A { void Run() { } void Paint(Props p, string color) { } int Count(Props p) => 1; void Log(Exception e) { } void Tidy() { } }")]
    [InlineData("[Command] partial class A { void Run() { } public static void Share(Props p) { } protected virtual void OnStep(Props p) { } }")]
    [InlineData("[Command] abstract partial class Base { protected void Tell(Props p) { } protected static Verdict NeedsOne(Props p) => Verdict.Proceed; }")]
    [InlineData("abstract class Base { protected void Tell(Props p) { } protected bool Validate(Props p) => true; public void validate() { } } [Command] partial class A : Base { void Run() { } }")]
    [InlineData("class Unrelated { protected bool Valdate(Props p) => false; }")]
    [InlineData("abstract class Base { protected bool Validate(string text) => true; void Run(int times) { } } [Command] partial class A : Base { void Run() { } }")]
    [InlineData("interface I { bool Validate(Props p) => true; } [Command] partial class A : I { public bool Validate(Props p) => false; void Run() { } }")]
    [InlineData("interface I { bool Validate(Props p) => true; } [Command] partial class A : I { void Run(Props p) => ((I)this).Validate(p); }")]
    [InlineData("interface I { void Tell(Props p) { } } [Command] partial class A : I { void Run() { } }")]
    public Task A_helper_is_left_alone(string source) => Live.Expect(source);

    [Theory]
    [InlineData("protected bool {|CMDR101:Valdate|}(Props p) => false;", "Did you mean 'Validate'?")]
    [InlineData("protected virtual bool {|CMDR101:Valdate|}() => false;", "Did you mean 'Validate'?")]
    [InlineData("bool {|CMDR101:Validate|}(Props p) => false;", "Make it protected, or mark the class [Command].")]
    [InlineData("protected void {|CMDR101:Validate|}(Props p) { }", "Declare it as 'bool Validate(Props props, ArgumentResult args)', or mark 'Base' [Command].")]
    [InlineData("protected void {|CMDR101:OnCanceled|}(Props p) { }", "call it from a hook.")]
    public async Task A_hook_that_a_plain_base_gets_wrong_is_reported_in_the_bases_file(string members, string advice) =>
        Assert.EndsWith(advice,
            await Live.MessageOf($"abstract class Base {{ {members} }}", "class Between : Base; [Command] partial class A : Between { void Run() { } }"));

    [Theory]
    [InlineData("interface I { bool Validate(Props p) => false; } [Command] partial class {|CMDR101:A|} : I { void Run() { } }")]
    [InlineData("interface I { void OnExecuted() { } } interface J : I; abstract class Base : J; [Command] partial class {|CMDR101:A|} : Base { void Run() { } }")]
    [InlineData("interface I { bool Validate(Props p); } [Command] partial class A : I { bool I.{|CMDR101:Validate|}(Props p) => false; void Run() { } }")]
    public Task A_hook_in_an_interface_is_reported_on_the_command(string source) => Live.Expect(source);

    [Theory]
    [InlineData("partial class {|CMDR006:A|} : Base { void Run(Props p) { } }")]
    [InlineData("class {|CMDR006:A|} : Base;")]
    [InlineData("class {|CMDR006:A|} { void Run(Props p) { } }")]
    [InlineData("partial class A : Base { [{|CMDR006:Argument|}] public int N { get; init; } }")]
    [InlineData("abstract class A : Base; class Between : Base; [Command] partial class B : Between { void Run() { } }")]
    [InlineData("class Fake : Base; class Test { object Make() => new Fake(); }")]
    [InlineData("class Step { public void Run(Props p) { } }")]
    public Task A_class_that_lacks_the_attribute_is_reported_unless_it_has_another_use(string source) =>
        Live.Expect(source, "[Command] abstract partial class Base { bool Validate() => true; }");

    [Theory]
    [InlineData("void Run(Props p) => p.Selected.ToList().ForEach(async _ => await p.{|CMDR304:RunCommandAsync|}(Fetch.Definition));")]
    [InlineData("void Run(Props p) { Go(); async void Go() => await p.{|CMDR304:RunCommandAsync|}(Fetch.Definition); }")]
    [InlineData("void Run(Props p) => Go(p); static async void Go(Props p) => await p.{|CMDR304:RunCommandAsync|}(Fetch.Definition);")]
    [InlineData("void Run(Props p) { _ = Task.Run(() => p.{|CMDR304:RunCommandAsync|}(Fetch.Definition)); }")]
    [InlineData("async Task Run(Props p) { await Task.Factory.StartNew(async () => await p.{|CMDR304:RunCommandAsync|}(Fetch.Definition)); }")]
    [InlineData("void Run(Props p) { _ = {|CMDR304:Go|}(p); } static async Task Go(Props p) => await p.RunCommandAsync(Fetch.Definition);")]
    [InlineData("Task Run(Props p) => Task.WhenAll(p.Selected.Select(async _ => await p.RunCommandAsync(Fetch.Definition)));")]
    [InlineData("async Task Run(Props p) { await Task.Run(() => p.RunCommandAsync(Fetch.Definition)); await Go(p); } Task Go(Props p) => p.RunCommandAsync(Fetch.Definition);")]
    [InlineData("void Run(Props p) => p.SendNotification(new Notification { Buttons = [new(\"Get\", async q => await q.RunCommandAsync(Fetch.Definition))] });")]
    [InlineData("void Run(Props p) => p.Selected.ToList().ForEach(async _ => await p.RunCommandAsync(Scatter.Definition));")]
    [InlineData("void Run(Props p) => p.{|CMDR304:RunCommand|}(Stream.Definition);")]
    public async Task A_command_that_nothing_waits_for_is_a_warning(string members)
    {
        const string Stream = "[Command] partial class Stream { async IAsyncEnumerable<int> Run() { await Task.Yield(); yield return 1; } }";

        var found = await Live.Expect(Live.Command(members, withRun: false), CallTests.Callees, Stream);

        Assert.All(found, diagnostic => Assert.Equal(DiagnosticSeverity.Warning, diagnostic.DefaultSeverity));
    }
}
