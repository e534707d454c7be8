namespace CommandRunner.Testing;

/// <summary>Text: plain words, of the shortest and the longest length that is set, or what the pattern describes.</summary>
internal sealed class WordTexts(ArgumentSchema argument, Random random) : TextSource
{
    private const int Longest = 10_000;
    private const int PatternTries = 200;

    private static readonly string[] Words = ["Sample", "alpha", "Beta2", "grün", "two words"];

    public override IEnumerable<string> Edges()
    {
        int?[] lengths = [argument.MinLength, argument.MaxLength];
        var bounds = lengths.OfType<int>().Where(length => length <= Longest).ToList();
        if (argument.Pattern is not null)
        {
            var matches = Enumerable.Range(0, PatternTries).Select(_ => Between()).Where(Fits).ToList();
            return matches.Take(1).Concat(bounds.Select(length => matches.Find(match => match.Length == length)).OfType<string>());
        }

        var ordinary = argument.Kind == ArgumentKind.Paragraph ? "Two lines\nof text" : Words[0];
        return bounds.Select(length => OfLength(Words[0], length)).Prepend(Fitted(ordinary));
    }

    public override string Between() => argument.Pattern is { } pattern
        ? new PatternText(pattern, Math.Min(argument.MaxLength ?? (argument.MinLength ?? 0) + 4, Longest), random).Make()
        : Fitted(Words[random.Next(Words.Length)]);

    private static string OfLength(string word, int length) => new([.. Enumerable.Range(0, length).Select(index => word[index % word.Length])]);

    private bool Fits(string text) => text.Length >= Math.Max(argument.MinLength ?? 0, 1) && !(text.Length > argument.MaxLength);

    private string Fitted(string word) =>
        OfLength(word, Math.Min(Math.Max(word.Length, argument.MinLength ?? 0), Math.Min(argument.MaxLength ?? Longest, Longest)));
}
