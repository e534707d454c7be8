namespace CommandRunner.Testing;

/// <summary>A program in C# 9, for .NET Framework's library, with every kind of argument and hook.</summary>
internal static class OldProgram
{
    public const string Output = """
        String Paragraph Output Number Slider Boolean Switch Label Dropdown Dropdown Dropdown Dropdown Instance Color PropertyPicker AttributePicker ColorPicker Path Path String String String String Number Button
        Succeeded: 4 0.3 Friday ReadOnly, Hidden 2 3 1.2.3 00:01:30 1,2
        Height Height | 7 True 3
        0.7853981633974483 0.12345679 Color3.new(0.12345679, 0, 0) 50 False
        Succeeded: 2
        True

        """;

    public const string Source = """
        #nullable enable
        using System;
        using System.Collections.Generic;
        using System.ComponentModel;
        using System.IO;
        using System.Linq;
        using System.Numerics;
        using System.Threading.Tasks;
        using CommandRunner;

        namespace Old.Host
        {
            public partial class Wall : INotifyPropertyChanged
            {
                public event PropertyChangedEventHandler? PropertyChanged;

                /// <summary>In metres.</summary>
                [Undoable] private float _height = 3;

                public Color3 Tint { get; set; }
            }

            [Command]
            public abstract partial class WallCommand
            {
                [StringArgument] public string Name { get; init; } = "wall";

                bool Validate(Props props) => props.FirstSelected is Wall;
            }

            [Command(Tags = new[] { "walls", "@client" })]
            public partial class Raise : WallCommand
            {
                [ParagraphArgument] public string Notes { get; init; } = "";
                [OutputArgument] public string Log { get; init; } = "";
                [NumberArgument(Min = 1, Max = 50)] public int By { get; init; } = 1;
                [SliderArgument(Max = 1, Step = 0.1)] public float Alpha { get; init; }
                [BooleanArgument] public bool IsLoud { get; init; }
                [SwitchArgument] public bool IsFixed { get; init; }
                [LabelArgument] public string Status { get; init; } = "";
                [DropdownArgument] public DayOfWeek Day { get; init; } = DayOfWeek.Friday;
                [DropdownArgument] public FileAttributes Flags { get; init; }
                [DropdownArgument(1, 2)] public int Level { get; init; } = 2;
                [DropdownArgument(OptionsFrom = nameof(Layers), Multiple = true)] public List<string> In { get; init; } = new();
                [InstanceArgument] public Wall? Like { get; init; }
                [ColorArgument] public Color3 Tint { get; init; }
                [PropertyPickerArgument("Height")] public float Picked { get; init; }
                [AttributePickerArgument("Cost")] public int Cost { get; init; }
                [ColorPickerArgument("Tint")] public Color3 PickedTint { get; init; }
                [PathArgument] public FileInfo? To { get; init; }
                [Argument] public DirectoryInfo? Folder { get; init; }
                [Argument] public Version? Since { get; init; }
                [Argument] public TimeSpan Wait { get; init; } = TimeSpan.FromSeconds(90);
                [Argument] public Uri? Address { get; init; }
                [Argument(Parse = nameof(ReadNumber), Format = nameof(WriteNumber))] public Lazy<int>? Later { get; init; }
                [Argument(VisibleWhen = nameof(IsLong))] public long[] Ids { get; init; } = { 1, 2 };

                static IEnumerable<string> Layers() => new[] { "front", "back" };

                static Lazy<int> ReadNumber(string text) => new(() => text.Length);

                static string WriteNumber(Lazy<int> number) => new('x', number.Value);

                static bool IsLong(ArgumentResult values) => values.IsFixed;

                [ButtonArgument]
                void Reset(Props props) => props.SetArgument(nameof(By), 1);

                string Run(Props props, ArgumentResult args)
                {
                    ((Wall)props.FirstSelected!).Height += args.By;
                    return FormattableString.Invariant($"{By} {Alpha} {Day} {Flags} {Level} {Picked} {Since} {Wait} {string.Join(",", Ids)}");
                }
            }

            [Command]
            public partial class Turn
            {
                [Argument] public double Angle { get; init; }
                [Argument] public Vector2 Axis { get; init; }

                async IAsyncEnumerable<int> Run()
                {
                    await Task.Yield();
                    yield return 1;
                    yield return 2;
                }
            }

            [CommandCatalog]
            public static partial class Tools
            {
            }

            public static class Program
            {
                public static void Main() => Console.Write(Play());

                public static string Play()
                {
                    var (wall, raised, output) = (new Wall(), new List<string?>(), new StringWriter { NewLine = "\n" });
                    var runner = new Runner(Tools.All) { Selection = new[] { wall } };
                    wall.PropertyChanged += (_, change) => raised.Add(change.PropertyName);
                    output.WriteLine(string.Join(" ", Tools.Raise.Schema.Arguments.Select(argument => argument.Kind)));

                    runner.SetArgument(Tools.Raise, "Alpha", "0.31");
                    runner.SetArgument(Tools.Raise, "Flags", "hidden, readonly");
                    runner.SetArgument(Tools.Raise, "Since", "1.2.3");
                    runner.Capture(Tools.Raise, "Picked");
                    var run = runner.Execute(Tools.Raise, values => values with { By = 4 });
                    output.WriteLine($"{run}: {run.Value}");

                    var undone = $"{wall.Height} {runner.History.Undo()} {wall.Height}";
                    output.WriteLine($"{string.Join(" ", raised)} | {undone}");

                    runner.SetArgument(Tools.Raise, "By", "1e999");
                    output.WriteLine(string.Join(
                        " ",
                        runner.FormatArgument(Tools.Turn, "Angle", Math.PI / 4),
                        runner.FormatArgument(Tools.Turn, "Axis", new Vector2(0.12345679f, 0))!.Split(',')[0],
                        runner.FormatArgument(Tools.Raise, "Tint", new Color3(0.12345679f, 0, 0)),
                        runner.GetArguments(Tools.Raise).By,
                        runner.IsVisible(Tools.Raise, "Ids")));

                    var turned = Task.Run(() => runner.ExecuteAsync(Tools.Turn)).Result;
                    output.WriteLine($"{turned}: {((IReadOnlyList<int>)turned.Value).Count}");
                    output.WriteLine(Tools.Raise.Schema.ToJsonSchema().Contains("\"maximum\": 50"));
                    return output.ToString();
                }
            }
        }
        """;
}
