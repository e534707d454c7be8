using CommandRunner.Files;

namespace CommandRunner.Panel.Tests;

[Command(Tags = ["geometry"])]
public partial class Nudge
{
    [NumberArgument] public int By { get; init; } = 1;

    private static void OnSelected(Props props) => Yard.Note(props, "+Nudge");

    private static void OnDeselected(Props props) => Yard.Note(props, "-Nudge");

    private static Verdict Validate(Props props) => props.FirstSelected is Crate ? Verdict.Proceed : Verdict.Abort("Select a crate first");

    private void Run(Props props)
    {
        foreach (var crate in props.Selected.Cast<Crate>())
        {
            crate.X += By;
        }
    }
}

/// <summary>Makes two steps, and selects what it made.</summary>
[Command(Tags = ["geometry"])]
public partial class Copy
{
    [NumberArgument] public int Offset { get; init; } = 1;
    [NumberArgument] public int Shift { get; init; }

    private static void OnSelected(Props props) => Yard.Note(props, "+Copy");

    private static void OnDeselected(Props props) => Yard.Note(props, "-Copy");

    private static void OnShiftChanged(Props props, int value) => ((Yard)props.Workspace).Roots[0].Children[2].X = value;

    private static void OnExecuted(Props props, Crate copy)
    {
        copy.X += 100;
        props.SetSelection([copy]);
    }

    private Verdict Validate() => Offset == 13 ? Verdict.Abort("Unlucky") : Verdict.Proceed;

    private Crate Run(Props props)
    {
        var source = (Crate)props.FirstSelected!;
        var copy = new Crate(source.Name + "'") { X = source.X + Offset };
        ((Yard)props.Workspace).Roots[0].Children.Add(copy);
        return copy;
    }
}

/// <summary>Blocks its thread, and writes as fast as it can, until it is cancelled or let go.</summary>
[Command]
public partial class Slow
{
    [LabelArgument] public string Stage { get; init; } = "";
    [OutputArgument(Timestamp = false)] public string Log { get; init; } = "";

    private static void Run(Props props, CancellationToken token)
    {
        props.SetLabelText(nameof(Stage), "Working");
        props.ReportProgress(0.25, "A quarter");
        for (var line = 1; line <= 12_000; line++)
        {
            props.Output().Print($"line {line}");
        }

        ((Yard)props.Workspace).Gate.Wait(token);
        Yard.Note(props, $"Slow saw {props.Selected.Count}");
    }
}

[Command(DisableExecuteButton = true, Debug = true)]
public partial class Buttons
{
    [ButtonArgument("Ask")]
    private static void Ask(Props props) => props.SendNotification(new Notification("Move Ann?")
    {
        Timeout = Timeout.InfiniteTimeSpan,
        Buttons = [new("Yes", again => ((Yard)again.Workspace).Roots[0].Children[0].X++), new("No", () => { })],
    });

    [ButtonArgument("Blink")]
    private static void Blink(Props props) => props.SendNotification(new Notification("Blinked") { Timeout = TimeSpan.FromSeconds(1) });

    [ButtonArgument("Throw")]
    private static void Throw() => throw new InvalidOperationException("Out of order");

    [ButtonArgument("Go to Nudge")]
    private static void Go(Props props) => props.ViewCommand(Nudge.Definition);

    [ButtonArgument("Jam the history")]
    private static void Jam() => UndoScope.Record(undo: () => throw new InvalidOperationException("Jammed"), redo: () => { });
}

[Command]
public partial class Shout
{
    private static void Run(Props props)
    {
        foreach (var file in props.Selected.OfType<FileEntry>())
        {
            file.WriteText(file.ReadText().ToUpperInvariant());
        }
    }
}
