namespace CommandRunner.Files;

internal static class LineEnds
{
    /// <summary>Gives edited text the line ends of the original, if that has one sort. An edit of nothing but line ends is taken as meant.</summary>
    public static string Conform(string edited, FileText original)
    {
        if (!edited.Contains('\r') && !original.Has('\r'))
        {
            return edited;
        }

        return SoleEndOf(original) is { } end && !IsSameButForEnds(edited, original)
            ? edited.Replace("\r\n", "\n", StringComparison.Ordinal).Replace("\n", end, StringComparison.Ordinal)
            : edited;
    }

    private static bool IsSameButForEnds(ReadOnlySpan<char> edited, FileText original)
    {
        foreach (var piece in original.Pieces())
        {
            foreach (var letter in piece.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n'))
            {
                if (edited.IsEmpty || (edited[0] == '\r' ? '\n' : edited[0]) != letter)
                {
                    return false;
                }

                edited = edited[(edited.StartsWith("\r\n") ? 2 : 1)..];
            }
        }

        return edited.IsEmpty;
    }

    private static string? SoleEndOf(FileText text)
    {
        var (feeds, pairs) = (0, 0);
        foreach (var piece in text.Pieces())
        {
            feeds += piece.AsSpan().Count('\n');
            pairs += piece.AsSpan().Count("\r\n");
        }

        return feeds == 0 ? (text.Has('\r') ? "\r" : null)
            : pairs == feeds ? "\r\n"
            : pairs == 0 ? "\n"
            : null;
    }
}
