namespace CommandRunner.Testing;

/// <summary>Lists: the shortest, one for each edge of an item, one of all those, and the longest.</summary>
internal sealed class ListTexts : TextSource
{
    private const int Longest = 1000;
    private const int UsualLength = 3;

    private readonly ArgumentSchema _argument;
    private readonly Random _random;
    private readonly TextSource _items;
    private readonly List<string> _edges;

    /// <param name="argument">The list.</param>
    /// <param name="createItems">Makes the source of items, given a way to turn one item into a list that can be judged.</param>
    /// <param name="isAccepted">Judges a list.</param>
    /// <param name="random">Decides the mixes.</param>
    public ListTexts(ArgumentSchema argument, Func<Func<string, string>, TextSource> createItems, Func<string, bool> isAccepted, Random random)
    {
        (_argument, _random) = (argument, random);
        _items = createItems(ListOf);
        _edges = [.. _items.Edges()];
        _edges = _edges.FindAll(item => isAccepted(ListOf(item))) is { Count: > 0 } accepted ? accepted : _edges;
    }

    private int Shortest => Math.Min(Math.Max(_argument.MinLength ?? 0, 1), Longest);

    public override IEnumerable<string> Edges()
    {
        int[] lengths = _edges.Count == 0 ? [] : [Shortest, _edges.Count, Math.Min(_argument.MaxLength ?? _edges.Count, Longest)];
        var several = lengths.Select(length => Join(Enumerable.Range(0, length).Select(index => _edges[index % _edges.Count])));
        return _edges.Select(ListOf).Concat(several).Append("[]");
    }

    public override string? Between()
    {
        var length = _random.Next(Shortest, Math.Max(Shortest, Math.Min(_argument.MaxLength ?? int.MaxValue, Shortest + UsualLength)) + 1);
        var shuffled = _edges.OrderBy(_ => _random.Next()).ToList();
        return Join(Enumerable.Range(0, length).Select(index => _items.Between() ?? shuffled.ElementAtOrDefault(index)).OfType<string>());
    }

    /// <summary>What C# and JSON escape is the same here.</summary>
    private static string Join(IEnumerable<string> items) => $"[{string.Join(",", items.Select(CSharpText.Quote))}]";

    private string ListOf(string item) => Join(Enumerable.Repeat(item, Shortest));
}
