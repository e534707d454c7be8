namespace CommandRunner.Testing;

/// <summary>What the user's function returned, written out at once, so that a live object cannot change it afterwards.</summary>
internal sealed class Snapshot
{
    private const int MostLinesShown = 5;
    private const int WidestShown = 160;

    private readonly IReadOnlyList<string> _lines;

    private Snapshot(IReadOnlyList<string> lines) => _lines = lines;

    public static Snapshot Of(object? value) => new(value is string text ? text.Split('\n') : ObjectLines.Of(value));

    /// <summary>Null if the two are the same.</summary>
    public string? DescribeDifference(Snapshot other, string when, string otherWhen)
    {
        var differing = Enumerable.Range(0, Math.Max(_lines.Count, other._lines.Count)).Where(index => LineAt(index) != other.LineAt(index)).ToList();
        if (differing.Count == 0)
        {
            return null;
        }

        // After a line that only one of them has, every line differs, and the first says it all.
        var shown = differing.Take(_lines.Count == other._lines.Count ? MostLinesShown : 1).ToList();
        var width = Math.Max(when.Length, otherWhen.Length) + 1;
        var report = new List<string>();
        foreach (var index in shown)
        {
            var (line, otherLine) = (LineAt(index), other.LineAt(index));
            var column = (line ?? "").Zip(otherLine ?? "", (one, another) => one == another).TakeWhile(isSame => isSame).Count();
            report.Add($"Line {index + 1}, column {column + 1}:");
            report.Add($"  {$"{when}:".PadRight(width)} {Excerpt(line, column)}");
            report.Add($"  {$"{otherWhen}:".PadRight(width)} {Excerpt(otherLine, column)}");
        }

        if (shown.Count < differing.Count)
        {
            report.Add(_lines.Count == other._lines.Count
                ? $"{differing.Count - shown.Count} more lines differ."
                : $"There are {_lines.Count} lines {when}, and {other._lines.Count} {otherWhen}.");
        }

        return string.Join("\n", report);
    }

    private static string Excerpt(string? line, int column)
    {
        if (line is null)
        {
            return "(no such line)";
        }

        var start = line.Length <= WidestShown ? 0 : Math.Max(0, column - (WidestShown / 2));
        var shown = string.Concat(line.Skip(start).Take(WidestShown).Select(letter => char.IsControl(letter) ? CSharpText.Escape(letter) : letter.ToString()));
        return $"{(start > 0 ? "..." : "")}{shown}{(start + WidestShown < line.Length ? "..." : "")}";
    }

    private string? LineAt(int index) => index < _lines.Count ? _lines[index] : null;
}
