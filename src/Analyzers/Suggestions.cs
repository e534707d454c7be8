using System.Collections.Immutable;

namespace CommandRunner.Analyzers;

/// <summary>Carries what an analyzer worked out to its fix, so that the message and the fix agree.</summary>
internal static class Suggestions
{
    private const string Key = "Suggestions";
    private const string CodeKey = "AreCode";
    private const int Most = 5;

    public static ImmutableDictionary<string, string?> Pack(IEnumerable<string> suggestions) =>
        string.Join("\n", suggestions.Take(Most)) is { Length: > 0 } packed ? ImmutableDictionary<string, string?>.Empty.Add(Key, packed) : ImmutableDictionary<string, string?>.Empty;

    /// <summary>An expression to put in the place of the underlined one, where the others are names.</summary>
    public static ImmutableDictionary<string, string?> PackCode(string? expression) => Pack(expression is null ? [] : [expression]).Add(CodeKey, null);

    public static bool AreCode(Diagnostic diagnostic) => diagnostic.Properties.ContainsKey(CodeKey);

    public static string[] Of(Diagnostic diagnostic) => diagnostic.Properties.TryGetValue(Key, out var packed) ? packed!.Split('\n') : [];

    /// <summary>The closest name with "did you mean", or failing that, all of them with a list.</summary>
    public static (IReadOnlyList<string> Names, string Advice) For(string wrong, IReadOnlyList<string> names, string otherwise) =>
        Spelling.Closest(wrong, names) is { } closest ? ([closest], DidYouMean(closest))
        : names.Count is > 0 and <= Most ? (names, $"Use {string.Join(" or ", names.Select(name => $"'{name}'"))}.")
        : ([], otherwise);

    public static string DidYouMean(string name) => $"Did you mean '{name}'?";
}
