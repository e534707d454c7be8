using Avalonia.Controls;
using Avalonia.Input;
using CommandRunner.Mvvm;

namespace Desktop.Views;

/// <summary>Shows any argument of any command.</summary>
public sealed partial class ArgumentField : UserControl
{
    public ArgumentField() => InitializeComponent();

    private void OnDragCompleted(object? sender, VectorEventArgs e) => (DataContext as ArgumentViewModel)?.EndDrag();
}
