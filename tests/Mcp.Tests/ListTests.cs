using ModelContextProtocol;

namespace CommandRunner.Mcp.Tests;

public sealed class ListTests : AgentBench
{
    [Fact]
    public async Task A_command_with_an_Execute_button_is_a_tool_with_its_schema_and_honest_annotations()
    {
        await using var agent = await ServeAsync("--dry-run");
        var tools = await agent.ListAsync();
        var schema = JsonNode.Parse(tools["append-line"].InputSchema.GetRawText())!;
        var properties = schema["properties"]!.AsObject();

        Assert.Equal(("array", "boolean"), ((string?)properties["_select"]!["type"], (string?)properties["_dryRun"]!["type"]));
        properties.Remove("_select");
        properties.Remove("_dryRun");
        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(Tools.AppendLine.Schema.ToJsonSchema()), schema));
        Assert.Equal("Adds a line to log.txt.", tools["append-line"].Description);
        Assert.Contains("Target is given by selector.", tools["point"].Description);

        // Even on a server that saves nothing.
        var hints = tools["append-line"].Annotations!;
        Assert.Equal((false, true, false, true), (hints.ReadOnlyHint, hints.DestructiveHint, hints.IdempotentHint, hints.OpenWorldHint));
        Assert.Equal((true, false), (tools["find"].Annotations!.ReadOnlyHint, tools["find"].Annotations!.OpenWorldHint));

        Assert.DoesNotContain("helper", tools.Keys);
        await Assert.ThrowsAsync<McpProtocolException>(() => agent.CallAsync("helper"));
        Assert.Contains("Did you mean 'append-line'?", (await Assert.ThrowsAsync<McpProtocolException>(() => agent.CallAsync("apend-line"))).Message);
    }

    [Fact]
    public async Task Every_command_keeps_a_name_of_its_own_that_clients_accept()
    {
        Variant = "namesakes";
        await using var agent = await ServeAsync();
        var tools = await agent.ListAsync();

        Assert.All(tools.Keys, name => Assert.Matches("^[A-Za-z0-9_-]{1,128}$", name));
        foreach (var (title, value) in new[] { ("GetURL", 1), ("Get url", 2), ("Größe", 3) })
        {
            Assert.Equal(value, (int)(await agent.SucceedAsync(tools.Values.Single(tool => tool.Title == title).Name))["value"]!);
        }

        await agent.SucceedAsync("undo", new { DryRun = true });
        await agent.SucceedAsync("undo", new { _dryRun = true });
        Assert.Equal("own True\n", Box.Read("log.txt"));
        await agent.SucceedAsync("_undo");
        Assert.Empty(Box.Snapshot());
    }

    [Fact]
    public void The_verb_yields_to_a_command_of_its_name()
    {
        Assert.Contains("Model Context Protocol", Run("--help").Output);
        Variant = "mcp";
        Assert.Equal("the command\n", Run("mcp").Succeeded().Output);
    }

    [Theory]
    [InlineData("--out=copy", "--out does not apply to mcp")]
    [InlineData("--select=*", "--select is for running one command")]
    [InlineData("--in=nowhere", "There is no folder nowhere.")]
    public void An_option_that_cannot_be_kept_stops_the_server_from_starting(string option, string message)
    {
        var result = Run("mcp", option);

        Assert.Equal((2, ""), (result.ExitCode, result.Output));
        Assert.Contains(message, result.Error);
    }

    [Fact]
    public void Other_command_lines_load_nothing_of_the_protocol()
    {
        Variant = "assemblies";
        var loaded = Run("wander").Succeeded().Output;

        Assert.Contains("CommandRunner.Mcp\n", loaded);
        Assert.DoesNotMatch("ModelContextProtocol|Extensions.AI", loaded);
    }
}
