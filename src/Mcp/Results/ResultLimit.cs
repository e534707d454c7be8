using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;

namespace CommandRunner.Mcp;

/// <summary>Keeps a result within what an agent can read, and says in its warnings what that left out.</summary>
internal static class ResultLimit
{
    public const int MostBytes = 64 << 10;
    public const string Rule = "A result is limited to 64 KiB";

    /// <summary>For the keys, and the warning.</summary>
    private const int Reserve = 1 << 10;

    /// <summary>The report as text. Its parts share the room, so that a long output cannot crowd out the changes.</summary>
    public static string Fit(JsonObject report)
    {
        var whole = JsonText.Of(report, indented: false);
        if (Encoding.UTF8.GetByteCount(whole) <= MostBytes)
        {
            return whole;
        }

        var shares = JsonCutter.Share([.. report.Select(part => JsonCutter.SizeOf(part.Value))], MostBytes - Reserve);
        JsonObject fitted = [];
        List<string> losses = [];
        foreach (var ((key, part), room) in report.Zip(shares))
        {
            var cutter = new JsonCutter();
            var lostDiffs = 0;
            fitted[key] = key == "changes" ? CutChanges(part!.AsArray(), room, cutter, out lostDiffs) : cutter.Cut(part, room);
            string?[] lost = [Count(cutter.LostItems, "item"), Count(lostDiffs, "diff"), Count(cutter.LostCharacters, "character")];
            if (lost.OfType<string>().ToArray() is [_, ..] counts)
            {
                losses.Add($"from {key}, {string.Join(" and ", counts)}");
            }
        }

        var warning = $"{Rule}, so this one is truncated. Left out at the end: {string.Join("; ", losses)}. The call itself was not cut short.";
        fitted["warnings"]!.AsArray().Add((JsonNode)warning);
        return JsonText.Of(fitted, indented: false);
    }

    /// <summary>What changed matters more than how, so diffs give way first.</summary>
    private static JsonArray CutChanges(JsonArray changes, int room, JsonCutter cutter, out int lostDiffs)
    {
        const string DiffKey = "diff";
        var diffs = changes.Select(change => change![DiffKey]).ToList();
        foreach (var change in changes)
        {
            change![DiffKey] = null;
        }

        var kept = cutter.Cut(changes, room)!.AsArray();
        room -= JsonCutter.SizeOf(kept);
        lostDiffs = 0;
        foreach (var (change, diff) in kept.Zip(diffs).Where(pair => pair.Second is not null))
        {
            var growth = JsonCutter.SizeOf(diff) - JsonCutter.SizeOf(null);
            if (growth <= room || room >= JsonCutter.LeastRoom)
            {
                change![DiffKey] = growth <= room ? diff : cutter.Cut(diff, room);
                room -= growth;
            }
            else
            {
                lostDiffs++;
            }
        }

        return kept;
    }

    private static string? Count(long count, string noun) =>
        count == 0 ? null : string.Create(CultureInfo.InvariantCulture, $"{count} {noun}{(count == 1 ? "" : "s")}");
}
