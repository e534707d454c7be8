namespace Desktop.Commands;

/// <summary>Removes the selected shapes.</summary>
[Command]
public partial class Delete
{
    private static bool Validate(Props props) => props.Selected.Count > 0;

    private static void Run(Props props)
    {
        props.SetSelection();
        foreach (var shape in props.Selected.OfType<Shape>())
        {
            Drawing.Of(props).Shapes.Remove(shape);
        }
    }
}
