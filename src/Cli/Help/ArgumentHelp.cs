namespace CommandRunner.Cli;

/// <summary>What help and completion say of a command's arguments.</summary>
internal sealed class ArgumentHelp(CommandDefinition command, Lazy<Runner> runner)
{
    public static string ValueNameOf(ArgumentSchema argument) => argument.Kind switch
    {
        _ when argument.IsCaptured => "SELECTOR",
        ArgumentKind.Number or ArgumentKind.Slider => "NUMBER",
        ArgumentKind.Color => "COLOR",
        ArgumentKind.Dropdown => "OPTION",
        ArgumentKind.Path => argument.NamesFolders() ? "FOLDER" : "FILE",
        ArgumentKind.Vector => string.Join(',', argument.Parts!),
        _ => (argument.Item ?? argument).Type == typeof(string) ? "TEXT" : "VALUE",
    };

    public IReadOnlyList<string> OptionsOf(ArgumentSchema argument) =>
        argument.Kind != ArgumentKind.Dropdown ? [] : argument.Options ?? runner.Value.GetOptions(command, argument.Name);

    public string Describe(ArgumentSchema argument)
    {
        var facts = string.Join("; ", new[] { Accepted(argument), Repeats(argument), Condition(argument), Fallback(argument) }.OfType<string>());
        return (facts.Length > 0 ? $"{argument.Description} [{facts}]" : argument.Description).Trim();
    }

    private static string? Repeats(ArgumentSchema argument) => (argument.IsList, argument.MinLength, argument.MaxLength) switch
    {
        (false, _, _) => null,
        (_, { } min, { } max) => $"given {min} to {max} times",
        (_, > 1 and var min, null) => $"given at least {min} times",
        (_, null, { } max) => $"given up to {max} times",
        _ => "repeatable",
    };

    /// <summary>What one use of the option takes.</summary>
    private string? Accepted(ArgumentSchema argument)
    {
        var value = argument.Item ?? argument;
        var objects = argument.IsList ? "each object" : "the object";
        if (OptionsOf(argument) is [_, ..] options)
        {
            var lead = value.AllowCustom ? $"{value.Accepts}, such as" : value.AllowMultiple ? "any of" : "one of";
            return $"{lead} {string.Join(", ", options)}";
        }

        return argument switch
        {
            { Kind: ArgumentKind.Boolean or ArgumentKind.Switch, IsList: false } => null,
            { Kind: ArgumentKind.Instance } => $"{objects} that the selector names",
            { IsCaptured: true } => $"the {argument.PickedName} of {objects} that the selector names",
            _ => value.Accepts == "text" ? null : value.Accepts,
        };
    }

    private string? Condition(ArgumentSchema argument) =>
        command.Schema.Arguments.FirstOrDefault(other => other.Name == argument.VisibleWhen) is { } toggle ? $"goes with {Flag.NameOf(toggle)}" : null;

    private string? Fallback(ArgumentSchema argument)
    {
        if (argument.IsRequired)
        {
            return "required";
        }

        var text = argument.IsList
            ? string.Join(argument.Parts is null ? ", " : " and ", ListValues.TextsOf(runner.Value, command, argument, argument.Default) ?? [])
            : runner.Value.FormatArgument(command, argument.Name, argument.Default);
        return string.IsNullOrEmpty(text) ? null : $"default: {text}";
    }
}
