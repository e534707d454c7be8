using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using static CommandRunner.Generators.Tests.Evaluation;

namespace CommandRunner.Generators.Tests;

public sealed class OtherTypesTests
{
    private const string GenericBase = """
        [Command] public abstract partial class ForEach<T, TResult> where T : class
        {
            [SwitchArgument(Short = 'q')] public bool Quiet { get; init; } = 1 < 2;
            [InstanceArgument(Multiple = true, VisibleWhen = nameof(IsLoud))] public List<T> Extra { get; init; } = [];
            [InstanceArgument] public T? First { get; init; }
            [Argument] public TimeSpan[] Waits { get; init; } = [TimeSpan.Zero];
            [ButtonArgument(VisibleWhen = nameof(Quiet), Label = "Again")] void Press() { }
            static bool IsLoud(ArgumentResult args) => !args.Quiet;
            protected abstract TResult Apply(T item);
            void OnFirstChanged(Props props, T? first) => props.SetSelection("changed");
            List<TResult> Run(Props props, ArgumentResult args) => [.. props.Selected.OfType<T>().Concat(args.Extra).Select(Apply)];
        }
        """;

    private const string Heirs = """
        [Command] public abstract partial class Measuring<T> : ForEach<T, int> where T : class;
        [Command] public partial class A : Measuring<string> { protected override int Apply(string item) => item.Length; }
        """;

    private const string Scenario = """
        (runner.IsVisible(Tools.A, "Extra"), runner.SetArgument(Tools.A, "Quiet", false).IsAccepted && runner.IsVisible(Tools.A, "Extra"),
        runner.IsVisible(Tools.A, "Press"), Tools.A.Schema.Arguments[4].Label, runner.SetArgument(Tools.A, "First", "x").IsAccepted,
        Join(runner.Execute(new A.ArgumentResult { Extra = ["ab"] }).Value), new A.ArgumentResult() == new A.ArgumentResult())
        """;

    private const string Played = "(False, True, False, Again, True, 7 2, True)";

    [Fact]
    public void An_abstract_base_may_be_generic() => Assert.Equal(Played, Evaluate(Scenario, GenericBase, Heirs));

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_generic_base_hands_down_lists_and_conditions_from_another_project(bool isLive)
    {
        var library = Library(GenericBase);
        MetadataReference link = isLive ? library.Compilation.ToMetadataReference() : MetadataReference.CreateFromImage(library.Emit(referenceAssembly: true));

        Assert.Equal(Played, (Project(Heirs) with { References = [link] }).Evaluate(Scenario, library));
    }

    [Fact]
    public void Types_behind_an_extern_alias_are_named_by_it()
    {
        var library = Library("""
            namespace Shapes;
            public enum Mode { Fill, Line }
            public class Box { public int Width = 4; }
            [Command] public abstract partial class Base { [Argument] public Mode Kind { get; init; } = Mode.Line; }
            """);
        var project = Project("""
            extern alias Old;
            using Old::Shapes;
            [Command] public partial class A : Base
            {
                [Argument] public Mode[] Modes { get; init; } = [Mode.Fill];
                [PropertyPickerArgument("Width")] public int Width { get; init; }
                Box Run(Props props) { props.SetSelection(new Box()); return new(); }
            }
            """) with
        { References = [MetadataReference.CreateFromImage(library.Emit()).WithAliases(["Old"])] };

        Assert.Equal("(4, True, Line)", project.Evaluate(
            "(runner.Execute(Tools.A).Value.Width, runner.Capture(Tools.A, \"Width\").IsAccepted, new A.ArgumentResult().Kind)", library));
    }

