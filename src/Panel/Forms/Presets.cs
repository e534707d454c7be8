namespace CommandRunner.Panel;

/// <summary>The active command's presets. They are the command line's own, so each can use the other's.</summary>
internal sealed class Presets(PanelSession panel)
{
    public IReadOnlyList<string> Names { get; private set; } = [];

    public void Refresh(CommandDefinition? active) => Names = active is null ? [] : panel.Host.GetPresets(active);

    public Task SaveAsync(string name, string preset) => panel.DoAsync(name, (runner, command) =>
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
                panel.Tell($"The value of {argument.Name} has no text, so the preset leaves it out.", Severity.Warning);
            }
        }

        panel.OpenValues(preset).Replace(command, texts);
    });

    /// <summary>What the preset does not have goes back to its default; with no preset, everything does.</summary>
    public Task ApplyAsync(string name, string? preset) => panel.DoAsync(name, (runner, command) =>
    {
        var texts = preset is null ? new Dictionary<string, string?>() : Load(name, preset);
        panel.Change(command, () =>
        {
            // Computed options may depend on the other values.
            foreach (var argument in command.Schema.Arguments.Where(argument => argument.IsInput).OrderBy(argument => argument is { Kind: ArgumentKind.Dropdown, Options: null }))
            {
                Apply(runner, command, argument, texts);
            }

            return Verdict.Proceed;
        });
    });

    public Task DeleteAsync(string name, string preset) => panel.DoAsync(name, (_, _) =>
    {
        var (store, texts) = (panel.OpenValues(preset), Load(name, preset));
        store.Delete(name);
        panel.Toasts.Show($"Deleted the preset '{preset}'.", Severity.Info, new ToastButton("Restore", () => panel.DoAsync(_ => store.Save(name, texts))));
    });

    private static void Apply(Runner runner, CommandDefinition command, ArgumentSchema argument, IReadOnlyDictionary<string, string?> texts)
    {
        var isSaved = texts.TryGetValue(argument.Name, out var text);
        var value = !isSaved ? argument.Default
            : argument.IsCaptured && text is not null && runner.TryParseArgument(command, argument.Name, text, out var parsed, out _) ? parsed
            : text;
        var current = runner.GetArguments(command)[argument.Name];
        var isCurrent = Equals(value, current) || (isSaved && text is not null && text == runner.FormatArgument(command, argument.Name, current));
        if (!isCurrent && (isSaved || (!argument.IsRequired && (value is not null || argument.IsNullable))))
        {
            runner.SetArgument(command, argument.Name, value);
        }
    }

    /// <summary>Loading sets a damaged file aside, and the defaults are not what was asked for.</summary>
    private IReadOnlyDictionary<string, string?> Load(string name, string preset)
    {
        var store = panel.OpenValues(preset);
        var texts = store.Load(name);
        return store.Has(name) ? texts : throw new IOException($"The preset '{preset}' is gone or damaged.");
    }
}
