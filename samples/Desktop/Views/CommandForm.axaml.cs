using Avalonia.Controls;

namespace Desktop.Views;

/// <summary>Shows any command as a form.</summary>
public sealed partial class CommandForm : UserControl
{
    public CommandForm() => InitializeComponent();
}
