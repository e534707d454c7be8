using CommandRunner.Text;

namespace CommandRunner.Cli;

/// <summary>Reads the run that a command line asks for.</summary>
internal sealed class CommandRequest(HostSession session, CommandDefinition command)
{
    private readonly Invocation _line = session.Line;

    public CommandRun Read()
    {
        var button = FindButton();
        var values = ReadValues();
        return new CommandRun(session.Context, session.Catalog, values, new TerminalRunView(session)) { Button = button };
    }

    private RunValues ReadValues()
    {
        var values = new RunValues(session.Context, command) { PresetToSave = _line.ValueOf(HostFlags.SavePreset), OriginOfMissing = Flag.NameOf };
        if (_line.Has(HostFlags.Last))
        {
            values.AddLast();
        }

        if (_line.ValueOf(HostFlags.Preset) is { } preset)
        {
            values.AddPreset(preset);
        }

        if (_line.ValueOf(HostFlags.Args) is { } path)
        {
            values.Add(ArgsFile.Read(path, session.Terminal, command));
        }

        foreach (var flag in _line.CommandFlags)
        {
            if (TextOf(flag) is { } text)
            {
                values.Add(flag.Argument!, new GivenText(text, flag.Name));
            }
        }

        return values;
    }

    /// <summary>The text form of what an option was given, all its repeats together; null if it was not given.</summary>
    private string? TextOf(Flag flag)
    {
        var words = _line.ValuesOf(flag);
        if (_line.Emptied.Contains(flag))
        {
            return words.Count == 0 ? ListText.Join([]) : throw new UsageException($"{flag.Name} is given both values and --no-{flag.Name[2..]}.");
        }

        if (words.Count == 0)
        {
            return null;
        }

        if (flag.Argument!.Item is not { } item)
        {
            return flag.IsRepeatable ? string.Join(',', words) : words[0];
        }

        // --ids= is no list, as it is no number; but empty text is an item.
        return words is [""] && item.Type != typeof(string) && !item.IsNullable ? "" : ListText.Join(words);
    }

    private ArgumentSchema? FindButton()
    {
        if (_line.Verb?.Name == Verb.PressName)
        {
            return CommandNames.GetButton(command, _line.Operands.FirstOrDefault());
        }

        return command.Schema.DisableExecuteButton ? throw OnlyButtons() : null;
    }

    private UsageException OnlyButtons()
    {
        var buttons = CommandNames.ButtonsOf(command).Select(button => KebabCase.Of(button.Name)).ToArray();
        return new(buttons.Length > 0
            ? $"{command.Name} is used through its buttons: press {CommandNames.Spell(session.Catalog, command)} {string.Join('|', buttons)}"
            : $"{command.Name} has DisableExecuteButton set, so only other commands can run it.");
    }
}
