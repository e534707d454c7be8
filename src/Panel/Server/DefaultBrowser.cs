using System.ComponentModel;
using System.Diagnostics;

namespace CommandRunner.Panel;

internal static class DefaultBrowser
{
    public static void Open(string address, Action<string> warn)
    {
        try
        {
            Process.Start(new ProcessStartInfo(address) { UseShellExecute = true })?.Dispose();
        }
        catch (Exception error) when (error is Win32Exception or InvalidOperationException)
        {
            warn("No browser could be started. Open the address yourself.");
        }
    }
}
