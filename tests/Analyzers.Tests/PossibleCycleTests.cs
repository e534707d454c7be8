namespace CommandRunner.Analyzers.Tests;

public sealed class PossibleCycleTests
{
    private const string Call = "{|CMDR301:p.RunCommand(Definition)|}";
    private const string Catalog = "[CommandCatalog] static partial class Tools; [Command(Tags = [\"step\"])] partial class Leaf { void Run() { } }";

    [Theory]
    [InlineData($"if (On) {Call};", "'On'")]
    [InlineData($"if (On) {{ }} else {Call};", "'On'")]
    [InlineData($"if (!On) return; {Call};", "'!On'")]
    [InlineData($"if (!On) throw new InvalidOperationException(); {Call};", "'!On'")]
    [InlineData($"foreach (var item in p.Selected) {Call};", "'p.Selected'")]
    [InlineData($"for (var i = 0; i < N; i++) {Call};", "'i < N'")]
    [InlineData($"while (true) {{ if (On) break; {Call}; }}", "'On'")]
    [InlineData($"switch (N) {{ case 1: {Call}; break; }}", "'N'")]
    [InlineData($"_ = On && {Call} is var _;", "'On'")]
    [InlineData($"try {{ Console.WriteLine(); }} catch {{ {Call}; }}", "'catch'")]
    [InlineData("{|CMDR301:p.RunCommand(On ? \"A\" : \"Leaf\")|};", "'On'")]
    [InlineData($"if (On) Go(); void Go() => {Call};", "'On'")]
    [InlineData($"Go(again: false); void Go(bool again) {{ if (again) {Call}; }}", "'again'")]
    [InlineData("if (On) {|CMDR301:Go(\"A\")|}; Go(\"Leaf\"); void Go(string name) => p.RunCommand(name);", "'On'")]
    [InlineData($"p.Selected.ToList().ForEach(_ => {Call});", "'ForEach' calling its callback")]
    public async Task A_guarded_cycle_is_a_warning_that_names_the_condition(string statements, string condition)
    {
        var cycle = Assert.Single(await Live.Expect(Command(statements), Catalog));

        Assert.Equal(DiagnosticSeverity.Warning, cycle.DefaultSeverity);
        Assert.Contains($"The call from 'A' to 'A' depends on {condition}.", cycle.Message());
    }

    [Theory]
    [InlineData($"{Call};")]
    [InlineData($"if (On) Console.WriteLine(); foreach (var item in p.Selected) {{ if (On) continue; }} {Call}; if (On) return;")]
    [InlineData($"try {{ {Call}; }} finally {{ }}")]
    [InlineData($"do {{ {Call}; }} while (On);")]
    [InlineData($"if (On) Go(); Go(); void Go() => {Call};")]
    [InlineData($"Task.Run(() => {Call}).Wait();")]
    [InlineData("foreach (var name in new[] { \"Leaf\", \"A\" }) {|CMDR301:p.RunCommand(name)|};")]
    public async Task A_cycle_that_is_sure_to_happen_is_an_error(string statements) =>
        Assert.Equal(DiagnosticSeverity.Error, Assert.Single(await Live.Expect(Command(statements), Catalog)).DefaultSeverity);

    [Fact]
    public async Task One_guard_anywhere_makes_every_call_on_the_cycle_a_warning()
    {
        var found = await Live.Expect("""
            [Command] partial class Save { void Run(Props p) => {|CMDR301:p.RunCommand(Tidy.Definition)|}; }
            [Command] partial class Tidy { bool Validate(Props p) => p.FirstSelected is null; void Run(Props p) => {|CMDR301:p.RunCommand(Save.Definition)|}; }
            """);

        Assert.All(found, cycle => Assert.Equal(DiagnosticSeverity.Warning, cycle.DefaultSeverity));
        Assert.All(found, cycle => Assert.Contains("from 'Tidy' to 'Save' depends on the Validate of 'Tidy'", cycle.Message()));
    }

