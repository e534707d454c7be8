using System.Text;
using CommandRunner.Hosting;

namespace CommandRunner.Mcp.Tests;

public sealed class LimitTests : AgentBench
{
    [Fact]
    public async Task A_large_result_is_cut_and_says_what_it_left_out_while_all_of_the_run_is_saved()
    {
        await using var agent = await ServeAsync();
        var report = await agent.SucceedAsync("flood");
        var (changes, output, value) = (report["changes"]!.AsArray(), report["output"]!.AsArray(), (string)report["value"]!);
        var warning = Assert.Single(Texts(report["warnings"]));

        Assert.InRange(JsonCutter.SizeOf(report), 48 << 10, 64 << 10);
        Assert.Equal((300, 300), (changes.Count, Directory.GetFiles(Box.Root).Length));
        Assert.Contains($"from value, {1_000_000 - value.TrimEnd('…').Length} characters", warning);
        Assert.Contains($"from output, {300 - output.Count} items", warning);
        Assert.Contains($"from changes, {changes.Count(change => change!["diff"] is null)} diffs", warning);
        Assert.NotNull(changes[0]!["diff"]);

        Assert.StartsWith("[[[[", (string?)(await agent.SucceedAsync("nest"))["value"]);
    }

    [Fact]
    public void Any_result_fits_keeps_its_keys_and_is_changed_only_with_a_warning() => Assert.All(Enumerable.Range(0, 100), seed =>
    {
        var random = new Random(seed);
        var changes = Enumerable.Range(0, AnyCount(random)).Select(_ => new WorkspaceChange(AnyText(random, 100), "new") { Diff = AnyText(random, 300) });
        var report = new JsonReport { Value = AnyJson(random, depth: 3), Changes = [.. changes] };
        report.AddWarning(AnyText(random, 50_000));
        var whole = report.ToJson(new(EndingKind.Succeeded, AnyText(random, 50_000)), saved: true);
        var wholeText = JsonText.Of(whole, indented: false);

        var text = ResultLimit.Fit(whole);

        var fitted = JsonNode.Parse(text)!.AsObject();
        Assert.InRange(Encoding.UTF8.GetByteCount(text), 0, ResultLimit.MostBytes);
        Assert.Equal(whole.Select(part => part.Key), fitted.Select(part => part.Key));
        Assert.Equal(("Succeeded", true), ((string?)fitted["status"], (bool)fitted["saved"]!));
        Assert.Equal(text != wholeText, Texts(fitted["warnings"])[^1].Contains("Left out at the end: from", StringComparison.Ordinal));
        Assert.DoesNotContain("FFFD", text);
    });

    private static int AnyCount(Random random) => random.GetItems([0, 1, 3, 2000], 1)[0];

    private static string AnyText(Random random, int longest) =>
        string.Concat(random.GetItems(["a", "é", "\"", "\u0001", "😀"], random.Next(4) == 0 ? random.Next(longest) : 5));

    private static JsonNode? AnyJson(Random random, int depth)
    {
        var count = depth == 0 ? 0 : AnyCount(random);
        JsonNode? Inner() => count > 3 ? AnyText(random, 100) : AnyJson(random, depth - 1);
        return random.Next(depth == 0 ? 1 : 3) switch
        {
            0 => AnyText(random, 100_000),
            1 => new JsonArray([.. Enumerable.Range(0, count).Select(_ => Inner())]),
            _ => new JsonObject(Enumerable.Range(0, count).Select(index => KeyValuePair.Create($"key {index}", Inner()))),
        };
    }
}
