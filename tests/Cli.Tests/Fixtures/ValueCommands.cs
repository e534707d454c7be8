namespace CommandRunner.Cli.Tests;

[CommandCatalog]
public static partial class Tools;

public enum Mode
{
    A,
    B,
    FastLane,
}

[Flags]
public enum Sides
{
    None = 0,
    Top = 1,
    Left = 2,
}

/// <summary>Has [red]every[/] kind.</summary>
[Command(Tags = ["demo", "@client"])]
public partial class EveryKind
{
    /// <summary>Who it is for.</summary>
    [StringArgument] public string Name { get; init; } = "world";
    [ParagraphArgument] public string Notes { get; init; } = "";
    [NumberArgument(Min = 1, Max = 5000)] public int Count { get; init; } = 5;
    [NumberArgument] public double Offset { get; init; }
    [NumberArgument] public int? Limit { get; init; } = 7;
    [SliderArgument(Max = 10, Step = 0.5)] public double Radius { get; init; } = 1;
    [BooleanArgument] public bool Loud { get; init; }
    [SwitchArgument] public bool Safe { get; init; } = true;
    [DropdownArgument] public Mode Mode { get; init; }
    [DropdownArgument] public Sides Sides { get; init; }
    [DropdownArgument(OptionsFrom = nameof(Lanes), AllowCustom = false)] public string Lane { get; init; } = "Main";
    [ColorArgument] public Color3 Tint { get; init; } = Color3.FromRgb(255, 122, 0);
    [InstanceArgument] public Actor? Target { get; init; }
    [PropertyPickerArgument(nameof(Actor.Height))] public int Height { get; init; }
    [PropertyPickerArgument(nameof(Actor.Name))] public string Caption { get; init; } = "";
    [AttributePickerArgument("Health")] public int? Health { get; init; }
    [ColorPickerArgument("Color")] public Color3 Paint { get; init; }
    [Argument] public TimeSpan Wait { get; init; }
    [LabelArgument] public string Status { get; init; } = "";
    [OutputArgument(Timestamp = false)] public string Log { get; init; } = "";

    private static string[] Lanes(Props props) => ["Main", $"Lane{props.Arguments[nameof(Count)]}"];

    private static IReadOnlyDictionary<string, object?> Run(Props props) => props.Arguments;

    /// <summary>Says the values aloud.</summary>
    [ButtonArgument("Say it")]
    private void Speak(Props props)
    {
        props.Output().Print($"{Name} {Height}").Warn("careful");
        props.SetLabelText(nameof(Status), "first");
        props.SetLabelText(nameof(Status), "spoken");
        Stage.Change(props, "voice");
    }
}

[Command]
public partial class Clash
{
    [StringArgument] public string Help { get; init; } = "";
    [StringArgument] public string Version { get; init; } = "";
    [StringArgument] public string File { get; init; } = "";
    [SwitchArgument] public bool DryRun { get; init; }

    private string Run(Props props)
    {
        Stage.Change(props, "clash");
        return $"{Help}|{Version}|{File}|{DryRun}";
    }
}

[Command("Undo")]
public partial class NamedUndo
{
    [StringArgument] public required string What { get; init; }

    private string Run() => $"my own undo of {What}";
}

[Command("List")]
public partial class NamedList
{
    private static int[] Run() => [1, 2];
}

[Command(DisableExecuteButton = true)]
public partial class Panelled
{
    [ButtonArgument("Blow up")]
    private static void Explode(Props props)
    {
        Stage.Change(props, "half");
        throw new InvalidOperationException("bang");
    }
}

public sealed record Measure(double Length, string[] Tags, Actor? Owner)
{
    public Measure? Self { get; set; }

    public override string ToString() => $"{Length} long";
}

[Command]
public partial class Survey
{
    private static Measure Run(Props props)
    {
        var measure = new Measure(1.5, ["a"], props.FirstSelected as Actor);
        return measure.Self = measure;
    }
}

[Command(Debug = true)]
public partial class Traced
{
    [NumberArgument] public double Size { get; init; } = 1.5;

    private static bool Validate() => true;

    private static string Run(Props props) => (string)props.RunCommand(EveryKind.Definition)["Name"]!;
}
