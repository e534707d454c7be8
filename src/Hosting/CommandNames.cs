using CommandRunner.Text;

namespace CommandRunner.Hosting;

/// <summary>Commands and buttons as they are typed.</summary>
internal static class CommandNames
{
    /// <summary>By its own name or in kebab-case. No other command is built.</summary>
    public static CommandDefinition? Find(CommandCatalog catalog, string word)
    {
        if (catalog.Find(word) is { } exact)
        {
            return exact;
        }

        // Most names are their kebab-case without the dashes, which spares spelling out all the others.
        var kebab = KebabCase.Of(word);
        var joined = catalog.Find(word.Replace("-", "", StringComparison.Ordinal));
        return joined is not null && KebabCase.Of(joined.Name) == kebab ? joined : FindBySpelling(catalog, kebab) ?? joined;
    }

    public static CommandDefinition Get(CommandCatalog catalog, string word, IEnumerable<string> otherWords) => Find(catalog, word)
        ?? throw new UsageException($"There is no command named '{word}'.{Hint(word, catalog.Names.Select(KebabCase.Of).Concat(otherWords), " 'list' shows them all.")}");

    /// <summary>The word that reaches a command: its kebab-case, unless that reaches another.</summary>
    public static string Spell(CommandCatalog catalog, CommandDefinition command) =>
        KebabCase.Of(command.Name) is var kebab && Find(catalog, kebab) == command ? kebab : command.Name;

    public static IEnumerable<ArgumentSchema> ButtonsOf(CommandDefinition command) => command.Schema.Arguments.Where(argument => argument.Kind == ArgumentKind.Button);

    /// <summary>By its method's name or its text.</summary>
    public static ArgumentSchema GetButton(CommandDefinition command, string? word)
    {
        var buttons = ButtonsOf(command).ToArray();
        var names = Array.ConvertAll(buttons, button => KebabCase.Of(button.Name));
        var known = buttons.Length == 0 ? " It has no buttons." : $" Its buttons: {string.Join(", ", names)}.";
        bool Matches(string? name) => name is not null && (KebabCase.Of(name) == KebabCase.Of(word) || name.Equals(word, StringComparison.OrdinalIgnoreCase));
        return word is null
            ? throw new UsageException($"Name a button of {command.Name} to press.{known}")
            : Array.Find(buttons, button => Matches(button.Name)) ?? Array.Find(buttons, button => Matches(button.Text))
                ?? throw new UsageException($"{command.Name} has no button named '{word}'.{Hint(word, names, known)}");
    }

    public static string Hint(string word, IEnumerable<string> candidates, string otherwise) =>
        Spelling.DidYouMean(word, candidates) is { Length: > 0 } suggestion ? suggestion : otherwise;

    private static CommandDefinition? FindBySpelling(CommandCatalog catalog, string kebab) =>
        catalog.Names.FirstOrDefault(name => KebabCase.Of(name) == kebab) is { } found ? catalog.Find(found) : null;
}