    [Fact]
    public void A_picker_reads_the_types_of_a_referenced_project()
    {
        var library = Library("public class Box { public int Width => 4; } public class Crate : Box; public class Safe { internal int Width => 5; }");
        var project = Project("""[Command] public partial class A { [PropertyPickerArgument("Width")] public int W { get; init; } void Run() { } }""") with
        {
            References = [MetadataReference.CreateFromImage(library.Emit())],
        };

        Assert.Equal("(4, True)", project.Evaluate(
            """
            (runner.TryCapture(Tools.A, "W", new Crate(), out var width, out _) ? width : null,
            !runner.TryCapture(Tools.A, "W", new Safe(), out _, out var error) && error.Contains("cannot be read"))
            """,
            library));
    }

    [Fact]
    public void A_picker_reads_a_property_that_another_generator_adds()
    {
        var generated = Project("""
            public partial class Box;
            public partial class Bare;
            [Command] public partial class A { [PropertyPickerArgument("Width")] public int W { get; init; } void Run() { } }
            public static class Probe
            {
                public static string Read() => $"{Pick(new Box())} {Pick(new Bare())}";
                static object? Pick(object source) => new Runner(new(A.Definition)).TryCapture(A.Definition, "W", source, out var value, out _) ? value : "none";
            }
            """).Generate();
        var theirs = CSharpSyntaxTree.ParseText("partial class Box { public int Width => 4; }", new CSharpParseOptions(LanguageVersion.CSharp12));

        var app = (generated with { Compilation = generated.Compilation.AddSyntaxTrees(theirs) }).Load();

        Assert.Equal("4 none", app.GetType("Probe")!.GetMethod("Read")!.Invoke(null, null));
    }

    [Theory]
    [InlineData("[Argument] public Vector2 V", "1, 2", "Vector 1, 2")]
    [InlineData("[Argument] public Code? V", "ab", "String AB")]
    [InlineData("[Argument(Parse = nameof(Codes.Read), Format = nameof(Codes.Write))] public int V", "ff", "String FF")]
    [InlineData("[Argument(Parse = nameof(Codes.TryRead), Format = nameof(Codes.Write))] public int? V", "ff", "String FF")]
    [InlineData("[Argument(Parse = nameof(Codes.Split), Format = nameof(Codes.Join))] public string[]? V", "a;b", "String a;b")]
    [InlineData("[Argument] public IList<Uri>? V", "[\\\"urn:b\\\"]", "String [\"urn:b\"]")]
    [InlineData("[SliderArgument(Step = 5)] public System.Collections.Immutable.ImmutableArray<int>? V", "[7]", "Slider [\"5\"]")]
    [InlineData("[DropdownArgument(OptionsFrom = nameof(Pairs))] public int[]? V", "Two", "Dropdown Two")]
    public void A_type_is_read_and_written_by_what_it_or_its_attribute_offers(string property, string typed, string expected) =>
        Assert.Equal(expected, Evaluate(
        $$"""
        runner.SetArgument(Tools.A, "V", "{{typed}}").Message
            ?? $"{Tools.A.Schema.Arguments[0].Kind} {runner.FormatArgument(Tools.A, "V", runner.Execute(Tools.A).Value)}"
        """,
        $$"""
        public struct Vector2(float x, float y) { public float x = x, y = y; }
        public sealed class Code(string text)
        {
            public static bool TryParse(ReadOnlySpan<char> text, out Code? code) => (code = new(text.ToString())) is not null;
            public override string ToString() => text.ToUpperInvariant();
        }
        public static class Codes
        {
            public static int Read(string text, IFormatProvider culture) => Convert.ToInt32(text, 16);
            public static bool TryRead(string text, out int? value) => (value = Convert.ToInt32(text, 16)) > 0;
            public static string Write(int value) => $"{value:X}";
            public static string[] Split(string text) => text.Split(';');
            public static string Join(IEnumerable<string> items) => string.Join(';', items);
        }
        [Command] public partial class A { static readonly DropdownOption<int[]>[] Pairs = [new("Two", [1, 2])]; {{property}} { get; init; } object? Run() => V; }
        """));

    private static GeneratedCompilation Library(string source) => (Project(source) with { Name = "Library" }).Generate();
}
