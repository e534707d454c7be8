using Microsoft.CodeAnalysis;
using static CommandRunner.Generators.Tests.Evaluation;

namespace CommandRunner.Generators.Tests;

public sealed class InheritanceTests
{
    private const string Base = """
        using static System.Math;
        namespace Library;

        [Command] public abstract partial class Brush
        {
            const int Secret = 4;
            public List<string> Seen = [];
            /// <summary>How wide.</summary>
            [NumberArgument(Min = 1, Max = 9)] private int Size { get; init; } = Max(Secret, 1);
            [ButtonArgument("Wash")] void Clean(Props props) => props.SetSelection("washed");
            [DropdownArgument(OptionsFrom = nameof(Tips), AllowCustom = false)] protected virtual string Tip { get; init; } = "round";
            [StringArgument] public string Note { get; private set; } = "base";
            [Argument(LayoutOrder = -1)] public required TimeSpan Wait { get; init; }
            static string[] Tips => ["round", "flat"];

            bool Validate(ArgumentResult args) { Seen.Add($"{args.Size} {args.Tip} {Note}"); return true; }
            void OnSizeChanged(Props props, int value) => props.SetSelection($"size {value}");
            static void OnExecuted(Props props, object result) => props.SetSelection($"done {result}");
        }

        [Command] public abstract partial class Template
        {
            [Argument] public int N { get; init; } = 2;
            protected abstract int Run(ArgumentResult args);
        }

        [Command] public partial class Ping { string Run() => "library"; }
        [CommandCatalog] internal static partial class Inner;
        [CommandCatalog] public static partial class Shelf;
        """;

    private const string Heirs = """
        using Library;

        [Command] public abstract partial class Middle : Brush { protected override string Tip { get; init; } = "flat"; }

        [Command] public partial class Spray : Middle
        {
            [StringArgument] public new string Note { get; init; } = "heir";
            string Run(ArgumentResult args) => $"{Seen[0]}/{args.Note}";
        }

        [Command] public partial class Retyped : Brush
        {
            [SliderArgument(Max = 1, Step = 0.5)] public double Size { get; init; } = 0.5;
            [StringArgument] protected override string Tip { get; init; } = "any";
            ArgumentResult Run(Retyped.ArgumentResult args) => args;
        }

        [Command] public partial class Filled : Template { protected override int Run(Template.ArgumentResult args) => args.N * 10; }

        [Command] public partial class Reader { Retyped.ArgumentResult Run() => new() { Wait = default }; }

        public static class Scenario
        {
            public static string Play()
            {
                var runner = new Runner(Tools.All.Concat(Shelf.Server.Search("ping") is [var ping] ? new(ping) : Tools.All));
                var log = new List<object?> { string.Join(",", Tools.Spray.Schema.Arguments), Tools.Spray.Schema.Arguments[1].Description };
                runner.SelectionChanged += () => log.Add(runner.Selection[0]);
                log.Add(runner.Execute(Tools.Spray).Message);
                runner.SetArgument(Tools.Spray, "Size", 99);
                runner.Press(Tools.Spray, "Wash");
                runner.Execute(Tools.Spray, saved => saved with { Wait = default });
                log.Add(runner.Execute(new Spray.ArgumentResult { Wait = default, Tip = "other" }).Message);
                log.Add(runner.Execute(Tools.Reader).Value.Size + runner.Execute(Tools.Filled).Value);
                log.Add(runner.Execute("Ping").Value);
                return string.Join("\n", log);
            }
        }
        """;

    private const string Expected = """
        Wait,Size,Clean,Tip,Note
        How wide.
        Wait is required, and must be a duration such as 00:01:30.
        size 9
        washed
        done 9 flat heir/heir
        Tip must be one of round, flat, not 'other'.
        20.5
        library
        """;

    [Fact]
    public void Arguments_and_hooks_are_inherited_overridden_and_hidden_within_a_project() => Assert.Equal(Expected, Evaluate("Scenario.Play()", Base, Heirs));

    [Theory]
    [InlineData("dll", false)]
    [InlineData("dll", true)]
    [InlineData("reference assembly", false)]
    [InlineData("live", false)]
    [InlineData("live", true)]
    public void The_same_holds_across_projects(string reference, bool showsInternals)
    {
        var library = (Project(Base, showsInternals ? """[assembly: System.Runtime.CompilerServices.InternalsVisibleTo("App")]""" : "") with { Name = "Library" }).Generate();
        MetadataReference link = reference == "live" ? library.Compilation.ToMetadataReference() : MetadataReference.CreateFromImage(library.Emit(reference != "dll"));

        Assert.Equal(Expected, (Project(Heirs) with { References = [link] }).Evaluate("Scenario.Play()", library));
    }

    [Fact]
    public void A_runnable_command_can_be_a_base_in_its_own_project() => Assert.Equal("(2, 7, Child Parent)", Evaluate(
        "(runner.Execute(Tools.Parent).Value, runner.Execute(Tools.Child).Value, Join(Tools.All))",
        """
        [Command] public partial class Parent { [Argument] public virtual int N { get; init; } = 2; int Run() => N; }
        [Command] public partial class Child : Parent { public override int N { get; init; } = 7; }
        """));

    [Fact]
    public void A_plain_base_gives_the_hooks_that_fit_and_keeps_its_other_methods() => Assert.Equal("Rejected: no", Evaluate(
        "runner.Execute(Tools.A)",
        """
        public class Control { protected Verdict Validate(Props props) => Verdict.Abort("no"); protected void OnSelected(EventArgs e) { } }
        [Command] public partial class A : Control { void Run() { } }
        """));
}
