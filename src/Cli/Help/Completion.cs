using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using CommandRunner.Text;

namespace CommandRunner.Cli;

/// <summary>Answers System.CommandLine's directive <c>[suggest:POSITION] "LINE"</c>, which dotnet-suggest and shell functions send.</summary>
internal static class Completion
{
    public static bool TryAnswer(HostSession session, string directive, string[] rest)
    {
        if (directive[1..^1].Split(':') is not ["suggest", .. var position])
        {
            return false;
        }

        var line = string.Join(' ', rest);
        line = position is [var digits] && int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var at) ? line.PadRight(Math.Min(at, line.Length + 1))[..Math.Min(at, line.Length + 1)] : line;
        var words = CommandLineParser.SplitCommandLine(line).ToList();
        if (line.Length == 0 || char.IsWhiteSpace(line[^1]) || words.Count == 0)
        {
            words.Add("");
        }

        foreach (var suggestion in Suggest(session, [.. words.SkipLast(1)], words[^1]).Where(each => each.StartsWith(words[^1], StringComparison.OrdinalIgnoreCase)).Distinct())
        {
            session.Terminal.Print(suggestion);
        }

        return true;
    }

    private static IEnumerable<string> Suggest(HostSession session, string[] before, string typing)
    {
        try
        {
            new CommandLineReader(session, before).Read();
        }
        catch (UsageException)
        {
            // A line that is being typed is seldom complete. What was read up to the mistake is enough.
        }

        var (line, grammar) = (session.Line, new Grammar(session));
        var symbol = line.Command is { } command ? grammar.Of(command) : line.Verb is { } verb ? grammar.Of(verb) : grammar.Root();
        var last = before.LastOrDefault();
        var awaiting = symbol.Options.FirstOrDefault(option => (option.Name == last || option.Aliases.Contains(last!)) && option.ValueType != typeof(bool));
        var awaitsButton = line is { Verb.Name: Verb.PressName, Operands: [] };
        var operand = awaiting is null && !typing.StartsWith('-') && !awaitsButton ? line.NextPositional : null;
        if ((operand ?? line.CommandFlags.Find(flag => flag.Name == awaiting?.Name))?.Argument is { Kind: ArgumentKind.Path } path)
        {
            return PathSuggestions.For(typing, path.NamesFolders());
        }

        if (operand is { Argument.Kind: ArgumentKind.Dropdown })
        {
            awaiting = symbol.Options.First(option => option.Name == operand.Name);
        }

        if (awaiting is not null || typing.StartsWith('-'))
        {
            var context = symbol.Parse("", Grammar.Configuration).GetCompletionContext();
            return ((Symbol?)awaiting ?? symbol).GetCompletions(context).Select(item => item.Label);
        }

        var commands = session.Catalog.Names.Select(Grammar.WordOf);
        return line switch
        {
            { Command: null, Verb: null } => commands.Concat(Verb.NamesOf(session.Host)),
            { Command: null, Verb: { TakesCommand: true } or { Name: "schema" } } => commands,
            { Command: { } pressed, Verb.Name: Verb.PressName, Operands: [] } => CommandNames.ButtonsOf(pressed).Select(button => KebabCase.Of(button.Name)),
            _ => symbol.Options.Select(option => option.Name),
        };
    }
}
