using System.Globalization;
using System.Text.RegularExpressions;

namespace CommandRunner.Testing;

/// <summary>
/// Makes text that is likely to match a regular expression, from its literals, classes, groups, alternatives and repeats.
/// Lookarounds and back-references are not obeyed, so the result must still be tested.
/// </summary>
internal sealed class PatternText(string pattern, int mostRepeats, Random random)
{
    private const int Longest = 10_000;

    private static readonly string[] Letters =
        [.. Enumerable.Range(' ', '~' - ' ' + 1).Select(code => ((char)code).ToString()), "é", "ß", "я", "中", "\t", "\n"];

    private static readonly Regex Token = new(
        @"\G(?:(?<repeat>[*+?]|\{(?<min>\d{1,6})(?<comma>,(?<max>\d{1,6})?)?\})\??"
        + @"|(?<look>\(\?<?[=!])|(?<skip>\(\?[a-z-]+\)|[$^]|\\[AbBGZz1-9])|(?<open>\((?:\?(?:[a-z-]*:|>|<\w+>|'\w+'))?)"
        + @"|(?<set>\[\^?\]?(?:\\.|[^\]\\])*\]|\\[pP]\{\w+\}|\\u\w{4}|\\x\w{2}|\\.|\.)|.)",
        RegexOptions.Singleline | RegexOptions.ExplicitCapture);

    private Match _next = Token.Match(pattern);

    public string Make() => Alternatives()();

    private static int Number(Group digits) => int.Parse(digits.Value, CultureInfo.InvariantCulture);

    private Match Take()
    {
        var taken = _next;
        _next = _next.NextMatch();
        return taken;
    }

    private Func<string> Alternatives()
    {
        var branches = new List<List<Func<string>>> { new() };
        while (_next.Success && Take() is { Value: not ")" } token)
        {
            if (token.Value == "|")
            {
                branches.Add([]);
            }
            else
            {
                branches[branches.Count - 1].Add(Repeated(Atom(token)));
            }
        }

        return () => string.Concat(branches[random.Next(branches.Count)].Select(part => part()));
    }

    private Func<string> Atom(Match token)
    {
        if (token.Groups["open"].Success)
        {
            return Alternatives();
        }

        if (token.Groups["look"].Success)
        {
            Alternatives();
            return () => "";
        }

        var letters = token.Groups["set"].Success ? LettersOf(token.Value) : [token.Groups["skip"].Success ? "" : token.Value];
        return () => letters.Count == 0 ? "" : letters[random.Next(letters.Count)];
    }

    /// <summary>Visible ASCII is preferred, since the text ends up in a message.</summary>
    private static List<string> LettersOf(string set)
    {
        try
        {
            var matching = Letters.Where(letter => Regex.IsMatch(letter, set)).ToList();
            return matching.FindAll(letter => letter[0] is > ' ' and <= '~') is { Count: > 0 } visible ? visible : matching;
        }
        catch (ArgumentException)
        {
            // A part that means nothing on its own, such as a named back-reference.
            return [];
        }
    }

    private Func<string> Repeated(Func<string> atom)
    {
        if (!_next.Groups["repeat"].Success)
        {
            return atom;
        }

        var repeat = Take().Groups;
        var (min, max) = repeat["repeat"].Value switch
        {
            "?" => (0, 1),
            "*" => (0, mostRepeats),
            "+" => (1, Math.Max(mostRepeats, 1)),
            _ when repeat["max"].Success => (Number(repeat["min"]), Number(repeat["max"])),
            _ => (Number(repeat["min"]), Number(repeat["min"]) + (repeat["comma"].Success ? mostRepeats : 0)),
        };
        return () =>
        {
            var text = "";
            for (var count = random.Next(min, Math.Max(min, max) + 1); count > 0 && text.Length < Longest; count--)
            {
                text += atom();
            }

            return text;
        };
    }
}
