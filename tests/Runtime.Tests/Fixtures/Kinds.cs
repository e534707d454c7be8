namespace CommandRunner.Tests;

public enum Axis
{
    X,
    Y,
    Z,
    Back = -1,
}

[Flags]
public enum Sides : byte
{
    None = 0,
    Top = 1,
    Left = 2,
    Right = 4,
}

/// <summary>Has no equality, and is made anew for each list of options.</summary>
public sealed class Preset(int size)
{
    public int Size => size;
}

/// <summary>Every kind of argument.</summary>
[Command(Tags = ["geometry", "@client"])]
public sealed partial class Kinds
{
    /// <summary>A name.</summary>
    [StringArgument(PlaceholderText = "Type here", ClearTextOnFocus = true)] public string Title { get; init; } = "untitled";
    [ParagraphArgument] public string? Notes { get; init; }
    [ParagraphArgument(IsEditable = false)] public string Report { get; init; } = "";
    [OutputArgument] public string Log { get; init; } = "";
    [OutputArgument(Timestamp = false)] public string Plain { get; init; } = "";
    [NumberArgument(Min = 1, Max = 50, LayoutOrder = -1)] public int Count { get; init; } = 5;
    [NumberArgument] public double Free { get; init; }
    [NumberArgument(Max = 0.1)] public float Small { get; init; }
    [NumberArgument(Min = 0, Max = long.MaxValue)] public long Large { get; init; } = long.MaxValue;
    [NumberArgument] public decimal Price { get; init; } = 1.10m;
    [NumberArgument] public byte? Level { get; init; }
    [SliderArgument(Min = 0, Max = 1, Step = 0.1)] public double Mix { get; init; } = 0.5;
    [SliderArgument(Min = 1, Max = 12, Step = 4)] public int Stride { get; init; } = 1;
    [BooleanArgument] public bool Tick { get; init; }
    [SwitchArgument] public bool Toggle { get; init; } = true;
    [LabelArgument] public string Status { get; init; } = "idle";
    [DropdownArgument] public Axis Direction { get; init; }
    [DropdownArgument(Axis.X, Axis.Z)] public Axis? Ground { get; init; }
    [DropdownArgument] public Sides Sides { get; init; }
    [DropdownArgument("Wood", "Stone")] public string Material { get; init; } = "Wood";
    [DropdownArgument(1, 2, 4, AllowCustom = false)] public double Scale { get; init; } = 1;
    [DropdownArgument(OptionsFrom = nameof(Presets))] public Preset? Preset { get; init; }
    [InstanceArgument(ShowFullPath = true)] public Box? Target { get; init; }
    [ColorArgument] public Color3 Color { get; init; }
    [PropertyPickerArgument("X")] public int PickedX { get; init; } = 7;
    [AttributePickerArgument("Health")] public double? Health { get; init; }
    [ColorPickerArgument("Tint")] public Color3 PickedTint { get; init; }
    [ColorPickerArgument("Label")] public Color3 PickedLabel { get; init; }
    [Argument] public TimeSpan Delay { get; init; }
    [Argument] public DateTime? When { get; init; }
    [Argument] public Uri? Address { get; init; }

    private static IEnumerable<DropdownOption<Preset>> Presets(Props props) =>
        props.Selected.Count > 1 ? [new("Huge", new(100))] : [new("Tiny", new(1)), new("Big", new(10))];

    [ButtonArgument]
    private static void Act(Props props) => ((Action<Props>)props.FirstSelected!)(props);

    private static ArgumentResult Run(ArgumentResult args) => args;
}

[Command(Tags = ["@client", "@server"])]
public sealed partial class Needy
{
    [StringArgument] public required string Name { get; init; }

    [NumberArgument] public required int Size { get; init; }

    private string Run() => $"{Name}:{Size}";
}
