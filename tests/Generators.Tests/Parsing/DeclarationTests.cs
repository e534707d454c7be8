using static CommandRunner.Generators.Tests.Evaluation;

namespace CommandRunner.Generators.Tests;

public sealed class DeclarationTests
{
    [Fact]
    public void Keywords_serve_as_names() => Assert.Equal("(7, event, in)", Evaluate(
        "(runner.Execute(new @base.@class.ArgumentResult { @event = 7 }).Value, Tools.@class.Schema.Arguments[0].Name, runner.GetArguments(Tools.@class).field)",
        """
        namespace @base;
        public enum @int { @out, @in }
        [Command] public partial class @class
        {
            [NumberArgument] public int @event { get; init; }
            [Argument] public @int field { get; init; } = @int.@in;
            [ButtonArgument] void @lock() { }
            int Run(ArgumentResult @this) => @this.@event;
        }
        """));

    [Fact]
    public void Classes_with_one_name_or_one_spelling_are_told_apart() => Assert.Equal("(a b c d, 2, 4)", Evaluate(
        "(Join(Tools.All), runner.Execute(Tools.b).Value, runner.Execute(Tools.d).Value)",
        """
        namespace A { [Command("a")] public partial class Add { int Run() => 1; } }
        namespace B { [Command("b")] public partial class Add { int Run() => 2; } [Command("c")] public partial class ADD { int Run() => 3; } }
        namespace b { [Command("d")] public partial class Add { int Run() => 4; } }
        """));

    [Fact]
    public void A_name_that_is_no_identifier_still_gets_a_catalog_property() => Assert.Equal("(duplicate along, 3d \"view\", 3)", Evaluate(
        "(Tools.DuplicateAlong, Tools._3dView, Tools.All.Count)",
        """
        [Command("duplicate along")] public partial class One { void Run() { } }
        [Command("3d \"view\"")] public partial class Two { void Run() { } }
        [Command] public partial class All { void Run() { } }
        """));

    [Fact]
    public void Very_long_nested_names_give_short_file_names()
    {
        var name = new string('N', 150);
        var generated = Project($$"""
            namespace {{name}};
            public partial class {{name}}A { [Command] public partial class {{name}} { void Run() { } } }
            public partial class {{name}}B { [Command] public partial class {{name}} { void Run() { } } }
            """).Generate();

        generated.Emit();
        Assert.Equal([94, 94], generated.Generated.Select(tree => Path.GetFileName(tree.FilePath).Length));
    }

    [Fact]
    public void A_command_may_be_a_record_or_nested_in_any_partial_type() => Assert.Equal("1 2 3 4", Evaluate(
        "Join(Tools.All.Select(command => runner.Execute(command).Value))",
        """
        public partial record Outer(int X) { [Command] public partial class A { int Run() => 1; } }
        public readonly partial record struct Point { internal static partial class Deep { [Command] internal partial class B { int Run() => 2; } } }
        public partial interface IThing { [Command] public partial record C { [Argument] public int N { get; init; } = 3; int Run() => N; } }
        [Command] public abstract partial class Host { [Command] public partial class D { int Run(ArgumentResult args) => 4; } }
        """));

    [Fact]
    public void User_types_named_like_the_framework_s_do_no_harm() => Assert.Equal("(Succeeded, 00:00:00)", Evaluate(
        "(runner.Execute(Tools.Work).Status, runner.GetArguments(Tools.Work).Props)",
        """
        namespace App.System { public class Linq; }
        namespace App
        {
            public class CommandRunner; public class Task; public class ValueTask; public class Func<T>; public class Definition; public class ArgumentResult;
            [Command] public partial class Work
            {
                [Argument] public TimeSpan Props { get; init; }
                [DropdownArgument(OptionsFrom = nameof(Names))] public string System { get; init; } = "a";
                static string[] Names => ["a"];
                Task Run(Props props, ArgumentResult args) => new();
            }
        }
        """));

    [Theory]
    [InlineData("1app")]
    [InlineData("my-tool")]
    public void The_assembly_s_name_plays_no_part(string name) =>
        Assert.Equal("1", (Project("[Command] partial class A { void Run() { } }") with { Name = name }).Evaluate("Tools.All.Count"));

    [Fact]
    public void Internal_and_private_types_work_with_a_public_catalog() => Assert.Equal("(High, 1, Secret { N = 2 }, Hidden)", Evaluate(
        "(runner.Execute(new Open.ArgumentResult { Level = Level.High }).Value, runner.Execute(Tools.Closed).Value, runner.Execute(Tools.Shy).Value, runner.Selection[0])",
        """
        internal enum Level { Low, High }
        [Command] public partial class Open { [Argument] internal Level Level { get; init; } Level Run() => Level; }
        [Command] internal partial class Closed { [Argument] public Level Level { get; init; } = Level.High; int Run() => (int)Level; }
        [Command] public partial class Shy
        {
            private record Secret(int N);
            Secret Run() => new(2);
            void OnExecuted(Props props, Secret secret) => props.SetSelection("Hidden");
        }
        """));

