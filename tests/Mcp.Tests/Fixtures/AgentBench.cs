using ModelContextProtocol.Protocol;

namespace CommandRunner.Mcp.Tests;

/// <summary>Runs a sample, or else the test commands' program, as real processes, in a sandbox.</summary>
public abstract class AgentBench(string? sample = null) : IDisposable
{
    private protected Sandbox Box { get; } = new();

    /// <summary>Which commands and workspace Program.cs gives.</summary>
    private protected string Variant { get; set; } = "";

    private protected string? ProtocolVersion { get; set; }

    /// <summary>Such as bin/Debug/net10.0.</summary>
    private static string OutputFolder => Path.GetRelativePath(Path.Join(Shell.RepositoryRoot, "tests", "Mcp.Tests"), AppContext.BaseDirectory);

    private string Dll => sample is null ? typeof(Tools).Assembly.Location : Path.Join(Shell.RepositoryRoot, "samples", sample, OutputFolder, sample + ".dll");

    private Dictionary<string, string> Variables => new() { ["COMMANDRUNNER_HOME"] = Box.Home, ["no_proxy"] = "127.0.0.1", ["VARIANT"] = Variant };

    public void Dispose()
    {
        Box.Dispose();
        GC.SuppressFinalize(this);
    }

    private protected static string[] Texts(JsonNode? items, string? key = null) =>
        [.. items!.AsArray().Select(item => (string)(key is null ? item : item![key])!)];

    /// <summary>Starts Linger, and comes back once it is running.</summary>
    private protected static async Task<Task<JsonNode>> LingerAsync(Agent agent, bool stubborn = false)
    {
        var call = agent.CallAsync("linger", new { stubborn }, new ProgressToken("linger"), new RequestId("linger"));
        await Agent.Until(() => agent.Notifications(NotificationMethods.ProgressNotification).Length > 0);
        return call;
    }

    private protected Task<Agent> ServeAsync(params string[] options) =>
        Agent.StartAsync("dotnet", [Dll, "mcp", .. options], Box.Root, Variables, ProtocolVersion);

    private protected ShellResult Run(params string[] args) => Shell.Run("dotnet", [Dll, .. args], Box.Root, Variables);

    private protected void EndLingering() => Box.Write("../go", "");
}
