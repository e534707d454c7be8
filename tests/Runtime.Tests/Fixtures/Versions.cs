namespace CommandRunner.Tests;

#pragma warning disable CMDR004 // Two versions of one command, as a host that reloads has them.

[Command("Versioned")]
public sealed partial class FirstVersion
{
    [NumberArgument] public int Size { get; init; }
    [DropdownArgument] public Axis Mode { get; init; }
    [InstanceArgument] public Box? Target { get; init; }
    [OutputArgument(Timestamp = false)] public string Log { get; init; } = "";

    private static void OnDeselected(Props props) => ((Box)props.FirstSelected!).Label = "left by the first";

    private void Run(Props props)
    {
        Target!.X = 1;
        props.Output().Print("ran once");
        props.Configuration.Set("runs", 1);
    }
}

[Command("Versioned")]
public sealed partial class SecondVersion
{
    [NumberArgument(Max = 50)] public double Size { get; init; }
    [StringArgument] public string Mode { get; init; } = "";
    [InstanceArgument] public Box? Target { get; init; }
    [OutputArgument(Timestamp = false)] public string Log { get; init; } = "";

    private static void OnDeselected(Props props) => ((Box)props.FirstSelected!).Label = "left by the second";

    private string Run(Props props) => $"{Size} {Mode} {Target} {Log} {props.Configuration.Get("runs", 0)}";
}
