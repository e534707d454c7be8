using System.ComponentModel;

namespace Desktop;

public sealed partial class Shape : INotifyPropertyChanged
{
    public event PropertyChangedEventHandler? PropertyChanged;

    [Undoable] public partial string Name { get; set; } = "Shape";

    [Undoable] public partial double X { get; set; }

    [Undoable] public partial double Y { get; set; }

    [Undoable] public partial double Width { get; set; } = 80;

    [Undoable] public partial double Height { get; set; } = 80;

    [Undoable] public partial double Opacity { get; set; } = 1;

    [Undoable] public partial bool IsRound { get; set; }

    [Undoable] public partial Color3 Fill { get; set; } = Color3.Parse("#4C8BF5");

    public override string ToString() => Name;
}
