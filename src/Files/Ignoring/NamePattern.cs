using System.Text;
using System.Text.RegularExpressions;
using MAB.DotIgnore;

namespace CommandRunner.Files;

/// <summary>
/// A pattern for one name, with <c>*</c>, <c>?</c> and brackets. DotIgnore matches it, once it is spelled the way that library
/// reads right: it knows no escapes outside brackets, and matches characters where git matches bytes.
/// </summary>
internal sealed class NamePattern
{
    /// <summary>Private-use characters stand in for the bytes beyond ASCII, and for the backslash and '!', which it takes for syntax anywhere.</summary>
    private const int StandIns = 0xE000;

    /// <summary>Put around the pattern and the name, it keeps the library from trimming spaces.</summary>
    private const char Fence = '_';

    private readonly string _text;
    private readonly string _longestPlainPart;
    private readonly bool _isPlain;
    private readonly StringComparison _comparison;
    private readonly Lazy<IgnoreRule?> _rule;

    /// <param name="pattern">As <see cref="Spell"/> gives it.</param>
    /// <param name="ignoresCase">Whether ASCII letters match in either case.</param>
    public NamePattern(string pattern, bool ignoresCase)
    {
        var (text, plain, longest) = (new StringBuilder(), new StringBuilder(), "");
        _isPlain = true;
        for (var i = 0; i < pattern.Length; i++)
        {
            if (pattern[i] is '*' or '?' or '[')
            {
                var end = pattern[i] == '[' ? EndOfBrackets(pattern, i) : i;
                var isRepeatedStar = pattern[i] == '*' && text.Length > 0 && text[^1] == '*';
                text.Append(end < 0 ? "[" : isRepeatedStar ? "" : AsSyntax(pattern[i..(end + 1)]));
                (i, _isPlain) = (end < 0 ? pattern.Length : end, false);
                plain.Clear();
                continue;
            }

            var letter = pattern[i] == StandInFor('\\') && i + 1 < pattern.Length ? pattern[++i] : pattern[i];
            text.Append(letter is '*' or '?' or '[' or ']' ? $"[\\{letter}]" : letter.ToString());
            longest = plain.Append(letter).Length > longest.Length ? plain.ToString() : longest;
        }

        (_text, _longestPlainPart) = (text.ToString(), longest);
        _comparison = ignoresCase ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;
        _rule = new(() => Compile(ignoresCase));
    }

    /// <summary>A name or a pattern as one character for each byte of its UTF-8.</summary>
    public static string Spell(string text) => !Ascii.IsValid(text) || text.AsSpan().ContainsAny("\\!")
        ? string.Concat(Encoding.UTF8.GetBytes(text).Select(each => each is >= 0x80 or (byte)'\\' or (byte)'!' ? StandInFor((char)each) : (char)each))
        : text;

    /// <summary>A rule takes a millisecond to compile, and an ignore file has hundreds, so one is compiled only for a name that could match it.</summary>
    public bool Matches(string name) => _isPlain
        ? name.Equals(_longestPlainPart, _comparison)
        : _text == "*" || (name.Contains(_longestPlainPart, _comparison) && _rule.Value?.IsMatch(Fence + name + Fence, pathIsDirectory: false) == true);

    private static char StandInFor(char letter) => (char)(StandIns + letter);

    private static string AsSyntax(string wildcard)
    {
        var text = wildcard.Replace(StandInFor('\\'), '\\');
        return text.Length > 1 && text[1] == StandInFor('!') ? $"[^{text[2..]}" : text;
    }

    /// <summary>-1 if they are never closed.</summary>
    private static int EndOfBrackets(string pattern, int open)
    {
        var isNegated = pattern.AsSpan(open + 1).IndexOfAny(StandInFor('!'), '^') == 0;
        var first = open + (isNegated ? 2 : 1);
        for (var i = first; i < pattern.Length; i++)
        {
            if (pattern[i] == ']' && i > first)
            {
                return i;
            }

            var endOfClass = pattern.AsSpan(i).StartsWith("[:") ? pattern.IndexOf(":]", i + 2, StringComparison.Ordinal) : -1;
            i = endOfClass >= 0 ? endOfClass + 1 : pattern[i] == StandInFor('\\') ? i + 1 : i;
        }

        return -1;
    }

    /// <summary>To git, a malformed pattern matches nothing.</summary>
    private IgnoreRule? Compile(bool ignoresCase)
    {
        try
        {
            return new(Fence + _text + Fence, MatchFlags.PATHNAME | (ignoresCase ? MatchFlags.CASEFOLD : 0));
        }
        catch (RegexParseException)
        {
            return null;
        }
    }
}
