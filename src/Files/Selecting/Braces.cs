using System.Globalization;

namespace CommandRunner.Files;

/// <summary>Expands <c>{a,b}</c> and <c>{1..3}</c> as a shell does, also within each other.</summary>
internal static class Braces
{
    private const int MostAlternatives = 1000;

    /// <summary>Null if the text has no braces to expand.</summary>
    /// <exception cref="ArgumentException">There are too many alternatives.</exception>
    public static List<string>? Expand(string text)
    {
        List<string> done = [];
        Queue<string> open = new([text]);
        while (open.TryDequeue(out var next))
        {
            if (ExpandFirst(next) is not { } alternatives)
            {
                done.Add(next);
                continue;
            }

            foreach (var alternative in alternatives)
            {
                open.Enqueue(alternative);
                if (open.Count + done.Count > MostAlternatives)
                {
                    throw new ArgumentException($"The braces in '{text}' stand for more than {MostAlternatives} selectors.");
                }
            }
        }

        return done is [var only] && only == text ? null : done;
    }

    private static IEnumerable<string>? ExpandFirst(string text)
    {
        for (var open = text.IndexOf('{'); open >= 0; open = text.IndexOf('{', open + 1))
        {
            var (parts, close) = Split(text, open);
            if (close >= 0 && (parts.Count > 1 ? parts : Range(parts[0])) is { } choices)
            {
                var (before, after) = (text[..open], text[(close + 1)..]);
                return choices.Select(choice => before + choice + after);
            }
        }

        return null;
    }

    /// <summary>What stands between a brace and its partner, and where that is; -1 if it has none.</summary>
    private static (List<string> Parts, int Close) Split(string text, int open)
    {
        List<string> parts = [];
        var (depth, start) = (0, open + 1);
        for (var i = start; i < text.Length; i++)
        {
            if (depth == 0 && text[i] is ',' or '}')
            {
                parts.Add(text[start..i]);
                start = i + 1;
            }

            depth += text[i] switch { '{' => 1, '}' => -1, _ => 0 };
            if (depth < 0)
            {
                return (parts, i);
            }
        }

        return (parts, -1);
    }

    private static IEnumerable<string>? Range(string text)
    {
        if (text.Split("..") is not [var first, var last] || NumberOf(first) is not { } from || NumberOf(last) is not { } to)
        {
            return null;
        }

        var isPadded = first is ['0', _, ..] || last is ['0', _, ..];
        var width = isPadded ? Math.Max(first.Length, last.Length) : 0;
        var count = Math.Min(Math.Abs(to - from), MostAlternatives) + 1;
        return Enumerable.Range(Math.Min(from, to), count).Select(number => number.ToString(CultureInfo.InvariantCulture).PadLeft(width, '0'));
    }

    private static int? NumberOf(string text) => int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;
}
