using System.Collections;
using System.Diagnostics.CodeAnalysis;
using CommandRunner.Text;

namespace CommandRunner.Hosting;

/// <summary>A list argument's value, item by item.</summary>
internal static class ListValues
{
    public static bool HoldsStrings(this ArgumentSchema argument) => argument.Item?.Type == typeof(string);

    /// <summary>The text of each item, or null if the list is null or an item has no text.</summary>
    public static List<string?>? TextsOf(Runner runner, CommandDefinition command, ArgumentSchema argument, object? list) =>
        runner.FormatArgument(command, argument.Name, list) is { } text ? ListText.Split(text) : null;

    /// <summary>An immutable array that was never made throws when it is read, and stands for no items.</summary>
    public static IEnumerable<object?> ItemsOf(object? list)
    {
        try
        {
            return [.. (list as IEnumerable)?.Cast<object?>() ?? []];
        }
        catch (InvalidOperationException)
        {
            return [];
        }
    }

    /// <summary>Saved text as the argument reads it now: one value may have become a list.</summary>
    public static string? FromSaved(ArgumentSchema argument, string? text) =>
        argument.IsList && text is not null ? ListText.Join(ListText.SplitSaved(text, argument.HoldsStrings())) : text;

    /// <summary>What an argument captures from these objects: from the first, or for a list, from each.</summary>
    public static bool TryCapture(
        Runner runner, CommandDefinition command, ArgumentSchema argument, IReadOnlyList<object> sources,
        out object? value, [NotNullWhen(false)] out string? error)
    {
        if (!argument.IsList)
        {
            return runner.TryCapture(command, argument.Name, sources[0], out value, out error);
        }

        List<object?> items = [];
        (value, error) = (items, null);
        foreach (var source in sources)
        {
            if (!runner.TryCapture(command, argument.Name, source, out var one, out error))
            {
                return false;
            }

            items.AddRange(ItemsOf(one));
        }

        return true;
    }
}
