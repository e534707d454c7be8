namespace CommandRunner;

internal static class Labels
{
    /// <summary>UseFixedSeed gives "Use fixed seed". Capitals stay where they are no word, as in "Max X" and "HTTP port".</summary>
    public static string FromName(string name)
    {
        var words = new List<string>();
        foreach (var part in name.Split(['_'], StringSplitOptions.RemoveEmptyEntries))
        {
            var start = 0;
            for (var end = 1; end <= part.Length; end++)
            {
                if (end == part.Length || StartsWord(part, end))
                {
                    words.Add(part.Substring(start, end - start));
                    start = end;
                }
            }
        }

        return words.Count == 0 ? name : string.Join(" ", words.Select(InSentence));
    }

    private static bool StartsWord(string name, int index)
    {
        if (!char.IsUpper(name[index]))
        {
            return false;
        }

        var startsLowerRun = index + 1 < name.Length && char.IsLower(name[index + 1]);
        var isPluralOfCapitals = startsLowerRun && name[index + 1] == 's' && (index + 2 == name.Length || !char.IsLower(name[index + 2]));
        return char.IsLower(name[index - 1]) || (startsLowerRun && !isPluralOfCapitals);
    }

    private static string InSentence(string word, int index)
    {
        if (index == 0)
        {
            return char.ToUpperInvariant(word[0]) + word.Substring(1);
        }

        var isCapitals = word.Length == 1 || word.Skip(1).Any(char.IsUpper);
        return isCapitals ? word : word.ToLowerInvariant();
    }
}
