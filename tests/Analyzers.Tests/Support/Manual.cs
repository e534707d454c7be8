using System.Text.RegularExpressions;

namespace CommandRunner.Analyzers.Tests;

/// <summary>One rule's section of docs/diagnostics.md.</summary>
internal sealed partial record Manual(string Text, string Wrong, string Right)
{
    public static string Page { get; } = Read("docs/diagnostics.md");

    public static IReadOnlyDictionary<string, Manual> Sections { get; } =
        Section().Matches(Page).ToDictionary(match => match.Groups[1].Value, match => new Manual(match.Groups[2].Value, match.Groups[3].Value, match.Groups[4].Value));

    public static TheoryData<string> Ids => [.. Sections.Keys];

    public static string Read(string path) => File.ReadAllText(Path.Combine(Shell.RepositoryRoot, path));

    [GeneratedRegex(@"\n## (CMDR\d+)\n(.*?)Wrong:\n\n```csharp\n(.*?)```\n\nRight:\n\n```csharp\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex Section();
}
