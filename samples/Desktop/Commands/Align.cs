namespace Desktop.Commands;

[Flags]
public enum Edges
{
    None = 0,
    Left = 1,
    Top = 2,
}

/// <summary>Lines the selected shapes up with another.</summary>
[Command]
public partial class Align
{
    /// <summary>The shape that stays where it is.</summary>
    [InstanceArgument] public required Shape With { get; init; }

    [DropdownArgument] public Edges Edges { get; init; } = Edges.Left;

    private static bool Validate(Props props) => props.Selected.Count > 0;

    private void Run(Props props)
    {
        foreach (var shape in props.Selected.OfType<Shape>())
        {
            shape.X = Edges.HasFlag(Edges.Left) ? With.X : shape.X;
            shape.Y = Edges.HasFlag(Edges.Top) ? With.Y : shape.Y;
        }
    }
}
