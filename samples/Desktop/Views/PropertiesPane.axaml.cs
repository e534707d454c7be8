using Avalonia.Controls;

namespace Desktop.Views;

/// <summary>Edits one shape.</summary>
public sealed partial class PropertiesPane : UserControl
{
    public PropertiesPane() => InitializeComponent();
}
