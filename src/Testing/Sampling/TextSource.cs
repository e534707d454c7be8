namespace CommandRunner.Testing;

/// <summary>Proposes the text forms of one kind of value.</summary>
internal abstract class TextSource
{
    public static TextSource For(ArgumentSchema argument, IReadOnlyList<string> options, Func<string, bool> isAccepted, Random random)
    {
        if (argument.Item is { } item)
        {
            return new ListTexts(argument, items => For(item, options, text => isAccepted(items(text)), random), isAccepted, random);
        }

        var type = Nullable.GetUnderlyingType(argument.Type) ?? argument.Type;
        return argument.Kind switch
        {
            ArgumentKind.Instance => new Listed([]),
            ArgumentKind.Dropdown => new Listed(argument.AllowMultiple ? [.. options, string.Join(", ", options)] : options),
            ArgumentKind.Path => new Listed(SamplePaths.For(type)),
            _ when argument.Parts is { } parts => Vectors(parts.Count, random),
            _ when type == typeof(bool) => new Listed(["false", "true"]),
            _ when type == typeof(Color3) => new Listed(["#000000", "#FFFFFF"], () => $"#{random.Next(1 << 24):X6}"),
            _ when type == typeof(string) => new WordTexts(argument, random),
            _ when type.IsEnum => new Listed(Enum.GetNames(type)),
            _ when argument.Kind is ArgumentKind.Number or ArgumentKind.Slider => new NumberTexts(argument, type, isAccepted, random),
            _ => new Listed([.. CommonForms().Where(isAccepted).Take(2)]),
        };
    }

    /// <summary>The bounds and options, or else a few ordinary values.</summary>
    public abstract IEnumerable<string> Edges();

    /// <summary>Any value; null if there are none but the edges.</summary>
    public abstract string? Between();

    private static Listed Vectors(int parts, Random random)
    {
        return new([Vector(() => 1), Vector(() => -1)], () => Vector(() => random.Next(-40, 41) / 4.0));

        string Vector(Func<double> part) => string.Join(", ", Enumerable.Range(0, parts).Select(_ => FormattableString.Invariant($"{part()}")));
    }

    /// <summary>For a type that parses text of its own. The addresses are reserved ones, which lead nowhere.</summary>
    private static string[] CommonForms() =>
    [
        "https://example.invalid/sample.txt", "https://example.invalid/other.txt", "192.0.2.1", "192.0.2.2", "2", "3", "1.2", "2024-02-29", "2001-09-09",
        "01:30:00", "12:00:00", "6f9619ff-8b86-4011-b42d-00c04fc964ff", "0f8fad5b-d9cb-469f-a165-70867728950e", "a", "b", "1, 2", "3x4", "1/2", "1-2", "1..2",
    ];

    private sealed class Listed(IReadOnlyList<string> edges, Func<string>? between = null) : TextSource
    {
        public override IEnumerable<string> Edges() => edges;

        public override string? Between() => between?.Invoke();
    }
}
