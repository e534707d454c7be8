using System.Text;
using System.Text.Json.Nodes;
using Microsoft.Extensions.DependencyInjection;

namespace CommandRunner.Cli.Tests;

/// <summary>Runs command lines in this process, each as a new session over the same state folder.</summary>
public abstract class HostBench : IDisposable
{
    private CancellationTokenSource _user = new();

    private protected HostBench() =>
        Host = new CommandHost(Tools.All) { ProgramName = "app" }.WithWorkspace(_ => Stage = new()).WithServices(() => new ServiceCollection().AddSingleton(_user).BuildServiceProvider());

    private protected Sandbox Box { get; } = new();

    private protected CommandHost Host { get; set; }

    private protected Stage Stage { get; private set; } = new();

    private protected string? Typed { get; set; }

    public void Dispose()
    {
        Box.Dispose();
        _user.Dispose();
        GC.SuppressFinalize(this);
    }

    private protected static void AssertRefused(ShellResult result, string message)
    {
        Assert.Equal((2, ""), (result.ExitCode, result.Output));
        Assert.Contains(message, result.Error);
        Assert.DoesNotContain("   at ", result.Error);
    }

    private protected ShellResult Run(params string[] args)
    {
        var (output, error) = (new StringWriter { NewLine = "\n" }, new StringWriter { NewLine = "\n" });
        var terminal = new Terminal(output, error, () => new MemoryStream(Encoding.UTF8.GetBytes(Typed ?? ""))) { IsInteractive = Typed is not null };
        _user = new();
        var exitCode = Task.Run(() => new HostSession(Host, terminal, Box.Home, _user.Token).RunAsync(args)).GetAwaiter().GetResult();
        return new(exitCode, output.ToString(), error.ToString());
    }

    private protected JsonNode Json(params string[] args) => JsonNode.Parse(Run(["--json", .. args]).Output)!;

    /// <summary>The values that EveryKind ran with.</summary>
    private protected JsonNode Values(params string[] args) => JsonNode.Parse(Run(["--json", "every-kind", .. args]).Succeeded().Output)!["value"]!;
}
