using System.Collections;

namespace CommandRunner.Files;

/// <summary>A file's text with a line feed for every line end, and what each of them was.</summary>
internal sealed class LineFeedText
{
    private readonly BitArray? _isPair;
    private readonly string _soleEnd = "\n";

    /// <param name="file">The file.</param>
    /// <param name="isRaw">Whether to leave the ends as they are, for a pattern that looks for them.</param>
    public LineFeedText(FileText file, bool isRaw)
    {
        if (isRaw || !file.Has('\r'))
        {
            Text = file.Text;
        }
        else if (!file.Has('\n'))
        {
            (Text, _soleEnd) = (file.Text.Replace('\r', '\n'), "\r");
        }
        else
        {
            (Text, _isPair) = WithoutPairs(file);
        }
    }

    public string Text { get; }

    /// <summary>Whether the text is just as the file has it.</summary>
    public bool IsExact => _isPair is null && _soleEnd == "\n";

    /// <summary>Whether some lines end in a pair, and some in a line feed alone.</summary>
    public bool IsMixed => _isPair is not null && _isPair.HasAnySet() && !_isPair.HasAllSet();

    /// <summary>The end of a line, counted from 0. A last line that has none follows the one before it.</summary>
    public string EndOf(int line) => _isPair is null ? _soleEnd : _isPair[Math.Min(line, _isPair.Length - 1)] ? "\r\n" : "\n";

    /// <summary>It goes through the file in pieces, twice, so that a large one is never held as two strings.</summary>
    private static (string Text, BitArray IsPair) WithoutPairs(FileText file)
    {
        var (length, lines) = (0, 0);
        foreach (var piece in file.Pieces())
        {
            length += piece.Length - piece.AsSpan().Count("\r\n");
            lines += piece.AsSpan().Count('\n');
        }

        var isPair = new BitArray(lines);
        var text = string.Create(length, file, (free, source) =>
        {
            var line = 0;
            foreach (var piece in source.Pieces())
            {
                for (var feed = piece.IndexOf('\n'); feed >= 0; feed = piece.IndexOf('\n', feed + 1))
                {
                    isPair[line++] = feed > 0 && piece[feed - 1] == '\r';
                }

                var flat = piece.Replace("\r\n", "\n", StringComparison.Ordinal);
                flat.CopyTo(free);
                free = free[flat.Length..];
            }
        });
        return (text, isPair);
    }
}
