using System.Numerics;
using CommandRunner;
using CommandRunner.Roblox;

namespace PlaceTools;

/// <summary>Copies the selected parts and models along an axis. Welds between them are copied too.</summary>
[Command(Tags = ["place", "geometry"], RollbackOnError = true)]
public partial class DuplicateAlong
{
    public enum Axis
    {
        X,
        Y,
        Z,
    }

    /// <summary>How many copies to make.</summary>
    [NumberArgument(Min = 1, Max = 50)] public int Count { get; init; } = 5;

    /// <summary>The studs from one copy to the next.</summary>
    [SliderArgument(Min = -100, Max = 100, Step = 0.5)] public float Spacing { get; init; } = 4;

    /// <summary>Which way the row runs.</summary>
    [DropdownArgument] public Axis Direction { get; init; } = Axis.X;

    /// <summary>A further move from one copy to the next, as for the steps of a stair.</summary>
    [Argument] public Vector3 Offset { get; init; }

    private static Verdict Validate(Props props) => props.NeedsParts();

    private static List<Instance> Run(Props props, ArgumentResult args, CancellationToken token)
    {
        var sources = props.Movable();
        var step = args.Offset;
        step[(int)args.Direction] += args.Spacing;
        var copies = new List<Instance>();
        for (var i = 1; i <= args.Count; i++)
        {
            token.ThrowIfCancellationRequested();
            foreach (var (source, copy) in sources.Zip(sources[0].Place.Clone(sources)))
            {
                Selection.Move(copy, step * i);
                copy.Parent = source.Parent;
                copies.Add(copy);
            }

            props.ReportProgress((double)i / args.Count, $"Copy {i}");
        }

        return copies;
    }

    private static void OnExecuted(Props props, List<Instance> copies)
    {
        props.SetSelection(copies);
        props.SendNotification(copies.Count == 1 ? "Made 1 copy" : $"Made {copies.Count} copies");
    }
}
