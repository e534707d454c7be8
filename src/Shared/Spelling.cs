namespace CommandRunner.Text;

/// <summary>Finds the name that a mistyped one most likely meant.</summary>
internal static class Spelling
{
    private const int LongestWord = 200;

    /// <summary>The closest candidate, or null if none is near enough to suggest.</summary>
    public static string? Closest(string word, IEnumerable<string> candidates)
    {
        var allowed = word.Length <= 4 ? 1 : word.Length <= 12 ? 2 : 3;
        string? closest = null;
        foreach (var candidate in candidates)
        {
            if (word.Length <= LongestWord && Math.Abs(candidate.Length - word.Length) <= allowed
                && Distance(word, candidate) is var distance && distance <= allowed)
            {
                closest = candidate;
                allowed = distance - 1;
            }
        }

        return closest;
    }

    /// <summary>A sentence to append to an error, or nothing if there is no suggestion.</summary>
    public static string DidYouMean(string word, IEnumerable<string> candidates) =>
        Closest(word, candidates) is { } closest ? $" Did you mean '{closest}'?" : "";

    /// <summary>Edits between two words, without case. Swapping two neighbouring letters is one edit.</summary>
    public static int Distance(string from, string to)
    {
        from = from.ToUpperInvariant();
        to = to.ToUpperInvariant();
        var twoBack = new int[to.Length + 1];
        var previous = Enumerable.Range(0, to.Length + 1).ToArray();
        var current = new int[to.Length + 1];
        for (var i = 1; i <= from.Length; i++)
        {
            current[0] = i;
            for (var j = 1; j <= to.Length; j++)
            {
                var replace = previous[j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1);
                current[j] = Math.Min(replace, Math.Min(previous[j], current[j - 1]) + 1);
                if (i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1])
                {
                    current[j] = Math.Min(current[j], twoBack[j - 2] + 1);
                }
            }

            (twoBack, previous, current) = (previous, current, twoBack);
        }

        return previous[to.Length];
    }
}
