namespace CommandRunner.Analyzers.Tests;

public sealed class CallTests
{
    internal const string Callees = """
        public enum Axis { X, Y }
        [Command] public partial class Scatter
        {
            [Argument] public int Count { get; init; }
            [Argument] public Axis Axis { get; init; }
            [Argument] public string? Note { get; init; }
            [LabelArgument] public string Total { get; init; } = "";
            int Run() => Count;
        }
        [Command] public partial class Fetch { Task<string> Run() => Task.FromResult(""); }
        [Command(Tags = ["@client", "@server"])] public partial class Anywhere { void Run() { } }
        """;

    private const string Values = "new Dictionary<string, object?>";

    [Theory]
    [InlineData("p.RunCommand({|CMDR302:\"Scater\"|});", "Did you mean 'Scatter'?")]
    [InlineData("var name = {|CMDR302:\"Nothing\"|}; p.ViewCommand(name);", "reference the project")]
    [InlineData($"p.RunCommand(\"Scatter\", {Values} {{ [{{|CMDR303:\"Cuont\"|}}] = 1 }});", "Did you mean 'Count'?")]
    [InlineData($"p.RunCommand(Scatter.Definition, {Values} {{ {{ \"count\", {{|CMDR303:\"3\"|}} }} }});", "Pass 3.")]
    [InlineData($"var values = {Values} {{ [\"Count\"] = {{|CMDR303:2.5|}} }}; p.RunCommand(\"Scatter\", values);", "of type 'int'")]
    [InlineData($"p.RunCommand(\"Scatter\", {Values} {{ [\"Count\"] = {{|CMDR303:null|}} }});", "of type 'int'")]
    [InlineData($"p.RunCommand(\"Scatter\", {Values} {{ [\"Axis\"] = {{|CMDR303:\"y\"|}} }});", "Pass Axis.Y.")]
    [InlineData($"p.RunCommand(\"Scatter\", {Values} {{ [{{|CMDR303:\"Total\"|}}] = \"\" }});", "takes no value")]
    [InlineData("p.{|CMDR304:RunCommand|}(Fetch.Definition);", "'Fetch' is async")]
    [InlineData("p.{|CMDR304:RunCommand|}(\"Fetch\");", "'Fetch' is async")]
    [InlineData("p.{|CMDR304:RunCommandAsync|}(Scatter.Definition);", "dropped")]
    [InlineData("_ = p.{|CMDR304:RunCommandAsync|}(Fetch.Definition).ConfigureAwait(false);", "dropped")]
    [InlineData("var task = p.{|CMDR304:RunCommandAsync|}(Fetch.Definition);", "dropped")]
    [InlineData("_ = new {|CMDR306:Scatter|} { Count = 1 };", "constructs")]
    [InlineData("p.Services.GetService(typeof({|CMDR306:Scatter|}));", "injects")]
    [InlineData($"p.RunCommand({{|CMDR307:\"scatter\"|}}, {Values} {{ [\"Count\"] = 1 }}); p.RunCommand(\"Scatter\", p.Arguments);", "Scatter.Definition")]
    public async Task A_faulty_call_gets_one_message_that_names_the_cause(string statements, string cause) =>
        Assert.Contains(cause, await Live.MessageOf(Live.Command($"void Run(Props p) {{ {statements} }}", withRun: false), Callees));

    [Theory]
    [InlineData($"p.RunCommand(\"SCATTER\", {Values} {{ [\"count\"] = 3.0, [\"Axis\"] = Axis.Y, [\"Note\"] = null }});")]
    [InlineData($"var values = {Values} {{ [\"Other\"] = 1 }}; values.Clear(); p.RunCommand(\"Scatter\", values);")]
    [InlineData("p.RunCommand(Console.ReadLine()!); _ = new Scatter.ArgumentResult();")]
    [InlineData("var task = p.RunCommandAsync(Fetch.Definition); await Task.WhenAll(task, p.RunCommandAsync(Scatter.Definition));")]
    public Task A_sound_call_gets_none(string statements) => Live.Expect(Live.Command($"async Task Run(Props p) {{ {statements} }}", withRun: false), Callees);

    [Fact]
    public Task A_command_taken_by_a_constructor_is_reported() => Live.Expect("[Command] partial class A({|CMDR306:Scatter|} other) { object Run() => other; }", Callees);

    [Fact]
    public Task A_client_command_may_not_reach_a_server_only_one_from_anywhere() => Live.Expect(
        """
        [Command(Tags = ["@client"])] partial class A
        {
            void Run(Props p) { p.RunCommand(Anywhere.Definition); {|CMDR305:p.RunCommand(Scatter.Definition)|}; }
            [ButtonArgument] void Go(Props p) => H.Shared(p);
        }
        [Command] partial class B { void Run(Props p) { p.RunCommand(Scatter.Definition); H.ServerSide(p); } }
        """,
        "static class H { public static void Shared(Props p) => {|CMDR305:p.RunCommand(\"Scatter\")|}; public static void ServerSide(Props p) => p.RunCommand(\"Scatter\"); }",
        Callees);
}
