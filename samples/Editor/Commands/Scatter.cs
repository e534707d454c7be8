using System.Numerics;
using CommandRunner;

namespace Editor;

/// <summary>Moves each selected box a random way along the ground.</summary>
[Command(Tags = ["selection", "geometry"])]
public partial class Scatter
{
    /// <summary>The furthest that a box moves.</summary>
    [NumberArgument(Min = 0, Max = 1000)] public float Radius { get; init; } = 10;

    /// <summary>Scatter the same way each time.</summary>
    [SwitchArgument(Group = "Randomness")] public bool UseFixedSeed { get; init; } = true;

    /// <summary>The same seed gives the same scatter.</summary>
    [Argument(Group = "Randomness", VisibleWhen = nameof(UseFixedSeed))] public int Seed { get; init; } = 1;

    /// <summary>Picks another seed.</summary>
    [ButtonArgument(Group = "Randomness", VisibleWhen = nameof(UseFixedSeed))]
    private static void Reroll(Props props) => props.SetArgument(nameof(Seed), Random.Shared.Next(1_000_000));

    private static void Run(Props props, ArgumentResult args, CancellationToken token)
    {
        var random = args.UseFixedSeed ? new Random(args.Seed) : Random.Shared;
        var boxes = props.Selected.OfType<Box>().ToList();
        for (var i = 0; i < boxes.Count; i++)
        {
            token.ThrowIfCancellationRequested();

            // The square root spreads the boxes evenly over the disc.
            var distance = args.Radius * MathF.Sqrt(random.NextSingle());
            var (sin, cos) = MathF.SinCos(random.NextSingle() * MathF.Tau);
            boxes[i].Position += new Vector3(cos, 0, sin) * distance;
            props.ReportProgress((i + 1.0) / boxes.Count, boxes[i].Name);
        }
    }
}
