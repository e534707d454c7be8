using System.Numerics;
using CommandRunner;
using CommandRunner.Roblox;

namespace PlaceTools;

/// <summary>Moves each selected part or model to the nearest point of a grid.</summary>
[Command(Tags = ["place", "geometry"])]
public partial class SnapToGrid
{
    /// <summary>The size of a cell, in studs.</summary>
    [NumberArgument(Min = 0.001, Max = 2048, Step = 0.25)] public float Grid { get; init; } = 4;

    /// <summary>Leave heights as they are.</summary>
    [SwitchArgument] public bool KeepHeight { get; init; } = true;

    /// <summary>A point that the grid passes through.</summary>
    [PropertyPickerArgument("Position")] public Vector3? Origin { get; init; }

    private static Verdict Validate(Props props) => props.NeedsParts();

    private static void Run(Props props, ArgumentResult args)
    {
        foreach (var item in props.Movable())
        {
            var position = Selection.PositionOf(item) - args.Origin.GetValueOrDefault();
            var offset = (Vector3.Round(position / args.Grid) * args.Grid) - position;
            Selection.Move(item, args.KeepHeight ? offset with { Y = 0 } : offset);
        }
    }
}
