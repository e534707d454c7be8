using System.CommandLine;
using System.CommandLine.Help;
using CommandRunner.Text;

namespace CommandRunner.Cli;

/// <summary>The program as System.CommandLine's symbols, from which come help and completion.</summary>
internal sealed class Grammar(HostSession session)
{
    /// <summary>Computed options may need the workspace, but help must not fail for want of one.</summary>
    private readonly Lazy<Runner> _runner = new(() =>
    {
        try
        {
            return new(session.Catalog, new RunnerOptions { Workspace = session.Context.Site.Open() });
        }
        catch (UsageException)
        {
            return new(session.Catalog);
        }
    });

    public static ParserConfiguration Configuration => new() { ResponseFileTokenReplacer = null, EnablePosixBundling = false };

    /// <summary>A symbol's name cannot hold white space.</summary>
    public static string WordOf(string name) => string.Concat(KebabCase.Of(name).Select(letter => char.IsWhiteSpace(letter) ? '-' : letter));

    /// <summary>The program with its host options, and no subcommands yet.</summary>
    public Command Root() => WithOptions(new Command(session.ProgramName.Replace(' ', '-')), []);

    public Command Of(Verb verb)
    {
        var symbol = WithOptions(new Command(verb.Name, verb.Description), verb.Flags);
        foreach (var operand in verb.Usage.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            symbol.Add(new Argument<string>(operand.Trim('<', '>', '[', ']')) { Arity = operand[0] == '[' ? ArgumentArity.ZeroOrOne : ArgumentArity.ExactlyOne });
        }

        return symbol;
    }

    public Command Of(CommandDefinition command)
    {
        var flags = Flag.AllOf(command);
        var symbol = WithOptions(new Command(WordOf(command.Name), Terminal.Printable(command.Schema.Description)), flags, command);
        foreach (var flag in Invocation.PositionalsOf(flags))
        {
            var (least, most) = (flag.Argument!.IsRequired ? 1 : 0, flag.Argument.IsList ? ListText.MostItems : 1);
            symbol.Add(new Argument<string[]>(flag.Name[2..]) { Arity = new(least, most), Description = $"The same as {flag.Name}." });
        }

        return symbol;
    }

    private Command WithOptions(Command symbol, IReadOnlyList<Flag> own, CommandDefinition? command = null)
    {
        var help = command is null ? null : new ArgumentHelp(command, _runner);
        var flags = own.Concat(HostFlags.Of(session.Host).Where(flag => !flag.NeedsWorkspace || session.Host.OpenWorkspace is not null));
        foreach (var flag in flags.DistinctBy(flag => flag.Name).Where(flag => flag != HostFlags.Help))
        {
            Option option = flag.ValueName is null ? new Option<bool>(flag.Name) : new Option<string>(flag.Name) { HelpName = flag.ValueName };
            option.Description = flag.Description;
            if (flag.Argument is { } argument)
            {
                option.Description = Terminal.Printable(help!.Describe(argument));
                option.HelpName = flag.ValueName is null ? null : ArgumentHelp.ValueNameOf(argument);
                option.CompletionSources.Add(_ => help.OptionsOf(argument));
                if (flag.ShortName is { } letter)
                {
                    option.Aliases.Add(letter);
                }
            }
            else if (flag == HostFlags.Preset && command is not null)
            {
                option.CompletionSources.Add(_ => session.State.GetPresets(command));
            }

            symbol.Add(option);
        }

        string[] helpNames = [.. new[] { HostFlags.Help.Name, "-h", "-?" }.Where(name => !own.Any(flag => flag.Name == name || flag.ShortName == name))];
        symbol.Add(new HelpOption(helpNames[0], helpNames[1..]) { Recursive = false });
        return symbol;
    }
}
