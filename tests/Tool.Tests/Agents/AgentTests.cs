using ModelContextProtocol;
using ModelContextProtocol.Protocol;

namespace CommandRunner.Tool.Tests;

public sealed class AgentTests : ToolBench
{
    private static readonly string Dll = typeof(ToolHost).Assembly.Location;

    private Dictionary<string, string> Variables => new() { ["COMMANDRUNNER_HOME"] = Box.Home };

    [Theory]
    [InlineData(null)]
    [InlineData("2025-06-18")]
    public async Task Saving_a_source_file_updates_the_list_and_tells_the_client(string? protocolVersion)
    {
        await using var agent = await ServeAsync(protocolVersion);
        if (protocolVersion is null)
        {
            var wanted = new SubscriptionsListenRequestParams { Notifications = new() { ToolsListChanged = true } };
            _ = agent.Client.SendRequestAsync<SubscriptionsListenRequestParams, EmptyResult>(RequestMethods.SubscriptionsListen, wanted).AsTask();
            await Until(() => agent.Notifications(NotificationMethods.SubscriptionsAcknowledgedNotification).Length > 0);
        }

        Assert.True(agent.Client.ServerCapabilities.Tools!.ListChanged);
        Assert.Equal(["undo", "redo", "history", "find"], (await agent.ListAsync()).Keys);

        var source = Add("TidyUp", "args.Count", "[NumberArgument] public int Count { get; init; }");
        await Until(() => agent.Notifications(NotificationMethods.ToolListChangedNotification).Length > 0);
        Assert.Contains("Count", (await agent.ListAsync())["tidy-up"].InputSchema.GetRawText());
        Assert.Equal(3, (int)(await agent.SucceedAsync("tidy-up", new { Count = 3 }))["value"]!);

        File.Delete(source);
        await Assert.ThrowsAsync<McpProtocolException>(() => agent.CallAsync("tidy-up"));
    }

    [Fact]
    public async Task A_call_runs_the_source_as_it_is_and_a_broken_one_is_reported_as_on_the_command_line()
    {
        Add("Undo", "1");
        Add("Other");
        Add("Cursed", members: "[NumberArgument] public int Count { get; init; } = int.Parse(\"many\");");
        Add("Slow", "Wait(props)", """
            static object Wait(Props props)
            {
                props.ReportProgress(0.5);
                SpinWait.SpinUntil(() => File.Exists("go"));
                return System.Web.HttpUtility.UrlEncode("old code");
            }
            """);
        await using var agent = await ServeAsync("2025-06-18");
        Assert.Contains("many", (string?)(await agent.CallAsync("cursed"))["message"]);

        // A run in progress outlives its version, and can still load what it needs.
        var slow = agent.CallAsync("slow", progress: new("slow"));
        await Until(() => agent.Notifications(NotificationMethods.ProgressNotification).Length > 0);
        Add("Undo", "2");
        await Until(() => agent.Notifications(NotificationMethods.ToolListChangedNotification).Length > 0);
        Box.Write("go", "");
        Assert.Equal("old+code", (string?)(await slow)["value"]);
        Assert.Equal(2, (int)(await agent.SucceedAsync("undo"))["value"]!);

        // With no wait for the watcher. Neither the old version nor the workspace's undo may run in its place.
        Add("Undo", "missing");
        var refusal = await agent.RefuseAsync("undo");
        var other = await agent.SucceedAsync("other");
        var terminal = Shell.Run("dotnet", [Dll, "run", "undo"], Box.Root, Variables);

        Assert.All(refusal.Split('\n'), line => Assert.Contains(line, terminal.Error));
        Assert.Contains("error CS0103", refusal);
        Assert.Equal("commands/Undo.cs is left out: it has errors.", (string?)Assert.Single(other["warnings"]!.AsArray()));
        Assert.DoesNotContain("undo", (await agent.ListAsync()).Keys);
        await agent.LeaveAsync();
        Assert.Single(agent.Error.Split('\n'), line => line.Contains("error CS0103", StringComparison.Ordinal));
    }

    [Fact]
    public void The_verb_yields_to_a_command_of_its_name()
    {
        Box.Write("elsewhere/Mcp.cs", Command("Mcp"));

        Assert.Equal("ran", Result("mcp", "--commands", "elsewhere"));
    }

    private Task<Agent> ServeAsync(string? protocolVersion) => Agent.StartAsync("dotnet", [Dll, "mcp"], Box.Root, Variables, protocolVersion);
}
