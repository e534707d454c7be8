using System.Numerics;

namespace CommandRunner.Mvvm.Tests;

[Flags]
public enum Sides
{
    None = 0,
    Left = 1,
    Right = 2,
    Both = Left | Right,
}

public sealed partial class Box
{
    [Undoable] public partial int X { get; set; }

    public TaskCompletionSource Gate { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public override string ToString() => "the box";
}

[Command]
public sealed partial class Nudge
{
    [NumberArgument(Min = 1, Max = 10)] public int By { get; init; } = 1;

    [SliderArgument(Max = 100)] public int Preview { get; init; }

    private static bool Validate(Props props) => props.FirstSelected is Box;

    private static void OnPreviewChanged(Props props, int value) => ((Box)props.FirstSelected!).X = value;

    private void Run(Props props) => ((Box)props.FirstSelected!).X += By;
}

[Command(RollbackOnError = true)]
public sealed partial class Import
{
    [OutputArgument(Timestamp = false)] public string Log { get; init; } = "";

    private static async Task Run(Props props, CancellationToken token)
    {
        var box = (Box)props.FirstSelected!;
        await Task.Run(() =>
        {
            box.X = 50;
            props.ReportProgress(0.5, "Reading");
            props.AppendOutput(nameof(Log), "one");
            props.SendNotification(new Notification("Half") { Buttons = [new("Double", () => box.X *= 2)] });
        }, CancellationToken.None);
        await box.Gate.Task.WaitAsync(token);
    }
}

[Command]
public sealed partial class Form
{
    [SwitchArgument] public bool IsFixed { get; init; }

    [Argument(Group = "Random", VisibleWhen = nameof(IsFixed))] public int Seed { get; init; }

    [Argument] public Vector2 Offset { get; init; } = new(1, 2);

    [NumberArgument(Max = 100)] public int[] Sizes { get; init; } = [1, 2];

    [DropdownArgument] public Sides Sides { get; init; }

    [DropdownArgument("a", "b", Multiple = true)] public string[] Layers { get; init; } = [];

    [DropdownArgument(OptionsFrom = nameof(Names))] public string? Name { get; init; }

    [InstanceArgument] public Box? Target { get; init; }

    private static IEnumerable<string> Names(Props props) => props.Selected.Select(item => $"{item}");

    private static void Run() => throw new IOException("full");

    [ButtonArgument]
    private static void Reroll(Props props) => props.SetArgument(nameof(Seed), 42);

    [ButtonArgument]
    private static void Break() => throw new IOException("broken");
}

[CommandCatalog]
public static partial class Tools;
