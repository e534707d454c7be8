using Microsoft.CodeAnalysis.CSharp;

namespace CommandRunner.Generators.Tracking;

/// <summary>Names as hashes, which cost little to keep. Two that collide only make a model be read again for nothing.</summary>
internal static class Words
{
    public static int Hash(string word) => Hash(word, 0, word.Length);

    /// <summary>Comments and strings count, since a <c>cref</c> or an option may name something.</summary>
    public static int[] In(string text)
    {
        var hashes = new HashSet<int>();
        var start = 0;
        for (var end = 0; end <= text.Length; end++)
        {
            if (end == text.Length || !SyntaxFacts.IsIdentifierPartCharacter(text[end]))
            {
                if (end > start)
                {
                    hashes.Add(Hash(text, start, end));
                }

                start = end + 1;
            }
        }

        return [.. hashes];
    }

    private static int Hash(string text, int start, int end)
    {
        var hash = 17;
        for (var i = start; i < end; i++)
        {
            hash = unchecked((hash * 16777619) ^ text[i]);
        }

        return hash;
    }
}
