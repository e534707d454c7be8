namespace Desktop;

public sealed class Drawing : CommandWorkspace
{
    /// <summary>From back to front.</summary>
    public UndoableList<Shape> Shapes { get; } = [];

    public static Drawing Of(Props props) => (Drawing)props.Workspace;

    public static Drawing CreateExample() => new()
    {
        Shapes =
        {
            new Shape { Name = "Wall", X = 80, Y = 240, Width = 220, Height = 160, Fill = Color3.Parse("#E9C46A") },
            new Shape { Name = "Door", X = 110, Y = 310, Width = 50, Height = 90, Fill = Color3.Parse("#9C6644") },
            new Shape { Name = "Window", X = 210, Y = 280, Width = 56, Height = 56, Fill = Color3.Parse("#8ECAE6") },
            new Shape { Name = "Sun", X = 380, Y = 60, IsRound = true, Fill = Color3.Parse("#F4A261") },
        },
    };
}
