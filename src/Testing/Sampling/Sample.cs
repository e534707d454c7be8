namespace CommandRunner.Testing;

/// <summary>A choice for each input of a command.</summary>
internal sealed class Sample(CommandDefinition command, IReadOnlyList<(ArgumentSchema Argument, Choice Choice)> choices)
{
    public Dictionary<string, object?> ValuesOn(Runner runner)
    {
        var values = new Dictionary<string, object?>(StringComparer.OrdinalIgnoreCase);
        foreach (var (argument, choice) in choices)
        {
            if (choice.TryMake(runner, command, argument, out var value))
            {
                values.Add(argument.Name, value);
            }
        }

        return values;
    }

    public bool IsSameAs(Sample other) => Choices.SequenceEqual(other.Choices);

    private IEnumerable<Choice> Choices => choices.Select(entry => entry.Choice);
}
