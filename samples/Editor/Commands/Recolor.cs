using CommandRunner;

namespace Editor;

/// <summary>Paints the selected boxes.</summary>
[Command(Tags = ["selection", "appearance"])]
public partial class Recolor
{
    /// <summary>The colour to paint with.</summary>
    [ColorArgument] public Color3 Color { get; init; } = Color3.Parse("Bright red");

    /// <summary>A colour taken from another box, which wins if it is set.</summary>
    [ColorPickerArgument(nameof(Box.Color))] public Color3? Sample { get; init; }

    private static Verdict Validate(Props props) =>
        props.Selected.OfType<Box>().Any() ? Verdict.Proceed : Verdict.Abort("Select some boxes first");

    private static int Run(Props props, ArgumentResult args)
    {
        var boxes = props.Selected.OfType<Box>().ToList();
        boxes.ForEach(box => box.Color = args.Sample ?? args.Color);
        return boxes.Count;
    }
}
