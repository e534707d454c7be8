using System.Numerics;
using CommandRunner;

namespace Editor;

public partial class Box(string name)
{
    public string Name => name;

    [Undoable] public partial Vector3 Position { get; set; }

    [Undoable] public partial Color3 Color { get; set; } = Color3.FromRgb(163, 162, 165);

    public Box CopyAs(string copyName) => new(copyName) { Position = Position, Color = Color };

    public override string ToString() => Name;
}