    [Fact]
    public void Arguments_may_be_named_like_generated_locals() => Assert.Equal("1 2 3 4 5 6 7 8 9", Evaluate(
        "Join(((IReadOnlyDictionary<string, object?>)runner.Execute(Tools.Heir).Value).Values)",
        $$"""
        [Command] public abstract partial class Named
        {
            {{string.Concat("Props Result args value Command Instance services Deconstruct GetType".Split(' ').Select((name, i) => $"[Argument] public {(name == "GetType" ? "new " : "")}int {name} {{ get; init; }} = {i + 1};"))}}
            object Run(Props props) => props.Arguments;
        }
        [Command] public partial class Heir : Named;
        """));

    [Fact]
    public void Hooks_may_take_and_return_records_that_are_not_generated_yet() => Assert.Equal("(2, 3, 5, 5)", Evaluate(
        """
        (runner.Execute(new Own.ArgumentResult { N = 2 }).Value.N, runner.ExecuteAsync(Tools.Other).Result.Value[0].Made!.N,
            runner.Execute(new Own.ArgumentResult { N = 5 }).Value.N, runner.Selection[0])
        """,
        """
        using Alias = Own.ArgumentResult;
        [Command] public partial class Own
        {
            [Argument] public int N { get; init; }
            ArgumentResult Run(Own.ArgumentResult args) => args;
            void OnExecuted(Props props, ArgumentResult args, ArgumentResult result) => props.SetSelection(result.N);
        }
        [Command] public partial class Other
        {
            [InstanceArgument] public Own.ArgumentResult? Template { get; init; } = new Own.ArgumentResult { N = 3 };
            Task<List<(ArgumentResult Mine, Own.ArgumentResult? Made)>> Run(ArgumentResult args) => Task.FromResult<List<(ArgumentResult, Alias?)>>([(args, Template)]);
            void OnExecuted(IReadOnlyList<(ArgumentResult, Own.ArgumentResult?)> made) { }
        }
        [Command] public partial class Aliased { Alias Run() => new(); }
        """));

    [Fact]
    public void The_user_may_add_to_the_record() => Assert.Equal("6", Evaluate(
        "runner.Execute(Tools.Area).Value",
        """
        [Command] public partial class Area
        {
            [Argument] public int Side { get; init; } = 3;
            internal partial record ArgumentResult { public int Twice => Side * 2; }
            int Run(ArgumentResult args) => args.Twice;
        }
        """));

    [Fact]
    public void Nullability_is_kept_as_declared() => Assert.Equal("(True False True, '' '' '', Succeeded)", Evaluate(
        """
        (Join(Tools.Mixed.Schema.Arguments.Select(a => a.IsNullable)), Join(runner.GetArguments((CommandDefinition)Tools.Mixed).Values.Select(v => $"'{v}'")),
            runner.Execute(new Mixed.ArgumentResult { Old = null, Maybe = null, Sure = new Mixed.ArgumentResult().Old.Trim() }).Status)
        """,
        """
        [Command] public partial class Mixed
        {
        #nullable disable
            [StringArgument] public string Old { get; init; }
            List<string> Run(Props props, ArgumentResult args) => null;
        #nullable enable
            [StringArgument] public string Sure { get; init; } = "";
            [StringArgument] public string? Maybe { get; init; }
        }
        """));

    [Fact]
    public void Obsolete_members_of_any_level_and_id_cause_nothing() => Assert.Equal("3 1 4", Evaluate(
        "Join(Tools.All.Select(command => runner.Execute(command).Value))",
        """
        public enum Mode { [Obsolete("", true)] Gone, [Obsolete(DiagnosticId = "OLD1")] Old, New }
        [Command] public partial class Aged
        {
            [Obsolete("no", true)] [Argument] public int A { get; init; } = Legacy();
            [Obsolete(DiagnosticId = "OLD2")] [Argument] public Mode B { get; init; } = Mode.New;
            [System.Diagnostics.CodeAnalysis.Experimental("NEW1")] [Argument] public int C { get; init; }
            [Obsolete("no", true)] static int Legacy() => 3;
            [Obsolete(DiagnosticId = "OLD3")] int Run(ArgumentResult args) => args.A;
        }
        [Obsolete("no", true)] [Command] public partial class Buried { int Run() => 1; }
        [Obsolete(DiagnosticId = "OLD4")] [Command] public partial class Retired { int Run() => 4; }
        """));

