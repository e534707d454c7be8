using System.Collections.Concurrent;
using System.Diagnostics;
using System.IO.Pipelines;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using ModelContextProtocol;
using ModelContextProtocol.Client;
using ModelContextProtocol.Protocol;

namespace CommandRunner.Testing;

/// <summary>The SDK's client on a real process. The client skips lines that it cannot read, so every line is checked here too.</summary>
internal sealed class Agent : IAsyncDisposable
{
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);

    private readonly ConcurrentQueue<string> _lines = [];
    private readonly ConcurrentQueue<string> _errors = [];
    private readonly Pipe _toClient = new();
    private readonly Task _relaying;

    private Agent(Process process)
    {
        Process = process;
        process.ErrorDataReceived += (_, line) => _errors.Enqueue(line.Data ?? "");
        process.BeginErrorReadLine();
        _relaying = Task.Run(RelayAsync);
    }

    public Process Process { get; }

    public McpClient Client { get; private set; } = null!;

    /// <summary>All that the server has sent, in order.</summary>
    public JsonNode[] Received => [.. _lines.Select(line => JsonNode.Parse(line)!)];

    public string Error => string.Join('\n', _errors);

    public static async Task<Agent> StartAsync(
        string program, IEnumerable<string> arguments, string folder, IReadOnlyDictionary<string, string> environment, string? protocolVersion = null)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
        };
        foreach (var (name, value) in environment)
        {
            start.Environment[name] = value;
        }

        var agent = new Agent(Process.Start(start)!);
        var transport = new StreamClientTransport(agent.Process.StandardInput.BaseStream, agent._toClient.Reader.AsStream());
        var options = new McpClientOptions { ProtocolVersion = protocolVersion, DiscoverProbeTimeout = Patience, InitializationTimeout = Patience };
        agent.Client = await McpClient.CreateAsync(transport, options);
        return agent;
    }

    public static async Task Until(Func<bool> condition)
    {
        using var patience = new CancellationTokenSource(Patience);
        while (!condition())
        {
            await Task.Delay(10, patience.Token);
        }
    }

    public async Task<Dictionary<string, ModelContextProtocol.Protocol.Tool>> ListAsync() =>
        (await Client.ListToolsAsync().AsTask().WaitAsync(Patience)).ToDictionary(tool => tool.Name, tool => tool.ProtocolTool);

    /// <summary>The result's object, once its text and its error flag are seen to agree with it.</summary>
    public async Task<JsonNode> CallAsync(string tool, object? input = null, ProgressToken? progress = null, RequestId id = default)
    {
        var parameters = new JsonObject { ["name"] = tool, ["arguments"] = JsonSerializer.SerializeToNode(input) };
        if (progress is { } token)
        {
            parameters["_meta"] = new JsonObject { ["progressToken"] = token.ToString() };
        }

        var request = new JsonRpcRequest { Id = id, Method = RequestMethods.ToolsCall, Params = parameters };
        var response = await Client.SendRequestAsync(request).WaitAsync(Patience);
        var result = response.Result.Deserialize<CallToolResult>(McpJsonUtilities.DefaultOptions)!;
        var report = JsonNode.Parse(Assert.IsType<TextContentBlock>(Assert.Single(result.Content)).Text)!;
        Assert.True(JsonNode.DeepEquals(report, JsonNode.Parse(result.StructuredContent!.Value.GetRawText())));
        Assert.Equal((string?)report["status"] != "Succeeded", result.IsError);
        return report;
    }

    public async Task<JsonNode> SucceedAsync(string tool, object? input = null)
    {
        var report = await CallAsync(tool, input);
        Assert.True((string?)report["status"] == "Succeeded", report.ToJsonString());
        return report;
    }

    /// <summary>The message of a call that must not succeed.</summary>
    public async Task<string> RefuseAsync(string tool, object? input = null, string status = "Rejected")
    {
        var report = await CallAsync(tool, input);
        Assert.Equal((status, false), ((string?)report["status"], (bool)report["saved"]!));
        return (string)report["message"]!;
    }

    public Task CancelAsync(RequestId id) =>
        Client.SendNotificationAsync(NotificationMethods.CancelledNotification, new CancelledNotificationParams { RequestId = id });

    public JsonNode[] Notifications(string method) => [.. Received.Where(message => (string?)message["method"] == method)];

    /// <summary>Closes the server's input, as a client that leaves does, and gives its exit code.</summary>
    public async Task<int> LeaveAsync()
    {
        Process.StandardInput.Close();
        await Process.WaitForExitAsync().WaitAsync(Patience);
        await _relaying.WaitAsync(Patience);
        return Process.ExitCode;
    }

    public async ValueTask DisposeAsync()
    {
        try
        {
            Assert.Equal(0, await LeaveAsync());
            Assert.All(_lines, line => Assert.Equal("2.0", (string?)JsonNode.Parse(line)!["jsonrpc"]));
        }
        finally
        {
            Process.Kill(entireProcessTree: true);
            await Client.DisposeAsync();
            Process.Dispose();
        }
    }

    private async Task RelayAsync()
    {
        while (await Process.StandardOutput.ReadLineAsync() is { } line)
        {
            _lines.Enqueue(line);
            await _toClient.Writer.WriteAsync(Encoding.UTF8.GetBytes(line + "\n"));
        }

        await _toClient.Writer.CompleteAsync();
    }
}
