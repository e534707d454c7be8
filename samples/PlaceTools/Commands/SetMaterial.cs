using CommandRunner;
using CommandRunner.Roblox;

namespace PlaceTools;

/// <summary>Gives the selected parts a material.</summary>
[Command(Tags = ["place", "appearance"])]
public partial class SetMaterial
{
    /// <summary>What the parts are made of.</summary>
    [DropdownArgument] public Material Material { get; init; } = Material.Wood;

    /// <summary>From 0, opaque, to 1, invisible. Left empty, each part keeps its own.</summary>
    [NumberArgument(Min = 0, Max = 1, Step = 0.1)] public float? Transparency { get; init; }

    private static Verdict Validate(Props props) => props.NeedsParts();

    private static int Run(Props props, ArgumentResult args)
    {
        var parts = props.Parts();
        foreach (var part in parts)
        {
            part.Material = args.Material;
            part.Transparency = args.Transparency ?? part.Transparency;
        }

        return parts.Count;
    }
}
