using System.Numerics;
using CommandRunner;
using CommandRunner.Roblox;

namespace PlaceTools;

/// <summary>Moves each selected part or model a random way along the ground.</summary>
[Command(Tags = ["place", "geometry"])]
public partial class Scatter
{
    /// <summary>The furthest that anything moves, in studs.</summary>
    [SliderArgument(Min = 0, Max = 200)] public float Radius { get; init; } = 10;

    /// <summary>Also turn each one about the vertical.</summary>
    [BooleanArgument] public bool Turn { get; init; } = true;

    /// <summary>Scatter the same way each time.</summary>
    [SwitchArgument(Group = "Randomness")] public bool UseFixedSeed { get; init; } = true;

    /// <summary>The same seed gives the same scatter.</summary>
    [Argument(Group = "Randomness", VisibleWhen = nameof(UseFixedSeed))] public int Seed { get; init; } = 1;

    /// <summary>Picks another seed.</summary>
    [ButtonArgument(Group = "Randomness", VisibleWhen = nameof(UseFixedSeed))]
    private static void Reroll(Props props) => props.SetArgument(nameof(Seed), Random.Shared.Next(1_000_000));

    private static Verdict Validate(Props props) => props.NeedsParts();

    private static void Run(Props props, ArgumentResult args)
    {
        var random = args.UseFixedSeed ? new Random(args.Seed) : Random.Shared;
        foreach (var item in props.Movable())
        {
            // The square root spreads them evenly over the disc.
            var distance = args.Radius * MathF.Sqrt(random.NextSingle());
            var (sin, cos) = MathF.SinCos(random.NextSingle() * MathF.Tau);
            var turn = CFrame.Angles(0, random.NextSingle() * MathF.Tau, 0);
            Selection.Move(item, new Vector3(cos, 0, sin) * distance);
            if (args.Turn && item is Model model)
            {
                model.PivotTo(Turned(model.GetPivot(), turn));
            }
            else if (args.Turn && item is BasePart part)
            {
                part.CFrame = Turned(part.CFrame, turn);
            }
        }
    }

    private static CFrame Turned(CFrame frame, CFrame turn) => (turn * frame.Rotation) + frame.Position;
}
