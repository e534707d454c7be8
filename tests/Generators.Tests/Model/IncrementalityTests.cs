using System.Collections;
using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace CommandRunner.Generators.Tests;

public sealed class IncrementalityTests
{
    private static readonly TestCompilation Project = new(
        """
        [Command] public partial class First : Shared
        {
            int Run() { return 1; }
            [NumberArgument(Max = 10)] public int Count { get; init; } = Math.Abs(-1);
            [PropertyPickerArgument("X")] public int X { get; init; }
            [ButtonArgument] void Press() { }
        }
        """,
        "[Command(Tags = [\"a\"])] public partial class Second { void Run() { } }",
        "[Command] public abstract partial class Shared { [Argument] public bool Flag { get; init; } bool Validate() => true; }",
        "public partial class Box { [Undoable] public partial int X { get; set; } void Grow() { X += 2; } }",
        "[CommandCatalog] public static partial class Tools;");

    [Theory]
    [InlineData("return 1;", "\n\nreturn 1 + Count;", "")]
    [InlineData("X += 2;", "X += 3;", "")]
    [InlineData("=> true", "=> Flag", "")]
    [InlineData("Max = 10", "Max = 11", "First")]
    [InlineData("void Run() { }", "void Run() { } [Argument] public int Added { get; init; }", "Second")]
    [InlineData("\"a\"", "\"b\"", "Second Tools")]
    [InlineData("partial int X", "partial long X", "Box")]
    public void An_edit_regenerates_only_what_it_changes(string before, string after, string regenerated)
    {
        var compilation = Project.Create();
        var driver = Project.CreateDriver().RunGenerators(compilation);
        var tree = compilation.SyntaxTrees.Single(file => file.ToString().Contains(before, StringComparison.Ordinal));
        var edited = CSharpSyntaxTree.ParseText(tree.ToString().Replace(before, after, StringComparison.Ordinal), Project.ParseOptions, tree.FilePath);

        var rerun = driver.RunGenerators(compilation.ReplaceSyntaxTree(tree, edited)).GetRunResult();

        var emitted = rerun.Results[0].TrackedOutputSteps.Values.SelectMany(steps => steps).SelectMany(step => step.Outputs).Count(output => output.Reason != IncrementalStepRunReason.Cached);
        var changed = rerun.GeneratedTrees.Where(file => !driver.GetRunResult().GeneratedTrees.Any(old => old.ToString() == file.ToString()));
        Assert.Equal(regenerated, string.Join(' ', changed.Select(file => Path.GetFileName(file.FilePath).Split('.')[0])));
        Assert.Equal(regenerated.Split(' ', StringSplitOptions.RemoveEmptyEntries).Length, emitted);
    }

    [Theory]
    [InlineData("const int Most = 5", "const int Most = 6")]
    [InlineData("{ X, Y }", "{ X, Y, Z }")]
    [InlineData("Wide.", "Tall.")]
    [InlineData("return 1;", "return 2;")]
    [InlineData("int Depth => 0;", "int Depth => 0; public int Size => 0;")]
    [InlineData("#nullable enable", "#nullable disable")]
    [InlineData("public enum", "internal enum")]
    public void An_edit_in_another_file_gives_what_a_fresh_run_gives(string before, string after)
    {
        const string Other = """
            public enum Axis { X, Y }
            public class Box { public const int Most = 5; public int Depth => 0; }
            public partial class First
            {
                void Helper() {
                #nullable enable
                }
                /// <summary>Wide.</summary>
                [Argument] public string Name { get; init; } = new Func<string>(() => { int One() { return 1; } return $"{One()}"; })();
            }
            """;
        var project = new TestCompilation(
            Other,
            """[Command] public partial class First { [NumberArgument(Max = Box.Most)] int N { get; init; } [Argument] Axis A { get; init; } [PropertyPickerArgument("Size")] int S { get; init; } }""");
        var compilation = project.Create();
        var driver = project.CreateDriver().RunGenerators(compilation);
        var edited = compilation.ReplaceSyntaxTree(
            compilation.SyntaxTrees[0], CSharpSyntaxTree.ParseText(Other.Replace(before, after, StringComparison.Ordinal), project.ParseOptions, "File0.cs"));

        Assert.NotEqual(Output(driver), Output(driver.RunGenerators(edited)));
        Assert.Equal(Output(project.CreateDriver().RunGenerators(edited)), Output(driver.RunGenerators(edited)));

        static string Output(GeneratorDriver run) => string.Concat(run.GetRunResult().GeneratedTrees);
    }

