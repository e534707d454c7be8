using System.Runtime.InteropServices;
using CommandRunner.Cli;

namespace CommandRunner.Panel;

/// <summary>The panel from opening to closing.</summary>
internal static class PanelRun
{
    public static async Task RunAsync(HostSession host, int port, bool opensBrowser, Func<HostSession, PanelExtension>? extend)
    {
        var workspace = host.Context.Site.Open();
        var extension = extend?.Invoke(host) ?? new();
        using var disposable = extension as IDisposable;
        using var panel = Open(host, extension, workspace, await host.Context.Services.StartAsync(host.Token));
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
            UnsavedChanges.Rescue(host, panel.Saving.Edits);
        }
    }

    public static PanelSession Open(HostSession host, PanelExtension extension, CommandWorkspace? workspace, IServiceProvider? services) =>
        new(host.Context, extension.Catalog ?? host.Catalog, workspace, services)
        {
            Extension = extension,
            SpellCommandLine = (runner, command, values) =>
                CommandLineSpelling.Join([host.ProgramName, .. CommandLineSpelling.Of(host, runner, command, values)]),
        };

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
