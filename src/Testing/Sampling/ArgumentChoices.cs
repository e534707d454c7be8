namespace CommandRunner.Testing;

/// <summary>The values to try for one argument. They are proposed freely, and the runner decides which it accepts.</summary>
internal sealed class ArgumentChoices
{
    private const int MostCaptured = 8;

    private readonly CommandDefinition _command;
    private readonly Runner _runner;
    private readonly Random _random;
    private readonly TextSource? _texts;
    private readonly Dictionary<string, Choice> _byText = [];

    public ArgumentChoices(CommandDefinition command, ArgumentSchema argument, Runner runner, Random random)
    {
        (_command, Argument, _runner, _random) = (command, argument, runner, random);
        if (WasGivenText())
        {
            Edges = [Choice.Current];
            return;
        }

        _texts = TextSource.For(argument, ComputedOptions(), text => Accept(new Choice.Text(text)) is not null, random);
        var proposed = Captures().Concat(_texts.Edges().Append(null).Select(text => new Choice.Text(text))).Prepend(Choice.Current);
        Edges = [.. proposed.Select(Accept).OfType<Choice>().Distinct()];
    }

    public ArgumentSchema Argument { get; }

    /// <summary>The default first, if it is accepted; then each bound and option.</summary>
    public List<Choice> Edges { get; }

    /// <summary>Mostly a value between the bounds, and now and then an edge.</summary>
    public Choice Any()
    {
        var between = _random.Next(3) > 0 && _texts?.Between() is { } text ? Accept(new Choice.Text(text)) : null;
        return between ?? Edges[_random.Next(Edges.Count)];
    }

    /// <summary>Only its author knows what a command wants of a text or a file, so one that the runner was set up with is kept.</summary>
    private bool WasGivenText()
    {
        var current = _runner.GetArguments(_command)[Argument.Name];
        return Argument.Kind is ArgumentKind.Path or ArgumentKind.String or ArgumentKind.Paragraph
            && _runner.FormatArgument(_command, Argument.Name, current) != _runner.FormatArgument(_command, Argument.Name, Argument.Default);
    }

    private IEnumerable<Choice> Captures()
    {
        var single = Enumerable.Range(0, Argument.IsCaptured ? Math.Min(_runner.Selection.Count, MostCaptured) : 0)
            .Select(index => (Choice)new Choice.Captured(index));
        return Argument is { IsList: true, Kind: ArgumentKind.Instance } ? single.Prepend(new Choice.WholeSelection()) : single;
    }

    private IReadOnlyList<string> ComputedOptions() => Argument.Kind == ArgumentKind.Dropdown ? _runner.GetOptions(_command, Argument.Name) : [];

    /// <summary>Null if the value is refused. Choices that give the same value become the first of them.</summary>
    private Choice? Accept(Choice choice)
    {
        if (!choice.TryMake(_runner, _command, Argument, out var value))
        {
            return null;
        }

        if (value is not null && Argument.Kind == ArgumentKind.Instance)
        {
            return choice;
        }

        var key = value is null ? "" : $"={_runner.FormatArgument(_command, Argument.Name, value)}";
        return _byText.TryGetValue(key, out var first) ? first : _byText[key] = choice;
    }
}
