namespace CommandRunner.Cli;

/// <summary>
/// The values of one run, in layers: the last ones, a preset, an --args file, then the options. What is written now must be exactly right;
/// what was saved and no longer fits is brought into range. It is the runner's store, so computed options and buttons see all of them.
/// </summary>
internal sealed class RunValues : IArgumentStore
{
    private readonly HostSession _session;
    private readonly CommandDefinition _command;
    private readonly Dictionary<string, string?> _texts = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<ArgumentSchema, GivenText> _written;
    private readonly Dictionary<string, string?> _used = [];

    public RunValues(HostSession session, CommandDefinition command)
    {
        (_session, _command) = (session, command);
        var line = session.Line;
        if (line.Has(HostFlags.Last) || line.Has(HostFlags.Preset))
        {
            LoadSaved();
        }

        _written = line.ValueOf(HostFlags.Args) is { } path ? ArgsFile.Read(path, session.Terminal, command) : [];
        foreach (var flag in line.CommandFlags)
        {
            if (line.ValueOf(flag) is { } text)
            {
                _written[flag.Argument!] = new(flag.IsRepeatable ? string.Join(',', line.ValuesOf(flag)) : text, flag.Name);
            }

            if (_written.TryGetValue(flag.Argument!, out var given))
            {
                if (flag.Argument is { Kind: ArgumentKind.Dropdown, AllowCustom: false } dropdown && given.Text?.Contains('-') == true)
                {
                    _written[dropdown] = given = given with { Text = ValueReader.Respell(dropdown, given.Text) };
                }

                _texts[flag.Argument!.Name] = given.Text;
            }
        }
    }

    /// <summary>The values to pass to the run, by name.</summary>
    public Dictionary<string, object?> Given { get; } = [];

    public IReadOnlyDictionary<string, string?> Load(string command) =>
        command == _command.Name ? _texts : _session.Line.Has(HostFlags.Last) ? _session.OpenValues().Load(command) : new Dictionary<string, string?>();

    /// <summary>Nothing is kept before the run has succeeded.</summary>
    public void Save(string command, IReadOnlyDictionary<string, string?> values)
    {
    }

    public void Read(Runner runner, bool isPress)
    {
        foreach (var flag in _session.Line.CommandFlags)
        {
            var argument = flag.Argument!;
            if (_written.TryGetValue(argument, out var given))
            {
                var value = Given[argument.Name] = ValueReader.Read(runner, _command, argument, given, _session.Report);
                Use(argument, value, runner.FormatArgument(_command, argument.Name, value));
                if (isPress && argument.IsCaptured)
                {
                    // A button has only the current values, and a selector is not yet one.
                    runner.SetArgument(_command, argument.Name, value);
                }
            }
            else if (_texts.TryGetValue(argument.Name, out var saved))
            {
                Restore(runner, argument, _used[argument.Name] = saved);
            }
            else if (argument.IsRequired && !isPress)
            {
                throw new UsageException($"{flag.Name}: {argument.Name} is required, and must be {argument.Accepts}.");
            }
        }
    }

    /// <summary>The run has succeeded and is saved, so failing to keep its values is only worth a warning.</summary>
    public void Remember()
    {
        if (_session.Line.ValueOf(HostFlags.SavePreset) is { } preset && TryKeep(preset))
        {
            _session.Report.Remark($"Saved the preset '{preset}'.");
        }

        if (!_session.Line.Has(HostFlags.DryRun))
        {
            TryKeep(preset: null);
        }
    }

    private bool TryKeep(string? preset)
    {
        try
        {
            _session.OpenValues(preset).Replace(_command, _used);
            return true;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            _session.Report.Warn($"{(preset is null ? "The last values" : $"The preset '{preset}'")} could not be saved: {error.Message}");
            return false;
        }
    }

    private void Use(ArgumentSchema argument, object? value, string? text)
    {
        if (text is not null || value is null)
        {
            _used[argument.Name] = text;
        }
        else if (_session.Line.Has(HostFlags.SavePreset))
        {
            _session.Report.Warn($"The value of {argument.Name} has no text, so the preset leaves it out.");
        }
    }

    private void Restore(Runner runner, ArgumentSchema argument, string? saved)
    {
        (object? value, string? problem) = (null, null);
        if (saved is null ? argument.IsNullable : runner.TryParseArgument(_command, argument.Name, saved, out value, out problem))
        {
            // Passed as it is, since the runner would snap it to a slider's steps, and --last is to repeat the run.
            Given[argument.Name] = value;
            return;
        }

        var used = runner.FormatArgument(_command, argument.Name, runner.GetArguments(_command)[argument.Name]);
        _session.Report.Warn($"A saved value no longer fits: {problem ?? $"{argument.Name} has none."} Using {(used is null ? "no value" : $"'{used}'")}.");
    }

    private void LoadSaved()
    {
        if (_session.Line.Has(HostFlags.Last))
        {
            Add(_session.OpenValues().Load(_command.Name));
        }

        if (_session.Line.ValueOf(HostFlags.Preset) is { } preset)
        {
            // Loading sets a damaged file aside, and a run on the defaults is not what was asked for.
            var store = _session.OpenValues(preset);
            Add(store.Load(_command.Name));
            if (!store.Has(_command.Name))
            {
                var known = _session.GetPresets(_command);
                var otherwise = known.Count == 0 ? " Make one with --save-preset NAME." : $" It has: {string.Join(", ", known)}.";
                throw new UsageException($"{_command.Name} has no preset named '{preset}'.{CommandNames.Hint(preset, known, otherwise)}");
            }
        }

        void Add(IReadOnlyDictionary<string, string?> layer)
        {
            foreach (var (name, text) in layer)
            {
                _texts[name] = text;
            }
        }
    }
}
