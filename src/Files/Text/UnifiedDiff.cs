using System.Globalization;
using System.Text;
using DiffPlex;
using DiffPlex.Model;

namespace CommandRunner.Files;

/// <summary>Writes DiffPlex's blocks as patch reads them, with each line's own end and a mark where the last has none.</summary>
internal static class UnifiedDiff
{
    private const int Context = 3;

    /// <summary>The time to find a shortest diff grows with the square of its length. Beyond this, one hunk replaces the whole text.</summary>
    private const int MostChangedLines = 5000;

    /// <summary>Null if the texts are the same.</summary>
    public static string? Of(string oldName, string oldText, string newName, string newText)
    {
        if (oldText == newText)
        {
            return null;
        }

        var chunker = new Lines();
        var (old, now) = (chunker.Chunk(oldText), chunker.Chunk(newText));
        var blocks = old.Count == 0 || now.Count == 0 || EstimateChanges(old, now) > MostChangedLines
            ? [new DiffBlock(0, old.Count, 0, now.Count)]
            : Differ.Instance.CreateDiffs(oldText, newText, ignoreWhiteSpace: false, ignoreCase: false, chunker).DiffBlocks;

        var diff = new StringBuilder($"--- {oldName}\n+++ {newName}\n");
        for (int first = 0, last = 0; first < blocks.Count; first = ++last)
        {
            while (last + 1 < blocks.Count && blocks[last + 1].DeleteStartA - End(blocks[last]) <= 2 * Context)
            {
                last++;
            }

            WriteHunk(diff, old, now, [.. blocks.Skip(first).Take(last - first + 1)]);
        }

        return diff.ToString();
    }

    private static int End(DiffBlock block) => block.DeleteStartA + block.DeleteCountA;

    /// <summary>Counts pairs of neighbouring lines that only one side has, so reordered lines count too.</summary>
    private static int EstimateChanges(IReadOnlyList<string> old, IReadOnlyList<string> now) => old.Count + now.Count <= MostChangedLines
        ? 0
        : old.Zip(old.Skip(1), (line, next) => KeyValuePair.Create((line, next), 1))
            .Concat(now.Zip(now.Skip(1), (line, next) => KeyValuePair.Create((line, next), -1)))
            .AggregateBy(pair => pair.Key, 0, (surplus, pair) => surplus + pair.Value)
            .Sum(pair => Math.Abs(pair.Value));

    private static void WriteHunk(StringBuilder diff, IReadOnlyList<string> old, IReadOnlyList<string> now, DiffBlock[] blocks)
    {
        var lead = Math.Min(Context, blocks[0].DeleteStartA);
        var (start, end) = (blocks[0].DeleteStartA - lead, Math.Min(old.Count, End(blocks[^1]) + Context));
        var newCount = end - start + blocks.Sum(block => block.InsertCountB - block.DeleteCountA);
        diff.Append(CultureInfo.InvariantCulture, $"@@ -{Range(start, end - start)} +{Range(blocks[0].InsertStartB - lead, newCount)} @@\n");
        foreach (var block in blocks)
        {
            WriteLines(diff, ' ', old, start, block.DeleteStartA);
            WriteLines(diff, '-', old, block.DeleteStartA, End(block));
            WriteLines(diff, '+', now, block.InsertStartB, block.InsertStartB + block.InsertCountB);
            start = End(block);
        }

        WriteLines(diff, ' ', old, start, end);
    }

    private static string Range(int start, int count) => $"{(count == 0 ? start : start + 1)},{count}";

    private static void WriteLines(StringBuilder diff, char sign, IReadOnlyList<string> lines, int start, int end)
    {
        for (var i = start; i < end; i++)
        {
            diff.Append(sign).Append(lines[i]).Append(lines[i].EndsWith('\n') ? "" : "\n\\ No newline at end of file\n");
        }
    }

    /// <summary>As for patch, only a line feed ends a line.</summary>
    private sealed class Lines : IChunker
    {
        public IReadOnlyList<string> Chunk(string text)
        {
            List<string> lines = [];
            for (var start = 0; start < text.Length; start += lines[^1].Length)
            {
                lines.Add(text.IndexOf('\n', start) is var feed and >= 0 ? text[start..(feed + 1)] : text[start..]);
            }

            return lines;
        }
    }
}
