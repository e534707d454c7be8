using System.Numerics;
using CommandRunner;

namespace Editor;

public enum Axis
{
    X,
    Y,
    Z,
}

/// <summary>Copies the first selected box along an axis.</summary>
[Command(Tags = ["selection", "geometry"], RollbackOnError = true)]
public partial class DuplicateAlong
{
    /// <summary>How many copies to make.</summary>
    [NumberArgument(Min = 1, Max = 50)] public int Count { get; init; } = 5;

    /// <summary>The distance from one copy to the next.</summary>
    [SliderArgument(Min = 0, Max = 100, Step = 0.5)] public double Spacing { get; init; } = 4;

    /// <summary>Which way the row runs.</summary>
    [DropdownArgument] public Axis Direction { get; init; } = Axis.X;

    /// <summary>A further move from one copy to the next, as for the steps of a stair.</summary>
    [Argument] public Vector3 Offset { get; init; }

    /// <summary>How long the row will be.</summary>
    [LabelArgument] public string Length { get; init; } = "";

    /// <summary>What was made.</summary>
    [OutputArgument] public string Log { get; init; } = "";

    private void OnSelected(Props props) => ShowLength(props);

    private static void OnDeselected(Props props) => props.Output().Clear();

    private void OnCountChanged(Props props) => ShowLength(props);

    private void OnSpacingChanged(Props props) => ShowLength(props);

    private static Verdict Validate(Props props) =>
        props.FirstSelected is Box ? Verdict.Proceed : Verdict.Abort("Select a box first");

    private static List<Box> Run(Props props, ArgumentResult args)
    {
        var source = (Box)props.FirstSelected!;
        var direction = args.Direction switch
        {
            Axis.X => Vector3.UnitX,
            Axis.Y => Vector3.UnitY,
            _ => Vector3.UnitZ,
        };
        var copies = new List<Box>();
        for (var i = 1; i <= args.Count; i++)
        {
            var copy = Scene.Of(props).AddCopyOf(source);
            copy.Position += (direction * (float)(i * args.Spacing)) + (args.Offset * i);
            copies.Add(copy);
        }

        return copies;
    }

    private static void OnExecuted(Props props, ArgumentResult args, List<Box> copies)
    {
        props.SetSelection(copies);
        props.Output().Print($"{args.Count} copies along {args.Direction}");
        props.SendNotification($"Made {args.Count} copies");
    }

    private static void OnError(Props props, Exception error) => props.Output().Error(error.Message);

    private void ShowLength(Props props) => props.SetLabelText(nameof(Length), FormattableString.Invariant($"{Count * Spacing} units"));
}
