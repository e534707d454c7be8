namespace CommandRunner.Hosting;

/// <summary>Between a preset's texts and a runner's current values, for a host that keeps its runner.</summary>
internal static class PresetValues
{
    public static Dictionary<string, string?> Capture(Runner runner, CommandDefinition command, Action<string> warn)
    {
        var (values, texts) = (runner.GetArguments(command), new Dictionary<string, string?>());
        foreach (var argument in command.Schema.Arguments.Where(argument => argument.IsInput))
        {
            var text = runner.FormatArgument(command, argument.Name, values[argument.Name]);
            if (text is not null || (values[argument.Name] is null && argument.IsNullable))
            {
                texts[argument.Name] = text;
            }
            else if (values[argument.Name] is not null)
            {
                warn(LeftOut(argument));
            }
        }

        return texts;
    }

    /// <summary>What the texts do not have goes back to its default.</summary>
    public static void Apply(Runner runner, CommandDefinition command, IReadOnlyDictionary<string, string?> texts)
    {
        // Computed options may depend on the other values.
        var inputs = command.Schema.Arguments.Where(argument => argument.IsInput);
        foreach (var argument in inputs.OrderBy(argument => argument is { Kind: ArgumentKind.Dropdown, Options: null }))
        {
            Apply(runner, command, argument, texts);
        }
    }

    public static string LeftOut(ArgumentSchema argument) => $"The value of {argument.Name} has no text, so the preset leaves it out.";

    private static void Apply(Runner runner, CommandDefinition command, ArgumentSchema argument, IReadOnlyDictionary<string, string?> texts)
    {
        var isSaved = texts.TryGetValue(argument.Name, out var text);
        text = ListValues.FromSaved(argument, text);
        var value = !isSaved ? argument.Default
            : argument.IsCaptured && text is not null && runner.TryParseArgument(command, argument.Name, text, out var parsed, out _) ? parsed
            : text;
        var current = runner.GetArguments(command)[argument.Name];
        var wanted = isSaved ? text : runner.FormatArgument(command, argument.Name, value);
        var isCurrent = Equals(value, current) || (wanted is not null && wanted == runner.FormatArgument(command, argument.Name, current));
        if (!isCurrent && (isSaved || (!argument.IsRequired && (value is not null || argument.IsNullable))))
        {
            runner.SetArgument(command, argument.Name, value);
        }
    }
}
