namespace Desktop.Commands;

public enum Dimension
{
    Both,
    Width,
    Height,
}

/// <summary>Gives the selected shapes one size, also while the slider is dragged.</summary>
[Command]
public partial class Resize
{
    [SliderArgument(Min = 10, Max = 300)] public int Size { get; init; } = 80;

    [DropdownArgument] public Dimension Dimension { get; init; }

    private static bool Validate(Props props) => props.Selected.Count > 0;

    private void OnSizeChanged(Props props) => Run(props);

    private void Run(Props props)
    {
        foreach (var shape in props.Selected.OfType<Shape>())
        {
            shape.Width = Dimension == Dimension.Height ? shape.Width : Size;
            shape.Height = Dimension == Dimension.Width ? shape.Height : Size;
        }
    }
}
