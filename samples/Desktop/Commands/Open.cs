using System.Text.Json;

namespace Desktop.Commands;

/// <summary>Replaces the drawing with a saved one. Undo brings the old one back.</summary>
[Command]
public partial class Open
{
    [PathArgument(MustExist = true)] public required FileInfo From { get; init; }

    private void Run(Props props)
    {
        var saved = JsonSerializer.Deserialize<Shape?[]>(File.ReadAllText(From.FullName)) ?? [];
        var shapes = Drawing.Of(props).Shapes;
        props.SetSelection();
        shapes.Clear();
        shapes.AddRange(saved.OfType<Shape>());
        props.History.MarkClean();
    }
}