    [Fact]
    public void Services_are_resolved_when_the_command_is_used_and_each_call_gets_a_fresh_disposed_instance() => Assert.Equal("(0, Uri 5 True, new Validate Run Dispose new OnSelected Dispose)", Evaluate(
        "Scenario.Play()",
        """
        public class Provider : IServiceProvider { public int Asked; public object? GetService(Type type) => ++Asked > 0 && type == typeof(Uri) ? new Uri("urn:y") : null; }
        [Command] public sealed partial class Fetch : IDisposable
        {
            public static List<string> Log = [];
            readonly string _made;
            public Fetch(Uri needed, TimeProvider? optional, IServiceProvider all, int retries = 5) { _made = $"{needed.GetType().Name} {retries} {optional is null}"; Log.Add("new"); }
            Fetch() => _made = "";
            bool Validate() { Log.Add("Validate"); return true; }
            string Run() { Log.Add("Run"); return _made; }
            void OnSelected() => Log.Add("OnSelected");
            public void Dispose() => Log.Add("Dispose");
        }
        public static class Scenario
        {
            public static object Play()
            {
                var services = new Provider();
                var runner = new Runner(Tools.All, new() { Services = services });
                runner.GetArguments(Tools.Fetch);
                var (asked, value) = (services.Asked, runner.Execute(Tools.Fetch).Value);
                runner.Activate(Tools.Fetch);
                return (asked, value, string.Join(" ", Fetch.Log));
            }
        }
        """));

    [Theory]
    [InlineData("static void Run() { }", "NoResult")]
    [InlineData("int[]?[,] Run(CancellationToken token) => new int[1, 1][];", "Int32[][,]")]
    [InlineData("dynamic Run(ArgumentResult args) => 1;", "Object")]
    [InlineData("Task Run(in Props props) => Task.CompletedTask; ValueTask<bool> Validate() => new(true);", "NoResult")]
    [InlineData("ValueTask<int?> Run() => new(1); Task OnExecuted(long? wider) => Task.CompletedTask; Task<Verdict> Validate(CancellationToken token) => Task.FromResult(Verdict.Proceed);", "Nullable`1")]
    [InlineData("string Run() => \"\"; void OnExecuted(object any) { } ValueTask OnError(Exception error, CancellationToken token) => default;", "String")]
    public void Hooks_may_be_static_or_async_and_leave_out_parameters(string members, string result) => Assert.Equal($"(Succeeded, {result})", Evaluate(
        "(runner.ExecuteAsync(Tools.A).Result.Status, Tools.A.GetType().GenericTypeArguments[1].Name)",
        $"[Command] public partial class A {{ {members} }}"));

    [Fact]
    public void A_large_catalog_finds_every_command_and_chains_deeper_than_64_are_refused() => Assert.Equal("(True, Succeeded, Failed)", Evaluate(
        """(Tools.All.Names.All(name => Tools.All.Find(name)!.Name == name), runner.Execute("C64").Status, runner.Execute("C65").Status)""",
        [.. Enumerable.Range(1, 65).Select(n => $"[Command] partial class C{n} {{ void Run(Props props) {{ {(n > 1 ? $"props.RunCommand(C{n - 1}.Definition);" : "")} }} }}")]));

    [Fact]
    public void A_type_of_the_user_s_parses_itself_even_explicitly() => Assert.Equal("(1.5x, 1.5x, Zoom must be a Zoom, not 'big'.)", Evaluate(
        """(runner.SetArgument(Tools.A, "Zoom", "1.5x").Message ?? runner.Execute(Tools.A).Value, runner.FormatArgument(Tools.A, "Zoom", new Zoom(1.5)), runner.SetArgument(Tools.A, "Zoom", "big").Message)""",
        """
        public readonly record struct Zoom(double By) : IParsable<Zoom>
        {
            public override string ToString() => $"{By}x";
            static Zoom IParsable<Zoom>.Parse(string s, IFormatProvider? p) => new(double.Parse(s.TrimEnd('x'), p));
            static bool IParsable<Zoom>.TryParse(string? s, IFormatProvider? p, out Zoom zoom) { zoom = new(double.Parse(s!.TrimEnd('x'), p)); return true; }
        }
        [Command] public partial class A { [Argument] public Zoom? Zoom { get; init; } string Run() => $"{Zoom}"; }
        """));

    [Fact]
    public void Options_come_from_any_static_member_and_constants_take_the_property_s_type() => Assert.Equal("1,2 a X 0.5,2 1,b,True System.Int32", Evaluate(
        """Join(Tools.A.Schema.Arguments.Select(argument => string.Join(",", runner.GetOptions(Tools.A, argument.Name))))""",
        """
        public enum Axis { X, Y }
        [Command] public partial class A
        {
            static readonly int[] Sizes = [1, 2];
            static List<DropdownOption<Uri>> Places(Props props) => [new("a", new("urn:y"))];
            static IEnumerable<Axis> Axes() { yield return Axis.X; }
            [DropdownArgument(OptionsFrom = nameof(Sizes))] public long? Size { get; init; }
            [DropdownArgument(OptionsFrom = nameof(Places))] public Uri? Place { get; init; }
            [DropdownArgument(OptionsFrom = nameof(Axes))] public Axis Axis { get; init; }
            [DropdownArgument(0.5, 2)] public decimal Rate { get; init; }
            [DropdownArgument(1L, 'b', true)] public object? Any { get; init; }
            [DropdownArgument(typeof(int))] public Type? Type { get; init; }
            void Run() { }
        }
        """));
}
