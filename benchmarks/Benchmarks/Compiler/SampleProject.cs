using System.Reflection;
using Basic.Reference.Assemblies;
using CommandRunner.Generators;
using CommunityToolkit.Mvvm.ComponentModel;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace CommandRunner.Benchmarks;

/// <summary>Where a key is pressed.</summary>
public enum Keystroke
{
    InBody,
    InDefault,
    InOtherClass,
}

/// <summary>A project of many classes, a file each, parsed already, with the generators that serve it.</summary>
internal sealed class SampleProject
{
    public const int Size = 1000;

    private static readonly CSharpParseOptions Language = new(LanguageVersion.CSharp14);

    private static readonly MetadataReference[] References =
        [.. Net100.References.All, .. new[] { typeof(Runner), typeof(ObservableObject) }.Select(type => MetadataReference.CreateFromFile(type.Assembly.Location))];

    private readonly SyntaxTree[] _trees;
    private readonly ISourceGenerator[] _generators;
    private readonly int _count;
    private readonly int _expectedFiles;
    private (GeneratorDriver Driver, Compilation Input)? _warm;
    private int _edits;

    private SampleProject(int count, Func<int, string> write, string shared, int others, IEnumerable<IIncrementalGenerator> generators, int expectedFiles)
    {
        var sources = Enumerable.Range(0, count).Select(write).Concat(Enumerable.Range(0, others).Select(OtherClass)).Append(shared);
        _trees = [.. sources.Select((source, index) => CSharpSyntaxTree.ParseText(source, Language, $"File{index}.cs"))];
        (_generators, _count, _expectedFiles) = ([.. generators.Select(GeneratorExtensions.AsSourceGenerator)], count, expectedFiles);
    }

    public static SampleProject OfCommands(int count, int others = 1) => new(
        count,
        Command,
        "namespace App; public enum Axis { X, Y, Z } [CommandRunner.CommandCatalog] public static partial class Tools;",
        others,
        [new CommandGenerator()],
        expectedFiles: count + 1);

    /// <summary>All of the toolkit's generators run, as they do in a project that references it.</summary>
    public static SampleProject OfViewModels(int count, int others = 1) => new(
        count,
        ViewModel,
        "namespace App; public enum Axis { X, Y, Z }",
        others,
        Assembly.LoadFrom(Path.Combine(AppContext.BaseDirectory, "CommunityToolkit.Mvvm.SourceGenerators.dll")).GetExportedTypes()
            .Where(type => type.IsDefined(typeof(GeneratorAttribute))).Select(Activator.CreateInstance).Cast<IIncrementalGenerator>(),
        expectedFiles: count * 2);

    /// <summary>Runs new generators on a new compilation of new trees, so that nothing can have been cached.</summary>
    public (GeneratorDriver Driver, Compilation Input) GenerateCold()
    {
        var trees = _trees.Select(tree => tree.WithRootAndOptions(tree.GetRoot(), Language));
        var input = CSharpCompilation.Create("App", trees, References, new(OutputKind.DynamicallyLinkedLibrary, nullableContextOptions: NullableContextOptions.Enable));
        var driver = CSharpGeneratorDriver.Create(_generators, parseOptions: Language).RunGenerators(input);
        var files = driver.GetRunResult().GeneratedTrees.Length;
        return files >= _expectedFiles ? (driver, input) : throw new InvalidOperationException($"{files} files were generated, not {_expectedFiles}.");
    }

    /// <summary>Edits one file and runs the generators again, as an IDE does after a keystroke.</summary>
    public (Compilation Output, SyntaxTree Edited) GenerateAfter(Keystroke keystroke)
    {
        var (driver, input) = _warm ??= GenerateCold();
        _edits++;
        var (file, before, after) = keystroke switch
        {
            Keystroke.InBody => (_count / 2, "return 0", $"return {_edits}"),
            Keystroke.InDefault => (_count / 2, "= 5;", $"= {6 + (_edits % 40)};"),
            _ => (_count, "Spare", $"Spare{_edits}"),
        };
        var old = input.SyntaxTrees.ElementAt(file);
        var edited = CSharpSyntaxTree.ParseText(_trees[file].ToString().Replace(before, after, StringComparison.Ordinal), Language, old.FilePath);
        input = input.ReplaceSyntaxTree(old, edited);
        _warm = (driver.RunGeneratorsAndUpdateCompilation(input, out var output, out _), input);
        return (output, edited);
    }

    /// <summary>Throws unless an edit regenerates just what it changes: one file for a default, and otherwise none.</summary>
    public SampleProject WarmedAndChecked(Keystroke keystroke)
    {
        var regenerated = Texts().Except(Texts(), ReferenceEqualityComparer.Instance).Count();
        return regenerated == (keystroke == Keystroke.InDefault ? 1 : 0)
            ? this
            : throw new InvalidOperationException($"An edit regenerated {regenerated} files.");

        object[] Texts() => [.. GenerateAfter(keystroke).Output.SyntaxTrees.Skip(_trees.Length).Select(tree => tree.GetText())];
    }

    private static string OtherClass(int index) => $$"""
        using System;
        using System.Collections.Generic;
        using System.Linq;

        namespace App.Area{{index % 30}};

        /// <summary>Keeps the orders of shop {{index}}.</summary>
        [Serializable]
        public class Shop{{index}}
        {
            private readonly List<int> _orders = new();

            public string Name { get; set; } = "";

            public int Spare { get; set; }

            public Axis Layout { get; set; }

            public void Add(int order)
            {
                if (order > 0 && !_orders.Contains(order))
                {
                    _orders.Add(order);
                }
            }

            public string Describe() => $"{Name}: {_orders.Where(order => order % 2 == 0).Sum()}";
        }
        """;

    private static string Command(int index) => $$"""
        using CommandRunner;

        namespace App;

        /// <summary>Does job {{index}}.</summary>
        [Command]
        public partial class Job{{index}}
        {
            /// <summary>How many.</summary>
            [NumberArgument(Min = 1, Max = 50)] public int Count { get; init; } = 5;
            [SliderArgument(Max = 10, Step = 0.5)] public double Spacing { get; init; } = 4;
            [StringArgument] public string Name { get; init; } = "part";
            [SwitchArgument] public bool Anchor { get; init; } = true;
            [DropdownArgument] public Axis Direction { get; init; } = Axis.X;

            int Run(Props props, ArgumentResult args) { return 0 + args.Count; }
        }
        """;

    private static string ViewModel(int index) => $$"""
        using CommunityToolkit.Mvvm.ComponentModel;
        using CommunityToolkit.Mvvm.Input;

        namespace App;

        /// <summary>Does job {{index}}.</summary>
        public partial class Job{{index}} : ObservableObject
        {
            /// <summary>How many.</summary>
            [ObservableProperty] private int _count = 5;
            [ObservableProperty] private double _spacing = 4;
            [ObservableProperty] private string _name = "part";
            [ObservableProperty] private bool _anchor = true;
            [ObservableProperty] private Axis _direction = Axis.X;

            [RelayCommand] void Run() { int Next() { return 0 + Count; } Count = Next(); }
        }
        """;
}
