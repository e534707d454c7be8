using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace CommandRunner.Generators.Tests;

public sealed class SnapshotTests
{
    private const string Command = """
        using static System.Math;

        namespace Shapes;

        public enum Axis { X, Y }

        public sealed class Box { public double Width { get; set; } }

        /// <summary>Copies a box.</summary>
        [Command(Tags = ["geometry", "@client"], RollbackOnError = true)]
        public partial class Duplicate(TimeProvider clock)
        {
            /// <summary>How many copies to make.</summary>
            [NumberArgument(Min = 1, Max = 50)] public int Count { get; init; } = 5;
            [SliderArgument(Max = 7, Step = 0.5)] public double Turn { get; init; } = Round(PI);
            [DropdownArgument] public Axis Direction { get; init; } = Axis.Y;
            [PropertyPickerArgument("Width")] public double? Width { get; init; }
            [Argument] public required TimeSpan Delay { get; init; }

            [ButtonArgument("Start over")] void Reset(int clickCount) => clock.GetTimestamp();
            Verdict Validate(Props props) => props.FirstSelected is Box;
            async Task<List<Box>> Run(ArgumentResult args, CancellationToken token) { await Task.Delay(args.Delay, token); return []; }
            static void OnExecuted(Props props, List<Box> copies) => props.SetSelection(copies);
            void OnCountChanged(int value) { }
        }

        [Command] internal partial class Save { void Run() { } }

        [CommandCatalog] public static partial class Tools;
        """;

    private const string Inheritance = """
        [Command]
        public abstract partial class Brush
        {
            /// <summary>How wide to paint.</summary>
            [NumberArgument(Min = 1)] private int Size { get; init; } = 3;

            bool Validate(ArgumentResult args) => args.Size < 100;
        }

        [Command] public partial class Spray : Brush { int Run(ArgumentResult args) => args.Size; }
        """;

    private const string Undoable = """
        public partial class Box : System.ComponentModel.INotifyPropertyChanged
        {
            public event System.ComponentModel.PropertyChangedEventHandler? PropertyChanged;

            [Undoable] public partial double X { get; private set; } = 1;
        }
        """;

    [ModuleInitializer]
    internal static void UseVerify()
    {
        VerifySourceGenerators.Initialize();
        UseProjectRelativeDirectory("Snapshots");
    }

    [Fact]
    public Task Commands() => Snapshot(new(Command) { Language = LanguageVersion.CSharp12 });

    [Fact]
    public Task Bases() => Snapshot(new(Inheritance) { Language = LanguageVersion.CSharp12 });

    [Fact]
    public Task Undoables() => Snapshot(new(Undoable));

    [Theory]
    [InlineData(Command)]
    [InlineData(Undoable)]
    public void Ordinary_output_has_no_warning_for_its_pragma_to_hide(string source)
    {
        var project = new TestCompilation(source);
        var unsuppressed = project.Generate().Generated.Select(tree => tree.ToString().Replace("#pragma warning disable", "", StringComparison.Ordinal));

        Assert.DoesNotContain(new TestCompilation([source, .. unsuppressed]).Create().GetDiagnostics(), problem => problem.Severity >= DiagnosticSeverity.Warning);
    }

    private static Task<VerifyResult> Snapshot(TestCompilation project)
    {
        var generated = project.Generate();
        generated.Emit();
        return Verify(generated.Driver).ScrubLinesWithReplace(line => line.Replace($"{typeof(CommandGenerator).Assembly.GetName().Version}", "version"))
            .ToTask();
    }
}
