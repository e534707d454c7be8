using System.Runtime.CompilerServices;
using CommandRunner.Text;

namespace CommandRunner.Mvvm;

/// <summary>Takes the text of a list or a vector apart, and puts it together again. Refused text is split too, so that the wrong item can be mended.</summary>
internal static class Splitter
{
    /// <summary>Each row reads its own text, and a list may have thousands.</summary>
    private static readonly ConditionalWeakTable<string, List<string?>> Lists = new();

    public static IReadOnlyList<string?> Split(ArgumentViewModel argument)
    {
        if (argument.Schema.IsList)
        {
            return Lists.GetValue(argument.Text, static text => ListText.Split(text) ?? []);
        }

        var parts = argument.Text.Split(',');
        return [.. (argument.Schema.Parts ?? []).Select((_, index) => parts.ElementAtOrDefault(index)?.Trim())];
    }

    /// <summary>A part of a vector that has no value yet counts as 0.</summary>
    public static string Join(ArgumentViewModel argument, IEnumerable<string?> items) =>
        argument.Schema.IsList ? ListText.Join(items) : string.Join(", ", items.Select(part => string.IsNullOrWhiteSpace(part) ? "0" : part));
}
