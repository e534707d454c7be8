using Avalonia;

namespace Desktop;

internal static class Program
{
    [STAThread]
    private static int Main(string[] args) => AppBuilder.Configure<App>().UsePlatformDetect().WithInterFont().StartWithClassicDesktopLifetime(args);
}
