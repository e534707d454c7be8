using Avalonia;
using Avalonia.Controls.ApplicationLifetimes;
using Avalonia.Markup.Xaml;
using Desktop.Views;

namespace Desktop;

public sealed class App : Application
{
    public override void Initialize() => AvaloniaXamlLoader.Load(this);

    public override void OnFrameworkInitializationCompleted()
    {
        if (ApplicationLifetime is IClassicDesktopStyleApplicationLifetime desktop)
        {
            var editor = new Editor(Drawing.CreateExample());
            desktop.MainWindow = new MainWindow { DataContext = editor };
            desktop.Exit += (_, _) => editor.Dispose();
        }

        base.OnFrameworkInitializationCompleted();
    }
}
