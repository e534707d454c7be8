using System.CommandLine;
using System.Reflection;
using CommandRunner.Text;

namespace CommandRunner.Cli;

internal static class HelpText
{
    public static void Write(HostSession session)
    {
        var text = session.Line.Has(HostFlags.Version) ? Version() : Help(session).ReplaceLineEndings("\n").TrimEnd();
        if (session.Report.IsJson)
        {
            session.Report.Value = ValueJson.Of(text, workspace: null);
        }
        else
        {
            session.Terminal.Print(text);
        }
    }

    private static string Version() => Assembly.GetEntryAssembly()?.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion ?? "unknown";

    private static string Help(HostSession session)
    {
        var grammar = new Grammar(session);
        var root = grammar.Root();
        if (session.Line.Command is { } command)
        {
            var symbol = grammar.Of(command);
            var isHidden = Verb.Hides(session.Host, symbol.Name);
            root.Add(isHidden ? new Command(Verb.RunName) { symbol } : symbol);
            var groups = TakeOutGroups(symbol, command);
            return Render(root, isHidden ? [Verb.RunName, symbol.Name] : [symbol.Name]) + groups + Extras(session, command);
        }

        if (session.Line.Verb is { } verb)
        {
            root.Add(grammar.Of(verb));
            return Render(root, [verb.Name]);
        }

        var verbs = Verb.NamesOf(session.Host).Select(name => Verb.Reached(session, name)).OfType<Verb>().ToArray();
        foreach (var each in session.Catalog.DistinctBy(each => Grammar.WordOf(each.Name)))
        {
            root.Add(new Command(Grammar.WordOf(each.Name), Terminal.Printable(each.Schema.Description)));
        }

        return Render(root, []) + Section("Verbs", verbs.Select(each => new[] { $"{each.Name} {each.Usage}", each.Description }));
    }

    /// <summary>System.CommandLine has one list of options, so those in a group are hidden from it, and get sections of their own.</summary>
    private static string TakeOutGroups(Command symbol, CommandDefinition command)
    {
        var groups = Flag.AllOf(command).Where(flag => flag.Argument!.Group is not null).GroupBy(flag => flag.Argument!.Group!);
        return string.Concat(groups.Select(group => Section(Terminal.Printable(group.Key), group.Select(TakeOut))));

        string[] TakeOut(Flag flag)
        {
            var option = symbol.Options.First(each => each.Name == flag.Name);
            option.Hidden = true;
            var names = string.Join(", ", option.Aliases.Append(option.Name));
            return [option.HelpName is null ? names : $"{names} <{option.HelpName}>", option.Description ?? ""];
        }
    }

    private static string Render(Command root, string[] path)
    {
        using var text = new StringWriter();
        root.Parse([.. path, "-?"], Grammar.Configuration).Invoke(new() { Output = text, Error = text });

        // The heading is written even when there is no description.
        var help = text.ToString().ReplaceLineEndings("\n").TrimEnd() + "\n";
        return help.Split("\n\n", 2) is [var first, var rest] && !first.TrimEnd().Contains('\n', StringComparison.Ordinal) ? rest : help;
    }

    private static string Extras(HostSession session, CommandDefinition command)
    {
        var press = $"{Verb.PressName} {CommandNames.Spell(session.Catalog, command)}";
        return Section("Buttons", CommandNames.ButtonsOf(command)
            .Select(button => new[] { $"{press} {KebabCase.Of(button.Name)}", $"{button.Label}. {button.Description}" }))
            + Section("Prints", command.Schema.Arguments.Where(each => !each.IsInput && each.Kind != ArgumentKind.Button).Select(each => new[] { each.Name, each.Description }))
            + Section("Presets", session.State.GetPresets(command).Select(preset => new[] { preset }));
    }

    private static string Section(string title, IEnumerable<string[]> rows) =>
        Terminal.Columns([.. rows]) is [_, ..] lines ? $"\n{title}:\n{string.Concat(lines.Select(line => $"  {line}\n"))}" : "";
}
