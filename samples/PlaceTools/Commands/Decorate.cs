using CommandRunner;
using CommandRunner.Roblox;

namespace PlaceTools;

/// <summary>Copies the selection, then scatters, snaps and paints the copies, all as one undo step.</summary>
[Command(Tags = ["place", "macro"], RollbackOnError = true)]
public partial class Decorate
{
    /// <summary>How many copies to make.</summary>
    [NumberArgument(Min = 1, Max = 50)] public int Count { get; init; } = 4;

    /// <summary>The furthest that a copy strays, in studs.</summary>
    [SliderArgument(Min = 0, Max = 200)] public float Radius { get; init; } = 16;

    /// <summary>The colour of the copies. Left empty, they keep their own.</summary>
    [ColorArgument] public Color3? Color { get; init; }

    private static Verdict Validate(Props props) => props.NeedsParts();

    private static void Run(Props props, ArgumentResult args)
    {
        // DuplicateAlong selects its copies, so the commands after it act on those.
        var copies = props.RunCommand(new DuplicateAlong.ArgumentResult { Count = args.Count, Spacing = 0 });
        props.RunCommand(Scatter.Definition, saved => saved with { Radius = args.Radius });
        props.RunCommand(new SnapToGrid.ArgumentResult { Grid = 1 });
        if (args.Color is { } color)
        {
            props.RunCommand(new Recolor.ArgumentResult { Color = color, Anchor = true });
        }

        props.FocusView(copies, padding: 8);
    }
}
