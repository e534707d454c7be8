using System.Diagnostics;
using System.Globalization;

namespace CommandRunner.Testing;

/// <summary>A real program that serves a panel. Disposing kills it, if it has not ended.</summary>
internal sealed class PanelProcess : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly Process _process;
    private readonly Task<string> _error;

    private PanelProcess(Process process) => (_process, _error) = (process, process.StandardError.ReadToEndAsync());

    /// <summary>With the token.</summary>
    public string Address { get; private set; } = "";

    /// <summary>Starts the program, and waits for the address that it prints.</summary>
    public static async Task<PanelProcess> StartAsync(string program, IEnumerable<string> arguments, string folder, IReadOnlyDictionary<string, string> environment)
    {
        var start = new ProcessStartInfo(program, arguments) { WorkingDirectory = folder, RedirectStandardInput = true, RedirectStandardOutput = true, RedirectStandardError = true };
        foreach (var (name, value) in environment)
        {
            start.Environment[name] = value;
        }

        var panel = new PanelProcess(Process.Start(start)!);
        try
        {
            while (!panel.Address.StartsWith("http://127.0.0.1:", StringComparison.Ordinal))
            {
                panel.Address = await panel._process.StandardOutput.ReadLineAsync().WaitAsync(Patience) ?? throw new InvalidOperationException($"No address was printed: {await panel._error}");
            }

            return panel;
        }
        catch
        {
            panel.Dispose();
            throw;
        }
    }

    /// <summary>Sends a signal, such as TERM, and waits for the end.</summary>
    public Task<ShellResult> StopAsync(string signal = "TERM")
    {
        Shell.Run("sh", ["-c", $"kill -s {signal} {_process.Id.ToString(CultureInfo.InvariantCulture)}"], ".").Succeeded();
        return EndAsync();
    }

    /// <summary>Waits for the end, as after Quit.</summary>
    public async Task<ShellResult> EndAsync()
    {
        var output = await _process.StandardOutput.ReadToEndAsync().WaitAsync(Patience);
        await _process.WaitForExitAsync().WaitAsync(Patience);
        return new(_process.ExitCode, output, await _error);
    }

    public void Dispose()
    {
        _process.Kill(entireProcessTree: true);
        _process.WaitForExit();
        _process.Dispose();
    }
}
