using CommandRunner;

namespace Editor;

/// <summary>Copies the selected box, then scatters and paints the copies, all as one undo step.</summary>
[Command(Tags = ["macro"], RollbackOnError = true)]
public partial class Decorate
{
    /// <summary>How many copies to make.</summary>
    [NumberArgument(Min = 1, Max = 50)] public int Count { get; init; } = 3;

    /// <summary>The colour of the copies.</summary>
    [Argument] public Color3 Color { get; init; } = Color3.FromRgb(255, 122, 0);

    private static List<Box> Run(Props props, ArgumentResult args)
    {
        // DuplicateAlong selects its copies, so the next two commands act on those.
        var copies = props.RunCommand(new DuplicateAlong.ArgumentResult { Count = args.Count, Spacing = 6 });
        props.RunCommand(Scatter.Definition, saved => saved with { Radius = 2 });
        props.RunCommand(new Recolor.ArgumentResult { Color = args.Color });
        return copies;
    }
}