    [Theory]
    [InlineData("foreach (var step in new List<CommandDefinition> { Leaf.Definition, Definition }) {|CMDR301:p.RunCommand(step)|};")]
    [InlineData("var steps = new List<string>(); steps.Add(\"A\"); foreach (var step in steps.ToArray().Reverse()) {|CMDR301:p.RunCommand(step)|};")]
    [InlineData("List<CommandDefinition> steps = [.. Steps]; for (var i = 0; i < steps.Count; i++) {|CMDR301:p.RunCommand(steps[i])|};")]
    [InlineData("var steps = new Queue<CommandDefinition>(Steps); while (steps.Count > 0) {|CMDR301:p.RunCommand(steps.Dequeue())|};")]
    [InlineData("{|CMDR301:Steps.ForEach(step => p.RunCommand(step))|};")]
    [InlineData("{|CMDR301:p.RunCommand(Steps[1])|}; p.RunCommand(Steps[0]);")]
    [InlineData("var steps = new Dictionary<int, string> { [1] = \"A\", [2] = \"Leaf\" }; {|CMDR301:p.RunCommand(steps[N])|}; p.RunCommand(steps[2]);")]
    [InlineData("{|CMDR301:All([Definition])|}; void All(IEnumerable<CommandDefinition> steps) { foreach (var step in steps) p.RunCommand(step); }")]
    [InlineData("{|CMDR301:p.RunCommand(Next())|}; CommandDefinition Next() => Definition;")]
    [InlineData("{|CMDR301:p.RunCommand(Named(\"A\"))|}; p.RunCommand(Named(\"Leaf\")); CommandDefinition Named(string name) => Tools.All.Find(name)!;")]
    [InlineData("foreach (var step in Plan()) {|CMDR301:p.RunCommand(step)|}; IEnumerable<CommandDefinition> Plan() { yield return Definition; }")]
    [InlineData("foreach (var command in Tools.All) {|CMDR301:p.RunCommand(command)|};")]
    [InlineData("foreach (var name in Tools.Server.Names) {|CMDR301:p.RunCommand(name)|};")]
    [InlineData("foreach (var command in Tools.All.Search(\"a\")) {|CMDR301:p.RunCommand(command.Name)|};")]
    public async Task A_cycle_through_a_collection_a_return_value_or_a_catalog_is_a_warning(string statements) =>
        Assert.Equal(DiagnosticSeverity.Warning, Assert.Single(await Live.Expect(Command(statements), Catalog)).DefaultSeverity);

    [Fact]
    public Task A_base_runs_what_each_heir_returns() => Live.Expect(
        "[Command] abstract partial class Base { protected abstract CommandDefinition Next { get; } void Run(Props p) => {|CMDR301:p.RunCommand(Next)|}; }",
        "[Command] partial class A : Base { protected override CommandDefinition Next => Definition; }");

    [Theory]
    [InlineData("foreach (var command in Tools.All) if (command != Definition) p.RunCommand(command);")]
    [InlineData("foreach (var command in Tools.All) { var isSelf = command.Name == \"A\"; if (isSelf) continue; p.RunCommand(command); }")]
    [InlineData("foreach (var command in Tools.All.Where(other => other != Definition)) p.RunCommand(command);")]
    [InlineData("foreach (var command in Tools.All) Go(command); void Go(CommandDefinition other) { if (other != Definition) p.RunCommand(other); }")]
    [InlineData("Tools.All.ToList().ForEach(command => { if (command != Definition) p.RunCommand(command); });")]
    [InlineData("foreach (var command in Tools.All.Search(\"#step\").Concat(Tools.Client)) p.RunCommand(command);")]
    [InlineData("var all = Tools.All.ToList(); all.Remove(Definition); foreach (var command in all) p.RunCommand(command);")]
    [InlineData("foreach (var command in Tools.All) p.SendNotification(command.Name); p.RunCommand(Steps.First());")]
    public Task A_list_that_leaves_its_own_command_out_is_no_cycle(string statements) => Live.Expect(Command(statements), Catalog);

    private static string Command(string statements) => $$"""
        [Command] partial class A
        {
            static readonly List<CommandDefinition> Steps = [Leaf.Definition, Definition];
            [Argument] public bool On { get; init; }
            [Argument] public int N { get; init; }
            void Run(Props p) { {{statements}} }
        }
        """;
}
