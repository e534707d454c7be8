using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace CommandRunner.Files;

/// <summary>What a pattern says of line ends and of the text's own ends. One that names them is not treated as a pattern for lines.</summary>
internal sealed class PatternTraits
{
    private static readonly ConditionalWeakTable<Regex, PatternTraits> Known = [];

    private PatternTraits(Regex regex)
    {
        var pattern = regex.ToString();
        var (isInClass, isNegated) = (false, false);
        for (var i = 0; i < pattern.Length; i++)
        {
            var letter = pattern[i];
            if (letter == '\\' && i + 1 < pattern.Length)
            {
                var escape = pattern.AsSpan(++i);
                NamesStart |= escape[0] == 'A';
                NamesEnd |= escape[0] == 'z';
                letter = Spells(escape, 'n', "0A") ? '\n' : Spells(escape, 'r', "0D") ? '\r' : '\\';
            }

            if (letter == '[' && !isInClass)
            {
                (isInClass, isNegated) = (true, pattern.AsSpan(i + 1).StartsWith('^'));
            }

            isInClass &= letter != ']';
            NamesFeed |= letter == '\n' && !(isInClass && isNegated);
            NamesReturn |= letter == '\r' && !(isInClass && isNegated);
            NamesLineEnd |= letter == '$' && !isInClass;
        }

        // Without this option, ^ and $ are the text's own ends.
        if (!regex.Options.HasFlag(RegexOptions.Multiline) || pattern.Contains("(?-m", StringComparison.Ordinal))
        {
            NamesStart = true;
        }
    }

    public bool NamesStart { get; }

    public bool NamesEnd { get; }

    public bool NamesLineEnd { get; }

    public bool NamesFeed { get; }

    public bool NamesReturn { get; }

    public static PatternTraits Of(Regex regex) => Known.GetValue(regex, static key => new(key));

    private static bool Spells(ReadOnlySpan<char> escape, char letter, string code) =>
        escape[0] == letter
        || escape.StartsWith($"x{code}", StringComparison.OrdinalIgnoreCase)
        || escape.StartsWith($"u00{code}", StringComparison.OrdinalIgnoreCase);
}
