namespace CommandRunner.Files;

internal static class LineEnds
{
    /// <summary>Gives edited text the line ends of the original, if that has one sort. An edit of nothing but line ends is taken as meant.</summary>
    public static string Conform(string edited, string original) =>
        SoleEndOf(original) is { } end && Flattened(edited) != Flattened(original)
            ? edited.Replace("\r\n", "\n", StringComparison.Ordinal).Replace("\n", end, StringComparison.Ordinal)
            : edited;

    private static string Flattened(string text) => text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');

    private static string? SoleEndOf(string text)
    {
        var (feeds, pairs) = (text.AsSpan().Count('\n'), text.AsSpan().Count("\r\n"));
        return feeds == 0 ? (text.Contains('\r') ? "\r" : null)
            : pairs == feeds ? "\r\n"
            : pairs == 0 ? "\n"
            : null;
    }
}
