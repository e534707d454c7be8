namespace CommandRunner.Mcp.Tests;

public sealed class FileToolsTests() : AgentBench("FileTools")
{
    [Fact]
    public async Task An_agent_and_a_person_work_on_one_folder()
    {
        await using var agent = await ServeAsync();
        await FileToolsTour.TakeAsync(agent, Box.Root, Run);
    }
}

public sealed class PlaceToolsTests() : AgentBench("PlaceTools")
{
    [Fact]
    public async Task An_agent_finds_a_part_recolours_it_by_its_selector_and_undoes()
    {
        var original = File.ReadAllBytes(Path.Join(Shell.RepositoryRoot, "samples", "PlaceTools", "village.rbxlx"));
        Box.Write("village.rbxlx", original);
        await using var agent = await ServeAsync("--in", "village.rbxlx");
        async Task<JsonNode> FindAsync(string selector) => (await agent.SucceedAsync("find", new { selector }))["value"]![0]!;

        var door = await FindAsync("**.Door");
        var selector = (string)door["selector"]!;
        await agent.SucceedAsync("recolor", new { Color = "#00FF00", _select = new[] { selector } });

        Assert.Equal("Part", (string?)door["kind"]);
        Assert.Superset(new HashSet<string> { "Position", "Size", "Material" }, door["properties"]!.AsObject().Select(property => property.Key).ToHashSet());
        Assert.Equal("#00FF00", (string?)(await FindAsync(selector))["properties"]!["Color"]);
        await agent.SucceedAsync("undo");
        Assert.Equal(original, File.ReadAllBytes(Box["village.rbxlx"]));
    }
}
