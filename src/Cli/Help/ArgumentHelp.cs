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
        _ => argument.Type == typeof(string) ? "TEXT" : "VALUE",
    };

    public IReadOnlyList<string> OptionsOf(ArgumentSchema argument) =>
        argument.Kind != ArgumentKind.Dropdown ? [] : argument.Options ?? runner.Value.GetOptions(command, argument.Name);

    public string Describe(ArgumentSchema argument)
    {
        var accepts = argument switch
        {
            { Kind: ArgumentKind.Boolean or ArgumentKind.Switch } => null,
            { Kind: ArgumentKind.Instance } => "the object that the selector names",
            { IsCaptured: true } => $"the {argument.PickedName} of the object that the selector names",
            _ when OptionsOf(argument) is [_, ..] options =>
                $"{(argument.AllowCustom ? $"{argument.Accepts}, such as" : argument.AllowMultiple ? "any of" : "one of")} {string.Join(", ", options)}",
            _ => argument.Accepts == "text" ? null : argument.Accepts,
        };
        var fallback = argument.IsRequired ? "required"
            : runner.Value.FormatArgument(command, argument.Name, argument.Default) is { Length: > 0 } text ? $"default: {text}"
            : null;
        var facts = string.Join("; ", new[] { accepts, fallback }.OfType<string>());
        return (facts.Length > 0 ? $"{argument.Description} [{facts}]" : argument.Description).Trim();
    }
}
