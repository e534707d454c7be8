using System.Collections.Immutable;
using System.ComponentModel.DataAnnotations;
using System.Numerics;

namespace CommandRunner.Testing.Tests;

public enum Axis { X, Y, Z }

[Flags]
public enum Sides { None = 0, Left = 1, Right = 2 }

public partial class Box
{
    [Undoable] public partial int X { get; set; }

    public int Plain { get; set; }

    public Box? Next { get; set; }

    public override string ToString() => "Box";
}

[Command]
public partial class Kinds
{
    [NumberArgument(Min = 1, Max = 50)] public int Count { get; init; } = 5;
    [SliderArgument(Min = -1, Max = 1, Step = 0.25)] public float Share { get; init; }
    [Argument] public long Free { get; init; } = 3;
    [Argument] public bool On { get; init; }
    [Argument] public Axis Axis { get; init; }
    [Argument] public Sides Sides { get; init; }
    [DropdownArgument("a", "b")] public string Letter { get; init; } = "a";
    [DropdownArgument(OptionsFrom = nameof(Sizes), AllowCustom = false)] public int Size { get; init; } = 8;
    [Argument] public Color3 Color { get; init; }
    [NumberArgument(Min = 0.5, Max = 2.5)] public decimal? Price { get; init; } = 1;
    [NumberArgument(Min = 10, Max = 20)] public byte BadDefault { get; init; }
    [Argument] public required Uri Address { get; init; }
    [Argument] public required Guid Id { get; init; }
    [Argument] public required Version Version { get; init; }
    [Argument] public required Vector3 Offset { get; init; }
    [PathArgument(MustExist = true)] public required FileInfo File { get; init; }
    [PathArgument(MustExist = true)] public required DirectoryInfo Folder { get; init; }
    [NumberArgument(Min = 2, Max = 4), Length(2, 5)] public List<int> Numbers { get; init; } = [];
    [DropdownArgument(Multiple = true)] public ImmutableArray<Axis> Axes { get; init; }
    [Argument, Range(0.0, 1.0, MinimumIsExclusive = true, MaximumIsExclusive = true)] public double Open { get; init; } = 0.5;
    [Argument, StringLength(12, MinimumLength = 8)] public string Name { get; init; } = "";
    [Argument, Required, RegularExpression(@"^(?:[A-Z]{2}|x\d+)-\d{3}(\.[a-f]+)?$")] public string Code { get; init; } = "";
    [InstanceArgument] public Box? Target { get; init; }
    [LabelArgument] public string Status { get; init; } = "";

    private static int[] Sizes => [8, 16];

    private void Run() { }
}

[Command]
public partial class Move
{
    [NumberArgument(Min = 1, Max = 50)] public int By { get; init; } = 5;

    private bool Validate() => By != 1;

    private void Run(Props props) => ((Box)props.FirstSelected!).X += By;

    private void OnExecuted(Props props) => ((Box)props.FirstSelected!).X *= 2;
}

[Command]
public partial class Link
{
    [InstanceArgument] public required Box Target { get; init; }
    [InstanceArgument(Multiple = true)] public Box[] Others { get; init; } = [];

    private async Task Run()
    {
        await Task.Yield();
        Target.X += 1 + Others.Length;
    }
}

[Command(DisableExecuteButton = true)]
public partial class Buttons
{
    [Argument] public bool Leak { get; init; }

    [ButtonArgument]
    private void Go(Props props) => ((Box)props.FirstSelected!).Plain += Leak ? 1 : 0;
}

[Command(DisableExecuteButton = true)]
public partial class Inner
{
    private void Run() { }
}

/// <summary>Goes wrong at its upper bound, in the way that the selection's second item names.</summary>
[Command]
public partial class Faulty
{
    [NumberArgument(Min = 1, Max = 50)] public int By { get; init; } = 5;
    [Argument] public Axis Along { get; init; }
    [Argument] public string Note { get; init; } = "a \"b\"";

    private bool Is(Props props, string fault) => By == 50 && Equals(props.Selected[1], fault);

    private Verdict Validate(Props props)
    {
        ((Box)props.FirstSelected!).Plain += Is(props, "rejected") ? 1 : 0;
        return Is(props, "validate") ? throw new FormatException("Bad")
            : Is(props, "rejected") || Equals(props.Selected[1], "never") ? Verdict.Abort("Not now")
            : Verdict.Proceed;
    }

    private void Run(Props props)
    {
        var box = (Box)props.FirstSelected!;
        box.X += Is(props, "run") ? throw new FormatException("Bad") : By;
        box.Plain += Is(props, "undo") || Is(props, "redo") ? By : 0;
        if (Is(props, "redo"))
        {
            UndoScope.Record(() => box.Plain = 0, () => box.Plain = 7);
        }

        if (Is(props, "replay"))
        {
            UndoScope.Record(() => throw new FormatException("Bad"), () => { });
        }
    }

    private void OnExecuted(Props props) => _ = Is(props, "after") ? throw new FormatException("Bad") : 0;
}

[Command]
public partial class Strict
{
    [Argument] public required string Digits { get; init; }

    private int Run() => int.Parse(Digits, null);
}

[CommandCatalog]
public static partial class Tools;
