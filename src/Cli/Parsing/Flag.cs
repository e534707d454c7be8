using CommandRunner.Text;

namespace CommandRunner.Cli;

/// <summary>An option of the host, of a verb or of a command.</summary>
/// <param name="name">Its spelling, with the dashes.</param>
/// <param name="valueName">What help calls its value; null for a switch, which needs none.</param>
/// <param name="description">Its line in help.</param>
internal sealed class Flag(string name, string? valueName, string description)
{
    public string Name => name;

    public string? ValueName => valueName;

    public string Description => description;

    public bool IsRepeatable { get; init; }

    /// <summary>Whether only a host with a workspace has it.</summary>
    public bool NeedsWorkspace { get; init; }

    /// <summary>Whether it decides which commands there are, so that a copied command line must repeat it.</summary>
    public bool ChoosesCommands { get; init; }

    public ArgumentSchema? Argument { get; private init; }

    /// <summary>Its spelling with one letter, as in -v.</summary>
    public string? ShortName => Argument?.Short is { } letter ? $"-{letter}" : null;

    public static string NameOf(ArgumentSchema argument) => "--" + KebabCase.Of(argument.Name);

    public static List<Flag> AllOf(CommandDefinition command)
    {
        List<Flag> flags = [];
        foreach (var argument in command.Schema.Arguments)
        {
            if (argument.IsInput)
            {
                var isSwitch = argument is { Kind: ArgumentKind.Boolean or ArgumentKind.Switch, IsList: false };
                var isRepeatable = argument.AllowMultiple || argument.IsList;
                flags.Add(new(NameOf(argument), isSwitch ? null : "VALUE", argument.Description) { Argument = argument, IsRepeatable = isRepeatable });
            }
        }

        return flags;
    }
}
