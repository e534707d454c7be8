using System.Collections;
using System.Globalization;

namespace CommandRunner.Mvvm;

/// <summary>What an argument showed at one moment.</summary>
internal sealed record Reading(int Version, object? Value, string Text, bool IsVisible, IReadOnlyList<string> Options)
{
    public string? Problem { get; init; }

    public static Reading Of(CommandViewModel command, ArgumentSchema argument, Reading? last)
    {
        var version = command.Owner.Version;
        try
        {
            var value = argument.Kind == ArgumentKind.Button ? null : command.Values[argument.Name];
            var isVisible = argument.VisibleWhen is null || command.Runner.IsVisible(command.Definition, argument.Name);
            return new(version, value, TextOf(command, argument, value), isVisible, OptionsOf(command, argument, last));
        }
        catch (Exception error)
        {
            // Defaults and ToString are the user's code.
            return new(version, Value: null, Text: "", IsVisible: true, Options: []) { Problem = $"{argument.Name} could not be read: {error.Message}" };
        }
    }

    /// <summary>Equal options stay the same list, since a combo box drops its choice when it gets a new one.</summary>
    private static IReadOnlyList<string> OptionsOf(CommandViewModel command, ArgumentSchema argument, Reading? last)
    {
        // Computed options read the document, which a run may be editing on another thread.
        if (argument.Kind != ArgumentKind.Dropdown || (last is not null && command.Runner.IsBusy))
        {
            return last?.Options ?? [];
        }

        var options = argument.Options ?? command.Runner.GetOptions(command.Definition, argument.Name);
        return last is not null && last.Options.SequenceEqual(options) ? last.Options : options;
    }

    private static string TextOf(CommandViewModel command, ArgumentSchema argument, object? value)
    {
        if (value is null)
        {
            return argument.Kind == ArgumentKind.Button ? argument.Label : "";
        }

        if (argument.Kind == ArgumentKind.Instance)
        {
            var workspace = command.Runner.Workspace;
            var objects = argument.IsList ? ((IEnumerable)value).OfType<object>() : [value];
            return string.Join(", ", objects.Select(item => argument.ShowFullPath ? workspace.GetPath(item) : workspace.GetName(item)));
        }

        var text = argument.IsInput ? command.Runner.FormatArgument(command.Definition, argument.Name, value) : null;
        return text ?? Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";
    }
}
