using System.Runtime.InteropServices;

namespace CommandRunner.Panel;

/// <summary>The panel from opening to closing.</summary>
internal static class PanelRun
{
    public static async Task RunAsync(HostSession host, int port, bool opensBrowser, Func<HostSession, PanelExtension>? extend)
    {
        var workspace = host.OpenWorkspace();
        var extension = extend?.Invoke(host) ?? new();
        using var disposable = extension as IDisposable;
        using var panel = new PanelSession(host, extension, workspace, await host.StartServicesAsync());
        await using (var server = await PanelServer.StartAsync(panel, port))
        {
            using var hangUp = PosixSignalRegistration.Create(PosixSignal.SIGHUP, signal =>
            {
                signal.Cancel = true;
                panel.Quit();
            });
            var extending = ExtendAsync(panel);
            host.Terminal.Print(server.Address);
            host.Report.Remark("The panel is at this address. Press Ctrl+C to close it.");
            if (opensBrowser)
            {
                DefaultBrowser.Open(server.Address, host.Report.Warn);
            }

            await Task.Delay(Timeout.Infinite, panel.Closing).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            await panel.CloseAsync();
            await extending;
        }

        if (panel.Saving is { IsUnsaved: true, IsDiscarded: false, CanSave: true })
        {
            UnsavedChanges.Rescue(host, panel.Saving.Workspace);
        }
    }

    private static async Task ExtendAsync(PanelSession panel)
    {
        try
        {
            await panel.Extension.RunAsync(panel, panel.Closing);
        }
        catch (Exception error)
        {
            if (error is not OperationCanceledException)
            {
                panel.Warn(error.Message);
            }
        }
    }
}
