using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using static CommandRunner.Generators.Tests.Evaluation;

namespace CommandRunner.Generators.Tests;

public sealed class FaultyInputTests
{
    private const string Sound = "[Command] public partial class Sound { int Run() => 1; }";

    [Theory]
    [InlineData("[NumberArgument] public string Bad { get; init; } = \"\";")]
    [InlineData("[NumberArgument(Min = 5, Max = 1)] public int Bad { get; init; }")]
    [InlineData("[SliderArgument(Step = 0.5)] public int Bad { get; init; }")]
    [InlineData("[NumberArgument(Min = -1)] public uint Bad { get; init; }")]
    [InlineData("[DropdownArgument] public int Bad { get; init; }")]
    [InlineData("[DropdownArgument(1, \"x\")] public int Bad { get; init; }")]
    [InlineData("[DropdownArgument(1, 1.0)] public double Bad { get; init; }")]
    [InlineData("[DropdownArgument(OptionsFrom = nameof(Good))] public int Bad { get; init; }")]
    [InlineData("[PropertyPickerArgument(\"\")] public int Bad { get; init; }")]
    [InlineData("[Argument] public object? Bad { get; init; }")]
    [InlineData("[Argument] public int Bad => 1;")]
    [InlineData("[Argument] public static int Bad { get; set; }")]
    [InlineData("[NumberArgument, SliderArgument] public int Bad { get; init; }")]
    public void A_faulty_argument_is_left_out_of_the_schema_but_code_that_reads_it_still_compiles(string member) => Assert.Equal("(Good, Succeeded)", Evaluate(
        "(Join(Tools.A.Schema.Arguments), runner.Execute(Tools.A).Status)",
        $"[Command] public partial class A {{ [Argument] public int Good {{ get; init; }} {member} object? Run(ArgumentResult args) => args.Bad; }}"));

    [Theory]
    [InlineData("[Argument] public int Clone { get; init; }")]
    [InlineData("[Argument] public int EqualityContract { get; init; }")]
    [InlineData("[Argument] public int GOOD { get; init; }")]
    [InlineData("[Argument] public int this[int i] { get => 1; set { } }")]
    [InlineData("enum Mine { X } [Argument] Mine Kind { get; init; }")]
    [InlineData("[PropertyPickerArgument(\"X\")] public Span<int> Span { get => default; set { } }")]
    [InlineData("[ButtonArgument] int Press(string wrong) => 1;")]
    [InlineData("void Validate() { }")]
    [InlineData("bool Validate(ArgumentResult args, Props props) => false;")]
    [InlineData("bool Validate() => false; bool Validate(Props props) => false;")]
    [InlineData("async void OnExecuted() => await Task.Yield();")]
    [InlineData("void OnExecuted(string result) { }")]
    [InlineData("void OnGoodChanged(string value) { }")]
    [InlineData("void OnSelected<T>() { }")]
    public void Other_faulty_members_are_skipped_and_the_rest_runs(string member) => Assert.Equal("(Good, Succeeded)", Evaluate(
        "(Join(Tools.A.Schema.Arguments), runner.Execute(Tools.A).Status)",
        $"[Command] public partial class A {{ [Argument] public int Good {{ get; init; }} {member} int Run() => 1; }}"));

    [Theory]
    [InlineData("[Command] public class A { void Run() { } }")]
    [InlineData("public class Outer { [Command] public partial class A { void Run() { } } }")]
    [InlineData("[Command] file partial class A { void Run() { } }")]
    [InlineData("[Command] public static partial class A { static void Run(ArgumentResult args) { } }")]
    [InlineData("[Command] public partial class A<T> { void Run(ArgumentResult args) { } }")]
    [InlineData("public partial class Outer { [Command] partial class A { void Run(ArgumentResult args) { } } }")]
    [InlineData("[Command] public partial class A { public A() { } public A(int n) { } void Run(ArgumentResult args) { } }")]
    [InlineData("[Command] public partial class A { public required int Other { get; init; } void Run(ArgumentResult args) { } }")]
    [InlineData("[Command] public partial class A { [Argument] public int Definition { get; init; } void Run(ArgumentResult args) { } }")]
    [InlineData("[Command] public partial class A { public class ArgumentResult; void Run() { } }")]
    [InlineData("[Command(\"sound\")] public partial class Twin { void Run(ArgumentResult args) { } }")]
    public void A_class_that_cannot_be_a_command_stays_out_of_the_catalog_and_causes_no_compiler_error(string source) =>
        Assert.Equal("(Sound, 1)", Evaluate("(Join(Tools.All), runner.Execute(Tools.Sound).Value)", source, Sound));

