using System.Text.Json;

namespace Desktop.Commands;

/// <summary>Writes the drawing to a file.</summary>
[Command]
public partial class Save
{
    [PathArgument] public FileInfo To { get; init; } = new("drawing.json");

    private void Run(Props props)
    {
        File.WriteAllText(To.FullName, JsonSerializer.Serialize(Drawing.Of(props).Shapes));
        props.History.MarkClean();
        props.SendNotification($"Saved {To.FullName}");
    }
}
