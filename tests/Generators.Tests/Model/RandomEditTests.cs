using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace CommandRunner.Generators.Tests;

/// <summary>A stale model is worse than a slow one. <c>«a¦b»</c> marks a place that an edit switches between these texts.</summary>
public sealed partial class RandomEditTests
{
    private static readonly string[] Files =
    [
        """
        «¦global using Most = App.Far;¦global using Most = App.Near;»
        «¦global using static App.Hidden;»
        «¦global using Verb = CommandRunner.CommandAttribute;¦global using Verb = System.SerializableAttribute;»
        «global using Left;¦global using Right;»
        """,
        """
        namespace App;
        «¦class Inserted;»
        public static class Far { public const int Limit = «5¦6¦Farther.Limit»; public const string Title = «"One"¦"Two"»; }
        public static class Farther { public const int Limit = «7¦8»; }
        public static class Near { public const int Limit = Far.Limit + «1¦2»; }
        public static class Hidden { public const int Unnamed = «3¦Farther.Limit»; }
        «public¦internal» enum Axis { X, «Y¦Y, Z¦[Obsolete("", true)] Y» }
        «¦[Flags]» public enum Escaped { A = 1«¦, B = 2» }
        """,
        """
        namespace Left { public enum Side { L«¦, M» } }
        namespace Right { public enum Side { R } }
        «¦namespace App.Side { }¦namespace App { public enum Side { Own } }»
        """,
        """
        namespace App;
        /// <summary>«Wide¦Tall».</summary>
        public class Documented;
        public «¦partial» class Box «¦: Shape» { «¦public int Size { get; set; }¦public string Size = "";» void Grow() { _ = «1¦2»; } }
        public class Shape { «¦public double Size => 1;» }
        public readonly struct Span2 { «¦public static bool TryParse(string text, out Span2 value) => throw null!;» }
        static class Extensions { public static int «Twice¦Thrice»(this int n) => n; «¦public static void Add(this List<int> list, string item) { }» }
        """,
        """
        «¦#nullable disable»
        using Kind = «App.Axis¦Left.Side»;
        namespace App;
        public abstract class Plain { protected «bool¦void» Validate() => throw null!; }
        [Command] public «abstract¦» partial class Root «¦: Plain» { [Argument] public int Depth { get; init; } = «1¦Far.Limit»; «¦[Argument] public string Note { get; init; }» }
        [Command] public abstract partial class Middle «: Root¦» { [Argument] public Kind Sort { get; init; } }
        """,
        """
        namespace App;
        [Command(«¦Far.Title»)] public partial class Heir : Middle { void Run() { } }
        [Command] public partial class Bounded { [NumberArgument(Max = Near.Limit)] public int N { get; init; } = «1¦2¦2.Twice()»; void Run() { } }
        [Command] public partial class Aliased { [NumberArgument(Max = Most.Limit)] public int N { get; init; } [NumberArgument(Max = Unnamed)] public int M { get; init; } }
        [Command] public partial class Chosen { [Argument] public Axis A { get; init; } [Argument] public Side S { get; init; } [Argument] public Span2 T { get; init; } }
        class Before; /// <summary>«Near¦Far».</summary>
        [Command] public partial class Spelled { [Argument] public \u0045scaped E { get; init; } }
        [Command] public partial class Listed { [Argument] public List<int> L { get; init; } = new() { "a" }; }
        [Command] public partial class Picked { [PropertyPickerArgument("Size")] public int Size { get; init; } }
        /// <inheritdoc cref="Documented"/>
        [Command] public partial class Described;
        [Verb] public partial class Disguised { void Run() { } }
        [Command] public partial class Split { [Argument] public int First { get; init; } }
        """,
        """
        namespace App;
        public partial class Split { «¦[Argument] public int Second { get; init; }¦public Split() { First = 4; }¦public Split() { First = 5; }¦public partial record ArgumentResult;» }
        «¦[Command] public partial class Split;¦public class Described;»
        [Command] public partial class Imported : Lib.Base { [Argument] public Lib.Mode Mode { get; init; } }
        public partial class Model «¦: Notifying» { [Undoable] public partial «int¦Axis» X { get; set; } }
        public class Notifying { «¦protected void OnPropertyChanged(string name) { }» }
        [CommandCatalog] public static partial class Tools { «¦public static int Heir;» }
        """,
    ];

    private static readonly MetadataReference[] Libraries = [Library("On", ""), Library("On, Off", "[Argument] public bool Quiet { get; init; }")];

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void After_each_random_edit_the_output_is_that_of_a_fresh_run(int seed)
    {
        var random = new Random(seed);
        var picks = Array.ConvertAll(Files, file => new int[Choice().Count(file)]);
        var project = new TestCompilation([.. Files.Select((_, index) => Text(index, picks))]) { References = [Libraries[0]] };
        var compilation = project.Create();
        var driver = project.CreateDriver().RunGenerators(compilation);
        var places = picks.SelectMany((choices, file) => choices.Select((_, index) => (File: file, Index: index))).ToArray();
        var outputs = new HashSet<string>();
        for (var step = 0; step < 150; step++)
        {
            var (file, index) = places[random.Next(places.Length)];
            picks[file][index]++;
            var tree = compilation.SyntaxTrees.Single(candidate => candidate.FilePath == $"File{file}.cs");
            var edited = CSharpSyntaxTree.ParseText(Text(file, picks), project.ParseOptions, tree.FilePath);
            compilation = random.Next(25) switch
            {
                0 => compilation.RemoveReferences(compilation.References.Intersect(Libraries)).AddReferences(Libraries[random.Next(2)])
                    .ReplaceSyntaxTree(tree, edited),
                1 => compilation.RemoveSyntaxTrees(tree).AddSyntaxTrees(edited),
                _ => compilation.ReplaceSyntaxTree(tree, edited),
            };

            driver = driver.RunGenerators(compilation);

            var fresh = Output(project.CreateDriver().RunGenerators(compilation));
            Assert.True(fresh == Output(driver), $"Step {step} left a stale model, with an edit of {Choice().Matches(Files[file])[index]}.");
            outputs.Add(fresh);
        }

        Assert.InRange(outputs.Count, 75, 150);
    }

    private static string Text(int file, int[][] picks)
    {
        var place = 0;
        return Choice().Replace(Files[file], match => match.Groups[1].Value.Split('¦') is var texts ? texts[picks[file][place++] % texts.Length] : "");
    }

    private static string Output(GeneratorDriver driver)
    {
        var result = driver.GetRunResult().Results[0];
        Assert.Null(result.Exception);
        return string.Concat(result.GeneratedSources.OrderBy(source => source.HintName, StringComparer.Ordinal)
            .Select(source => source.HintName + source.SourceText));
    }

    private static CompilationReference Library(string modes, string members) =>
        new TestCompilation($"namespace Lib; public enum Mode {{ {modes} }} [Command] public abstract partial class Base {{ {members} }}") { Name = "Lib" }
            .Generate().Compilation.ToMetadataReference();

    [GeneratedRegex("«(.*?)»")]
    private static partial Regex Choice();
}
