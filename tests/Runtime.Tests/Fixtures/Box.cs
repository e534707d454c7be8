using System.ComponentModel;

namespace CommandRunner.Tests;

public sealed partial class Box : INotifyPropertyChanged
{
    public event PropertyChangedEventHandler? PropertyChanged;

    [Undoable] public partial int X { get; set; }

    [Undoable] public partial string Label { get; set; } = "box";

    public Color3 Tint { get; init; }

    public Dictionary<string, object?> Attributes { get; } = [];

    public override string ToString() => Label;
}
