namespace CommandRunner.Panel.Tests;

[CommandCatalog]
public static partial class Tools;

public enum Axis
{
    X,
    Y,
    Z,
}

[Flags]
public enum Sides
{
    None = 0,
    Top = 1,
    Left = 2,
    Both = Top | Left,
}

/// <summary>Has one of each kind.</summary>
[Command(Tags = ["forms", "@client"])]
public partial class EveryKind
{
    /// <summary>Who to greet.</summary>
    [StringArgument(PlaceholderText = "Your name")] public string Name { get; init; } = "";
    [ParagraphArgument] public string Story { get; init; } = "Once";
    [ParagraphArgument(IsEditable = false)] public string Report { get; init; } = "";
    [NumberArgument(Min = 1, Max = 50, LayoutOrder = -1)] public int Count { get; init; } = 5;
    [BooleanArgument] public bool Loud { get; init; }
    [SwitchArgument] public bool Safe { get; init; } = true;
    [LabelArgument] public string Status { get; init; } = "Idle";
    [DropdownArgument] public Axis Along { get; init; } = Axis.Y;
    [InstanceArgument(ShowFullPath = true)] public Crate? Target { get; init; }
    [ColorArgument] public Color3 Tint { get; init; } = Color3.FromRgb(255, 0, 0);
    [SliderArgument(Min = -200, Max = 200, Step = 0.5)] public double Spacing { get; init; } = 150.5;
    [PropertyPickerArgument("X")] public int? Place { get; init; }
    [AttributePickerArgument("Health")] public int? Health { get; init; }
    [ColorPickerArgument("Color")] public Color3? Sample { get; init; }
    [OutputArgument(PlaceholderText = "Nothing yet")] public string Log { get; init; } = "";

    [ButtonArgument("Count clicks")]
    private static void Click(Props props, int clickCount)
    {
        props.SetLabelText(nameof(Status), $"Clicked {clickCount}");
        props.SetLabelText(nameof(Report), "One\nTwo");
        props.Output().Print("plain").Warn("careful").Error("broken");
    }

    private static void OnNameChanged(Props props, string value) => Yard.Note(props, $"Name={value}");

    private string Run() => FormattableString.Invariant($"{Name}|{Story.Length}|{Count}|{Loud}|{Safe}|{Along}|{Target}|{Tint}|{Spacing}|{Place}|{Health}|{Sample}");
}

[Command(Tags = ["forms"])]
public partial class Oddities
{
    [StringArgument(ClearTextOnFocus = true)] public string Code { get; init; } = "old";
    [NumberArgument(Step = 0.1)] public double? Ratio { get; init; }
    [NumberArgument] public long Big { get; init; } = 9_007_199_254_740_993;
    [NumberArgument] public byte Small { get; init; }
    [DropdownArgument("Brick", "Slate")] public string Material { get; init; } = "Brick";
    [DropdownArgument] public Axis? Maybe { get; init; }
    [DropdownArgument] public Sides Edges { get; init; } = Sides.Top;
    [DropdownArgument(OptionsFrom = nameof(Selected), AllowCustom = false)] public string? Pick { get; init; }
    [BooleanArgument] public bool? Sure { get; init; }
    [Argument] public TimeSpan Wait { get; init; } = TimeSpan.FromMinutes(1);

    private static IEnumerable<string> Selected(Props props) => props.Selected.Select(item => $"{item}");

    private string Run() => FormattableString.Invariant($"{Code}|{Ratio}|{Big}|{Small}|{Material}|{Maybe}|{Edges}|{Pick}|{Sure}|{Wait}");
}

[Command("<i>Markup</i>", Description = Yard.Markup, Tags = ["<u>tag</u>"])]
public partial class WithMarkup
{
    [DropdownArgument(Yard.Markup, Description = Yard.Markup)] public string Option { get; init; } = Yard.Markup;
    [LabelArgument] public string Label { get; init; } = Yard.Markup;
    [OutputArgument(Timestamp = false)] public string Log { get; init; } = "";

    private static string Run(Props props)
    {
        props.Output().Print(Yard.Markup).Print("half a pair: \ud83d");
        props.SendNotification(Yard.Markup);
        return Yard.Markup;
    }
}
