using System.ComponentModel.DataAnnotations;
using System.Numerics;

namespace Desktop.Commands;

/// <summary>Adds a shape, and selects it.</summary>
[Command]
public partial class Add
{
    [Argument, Required] public string Name { get; init; } = "Box";

    [Argument] public Vector2 At { get; init; } = new(40, 40);

    [SwitchArgument] public bool IsRound { get; init; }

    [ColorArgument] public Color3 Fill { get; init; } = Color3.Parse("#2A9D8F");

    private void Run(Props props)
    {
        var shape = new Shape { Name = Name, X = At.X, Y = At.Y, IsRound = IsRound, Fill = Fill };
        Drawing.Of(props).Shapes.Add(shape);
        props.SetSelection(shape);
    }
}
