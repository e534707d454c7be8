using System.Diagnostics;

namespace CommandRunner.Cli.Tests;

/// <summary>Runs a program from the test's own folder as real processes, in a sandbox.</summary>
public abstract class ProcessBench(string program) : IDisposable
{
    private protected static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private protected Sandbox Box { get; } = new();

    private protected string Dll { get; } = Path.Join(AppContext.BaseDirectory, program + ".dll");

    private protected Dictionary<string, string> Variables => field ??= new() { ["COMMANDRUNNER_HOME"] = Box.Home, ["no_proxy"] = "127.0.0.1", ["NO_COLOR"] = "", ["TERM"] = "xterm" };

    public void Dispose()
    {
        Box.Dispose();
        GC.SuppressFinalize(this);
    }

    private protected ShellResult Run(params string[] args) => Shell.Run("dotnet", [Dll, .. args], Box.Root, Variables);

    private protected Process Start(params string[] args) => StartProgram("dotnet", [Dll, .. args]);

    private protected Process StartProgram(string name, string[] args)
    {
        var start = new ProcessStartInfo(name, args) { WorkingDirectory = Box.Root, RedirectStandardInput = true, RedirectStandardOutput = true, RedirectStandardError = true };
        foreach (var (variable, value) in Variables)
        {
            start.Environment[variable] = value;
        }

        return Process.Start(start)!;
    }
}
