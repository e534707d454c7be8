using Avalonia.Controls;

namespace Desktop.Views;

/// <summary>Binds to an <see cref="Editor"/>.</summary>
public sealed partial class MainWindow : Window
{
    public MainWindow() => InitializeComponent();
}
