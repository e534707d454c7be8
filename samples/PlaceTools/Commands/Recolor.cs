using CommandRunner;
using CommandRunner.Roblox;

namespace PlaceTools;

/// <summary>Paints the selected parts, and can anchor them too.</summary>
[Command(Tags = ["place", "appearance"])]
public partial class Recolor
{
    /// <summary>The colour to paint with.</summary>
    [ColorArgument] public Color3 Color { get; init; } = Color3.Parse("Bright red");

    /// <summary>A colour taken from another part, which wins if it is set.</summary>
    [ColorPickerArgument("Color")] public Color3? Sample { get; init; }

    /// <summary>Also anchor the parts.</summary>
    [SwitchArgument] public bool Anchor { get; init; }

    private static Verdict Validate(Props props) => props.NeedsParts();

    private static int Run(Props props, ArgumentResult args)
    {
        var parts = props.Parts();
        foreach (var part in parts)
        {
            part.Color = args.Sample ?? args.Color;
            part.Anchored |= args.Anchor;
        }

        return parts.Count;
    }

    private static void OnExecuted(Props props, int count) => props.SendNotification($"Painted {Selection.Count(count, "part")}");
}
