using System.Text.RegularExpressions;

namespace CommandRunner.Files;

/// <summary>Replaces a pattern's matches as sed does, and writes the result straight into the file's encoding.</summary>
internal sealed class TextReplacing(LineFeedText source, TextBuffer output)
{
    private int _position;
    private int _line;

    /// <summary>Null if nothing matches.</summary>
    public static ReadOnlyMemory<byte>? Apply(FileText file, Regex pattern, MatchEvaluator replacement, string path)
    {
        var traits = PatternTraits.Of(pattern);
        var source = new LineFeedText(file, isRaw: false);
        if (traits.NamesReturn && !source.IsExact && (source.IsMixed || !pattern.IsMatch(source.Text)))
        {
            source = new(file, isRaw: true);
        }

        var matches = MatchesIn(source.Text, pattern, traits);
        using var each = (pattern.RightToLeft ? matches.Reverse() : matches).GetEnumerator();
        if (!each.MoveNext())
        {
            return null;
        }

        using var output = new TextBuffer(file, path);
        var replacing = new TextReplacing(source, output);
        do
        {
            replacing.Replace(each.Current, replacement(each.Current));
        }
        while (each.MoveNext());

        replacing.CopyUpTo(source.Text.Length);
        return output.Finish();
    }

    private static IEnumerable<Match> MatchesIn(string text, Regex pattern, PatternTraits traits)
    {
        // After the last line's end there is no further line, whose start ^ could match, or whose end \s+$ could reach.
        var hidesLastEnd = text.EndsWith('\n') && traits is { NamesLineEnd: true, NamesFeed: false, NamesReturn: false, NamesEnd: false };
        var endsWithoutLine = !traits.NamesEnd && (text.Length == 0 ? !traits.NamesStart : text.EndsWith('\n'));
        var previousEnd = -1;
        for (var match = pattern.Match(text, 0, text.Length - (hidesLastEnd ? 1 : 0)); match.Success; match = match.NextMatch())
        {
            var at = match.Index;
            if (match.Length > 0)
            {
                previousEnd = at + match.Length;
                yield return match;
                continue;
            }

            var isPastTheLastLine = at == text.Length && endsWithoutLine;
            var trailsAMatch = at == previousEnd && text[at - 1] != '\n';
            var splitsACharacter = at > 0 && char.IsSurrogatePair(text, at - 1);
            if (!isPastTheLastLine && !trailsAMatch && !splitsACharacter)
            {
                yield return match;
            }
        }
    }

    private void Replace(Match match, string? replacement)
    {
        CopyUpTo(match.Index);
        var endsInMatch = source.IsExact ? 0 : match.ValueSpan.Count('\n');
        WriteLines(replacement, lastLine: _line + endsInMatch, keepsPairs: !match.ValueSpan.Contains("\r\n", StringComparison.Ordinal));
        (_position, _line) = (match.Index + match.Length, _line + endsInMatch);
    }

    private void CopyUpTo(int end)
    {
        _line += WriteLines(source.Text.AsSpan(_position..end), lastLine: int.MaxValue, keepsPairs: false);
        _position = end;
    }

    /// <summary>Writes text with the ends of the lines from the current one to a last, and returns how many it wrote.</summary>
    /// <param name="text">Text with line feeds.</param>
    /// <param name="lastLine">Further lines get this one's end.</param>
    /// <param name="keepsPairs">Whether a carriage return before a line feed is meant as that line's end.</param>
    private int WriteLines(ReadOnlySpan<char> text, int lastLine, bool keepsPairs)
    {
        var count = 0;
        while (!source.IsExact && text.IndexOf('\n') is var feed and >= 0)
        {
            output.Write(text[..feed]);
            output.Write(keepsPairs && text[..feed].EndsWith('\r') ? "\n" : source.EndOf(Math.Min(_line + count, lastLine)));
            text = text[(feed + 1)..];
            count++;
        }

        output.Write(text);
        return count;
    }
}