    [Fact]
    public void A_command_that_is_added_before_the_others_regenerates_only_itself_and_the_catalog()
    {
        var compilation = Project.Create();
        var added = CSharpSyntaxTree.ParseText("[Command] partial class Early { void Run() { } }", Project.ParseOptions, "Early.cs");

        var rerun = Project.CreateDriver().RunGenerators(compilation)
            .RunGenerators(compilation.RemoveAllSyntaxTrees().AddSyntaxTrees([added, .. compilation.SyntaxTrees]));

        var outputs = rerun.GetRunResult().Results[0].TrackedOutputSteps.Values.SelectMany(steps => steps).SelectMany(step => step.Outputs);
        Assert.Equal(2, outputs.Count(output => output.Reason != IncrementalStepRunReason.Cached));
    }

    [Theory]
    [InlineData("int Other", "long Other", "")]
    [InlineData("= 1;", "= 2;", "A")]
    [InlineData("Deep = 5", "Deep = 6", "B")]
    public void An_edit_of_a_declaration_parses_only_the_commands_that_lead_to_it(string before, string after, string parsed)
    {
        const string Source = """
            class Plain { public int Other { get; set; } }
            static class Far { public const int Deep = 5; }
            static class Near { public const int Most = Far.Deep; }
            [Command] partial class A { [Argument] public int N { get; init; } = 1; }
            [Command] partial class B { [NumberArgument(Max = Near.Most)] public int N { get; init; } }
            """;
        var project = new TestCompilation(Source);
        var compilation = project.Create();
        var driver = project.CreateDriver().RunGenerators(compilation);
        var edited = CSharpSyntaxTree.ParseText(Source.Replace(before, after), project.ParseOptions, "File0.cs");

        var rerun = driver.RunGenerators(compilation.ReplaceSyntaxTree(compilation.SyntaxTrees[0], edited));

        var fresh = Units(rerun).Except(Units(driver), ReferenceEqualityComparer.Instance)
            .Select(unit => unit!.GetType().GetProperty("Commands")!.GetValue(unit));
        Assert.Equal(parsed, string.Concat(fresh.Select(commands => ((IEnumerable)commands!).Cast<object>().Single().ToString()!.Split("global::")[1][0])));

        static IEnumerable<object> Units(GeneratorDriver run) =>
            ((IEnumerable)run.GetRunResult().Results[0].TrackedSteps["Units"][0].Outputs[0].Value).Cast<object>();
    }

    [Fact]
    public void A_changed_reference_is_seen_by_a_command_that_was_not_edited()
    {
        static MetadataReference Library(string members) => new TestCompilation($"public enum Axis {{ {members} }}") { Name = "Library" }.Create().ToMetadataReference();
        var project = new TestCompilation("[Command] partial class A { [Argument] Axis Along { get; init; } }") { References = [Library("X")] };
        var compilation = project.Create();

        var rerun = project.CreateDriver().RunGenerators(compilation).RunGenerators(compilation.ReplaceReference(project.References[0], Library("X, Added")));

        Assert.Contains("Axis.Added", rerun.GetRunResult().GeneratedTrees[0].ToString(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Units")]
    [InlineData("Commands")]
    [InlineData("Bases")]
    [InlineData("CatalogEntries")]
    [InlineData("Catalogs")]
    [InlineData("UndoableOwners")]
    public void No_model_holds_a_compiler_object(string step)
    {
        var models = Project.Generate().Driver.GetRunResult().Results[0].TrackedSteps[step].SelectMany(run => run.Outputs).Select(output => output.Value).ToList();

        Assert.NotEmpty(models);
        Assert.Empty(models.SelectMany(CompilerObjectsIn));
    }

    [Fact]
    public void The_check_for_compiler_objects_finds_one_however_deep()
    {
        var symbol = Project.Create().ObjectType;

        Assert.Equal([symbol, Location.None], CompilerObjectsIn(new { Name = "x", Items = new[] { (1, new List<object> { symbol, Location.None }) } }));
    }

    private static IEnumerable<object> CompilerObjectsIn(object? value) => value switch
    {
        null or string or Enum => [],
        _ when value.GetType().IsPrimitive => [],
        _ when value.GetType().Assembly.GetName().Name!.StartsWith("Microsoft.CodeAnalysis", StringComparison.Ordinal) => [value],
        IEnumerable items and Array => items.Cast<object?>().SelectMany(CompilerObjectsIn),
        _ => value.GetType().GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic).SelectMany(field => CompilerObjectsIn(field.GetValue(value))),
    };
}