    [Fact]
    public void Odd_but_legal_attribute_values_fall_back_to_their_defaults() => Assert.Equal("(A, 0, B, 1)", Evaluate(
        "(Tools.A, Tools.A.Schema.Tags.Count, Tools.B, Tools.B.Schema.Tags.Count)",
        """
        [Command(null!, Tags = null, Description = null)] public partial class A { void Run() { } }
        [Command(" ", Tags = [null!, "x"])] public partial class B { void Run() { } }
        """));

    [Theory]
    [InlineData("[Command] partial class A { void Run() { } } [Command] partial class A { void Run() { } }")]
    [InlineData("[Command] partial class A { void Run() { } } [Command] partial record A { void Run() { } }")]
    [InlineData("[Command] partial class A { [Argument] int N { get; init; } [Argument] int N { get; init; } void Run() { } }")]
    [InlineData("[Command] partial class A { [PropertyPickerArgument] int N { get; init; } [NumberArgument(Min = )] int M { get; init; } void Run() { } }")]
    [InlineData("[Command(nameof(Missing), Tags = [Missing])] partial class A { [DropdownArgument(OptionsFrom = nameof(Missing))] int N { get; init; } }")]
    [InlineData("[Command] partial class A(Missing service) { void Run() { } }")]
    [InlineData("[Command] partial class A { [Argument] Missing M { get; init; } Task<Missing> Run(ArgumentResult args) => null!; void OnExecuted(Missing m) { } }")]
    [InlineData("[Command] partial class A { Missing Run() => null!; void OnExecuted(int n) { } }")]
    [InlineData("using Missing; [Command] partial class A(Uri u) { [Argument] int N { get; init; } = Nope.Value; [Argument] int M { get; init; } = \"text\"; [Argument] int K { get; init; } = 1 + 1; }")]
    [InlineData("[Command] abstract partial class A { [Argument] int N { get; init; } = Nope; [Argument] int M { get; init; } = ; } [Command] partial class B : A;")]
    [InlineData("[Command] partial class A(int seed) { [Argument] int N { get; init; } = seed; void Run() { } }")]
    [InlineData("[Command] partial class A : B; [Command] partial class B : A;")]
    [InlineData("[Command] partial class { } namespace { [Command] partial class A; }")]
    [InlineData("partial class A { [Undoable] int Plain { get; set; } [Undoable] partial int Init { get; init; } [Undoable] partial Missing M { get; set; } [Undoable] int field; }")]
    [InlineData("[CommandCatalog] static partial class Twice; [CommandCatalog] static partial class Twice { static int All, Sound; } [CommandCatalog] class Whole;")]
    public void Half_typed_code_puts_no_error_into_generated_code(string source)
    {
        var generated = new TestCompilation(source, Sound, "[CommandCatalog] static partial class Tools;").Generate();

        Assert.Empty(generated.ProblemsInGeneratedCode);
        Assert.NotEmpty(generated.Compilation.GetTypeByMetadataName("Tools")!.GetMembers("Sound"));
    }

    [Fact]
    public void Deleting_any_token_from_the_sample_s_commands_puts_no_error_into_generated_code()
    {
        var folder = Path.Combine(Shell.RepositoryRoot, "samples", "Editor");
        var files = Directory.GetFiles(Path.Combine(folder, "Commands")).Concat(Directory.GetFiles(folder, "*.cs")).Where(path => Path.GetFileName(path) != "Program.cs");
        string[] sources = [.. files.Order(StringComparer.Ordinal).Select(File.ReadAllText)];
        var random = new Random(1);

        for (var i = 0; i < 60; i++)
        {
            var index = random.Next(sources.Length);
            var tokens = CSharpSyntaxTree.ParseText(sources[index]).GetRoot().DescendantTokens(node => !node.IsKind(SyntaxKind.Block)).ToArray();
            var deleted = tokens[random.Next(tokens.Length)].Span;
            string[] damaged = [.. sources];
            damaged[index] = sources[index].Remove(deleted.Start, deleted.Length);

            var problems = new TestCompilation(damaged).Generate().ProblemsInGeneratedCode.ToList();

            Assert.True(problems.Count == 0, $"{problems.FirstOrDefault()}\n{damaged[index].Insert(deleted.Start, "<<HERE>>")}");
        }
    }
}
