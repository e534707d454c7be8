namespace CommandRunner.Tool;

/// <summary>A line <c>#:package Name@version</c>.</summary>
internal sealed record PackageRequest(string Name, string Version, string Path, int Line);

/// <summary>The <c>#:</c> lines at the top of a folder's files. They are read without the compiler, which a cached build does not load.</summary>
internal sealed class PackageDirectives
{
    public const string RuleId = "CMDR402";

    private const string Form = "#:package Name@version";

    private readonly List<PackageRequest> _requests = [];
    private readonly List<Problem> _problems = [];

    public PackageDirectives(SourceSet sources)
    {
        foreach (var file in sources.Files.Where(file => file.Text.Contains("#:", StringComparison.Ordinal)))
        {
            Read(file);
        }
    }

    public IReadOnlyList<PackageRequest> Requests => _requests;

    public IReadOnlyList<Problem> Problems => _problems;

    /// <summary>Each package once, as Name@version, in name order.</summary>
    public static string[] Spell(IEnumerable<PackageRequest> requests) =>
        [.. requests.Select(request => $"{request.Name}@{request.Version}").Distinct(StringComparer.OrdinalIgnoreCase).Order(StringComparer.OrdinalIgnoreCase)];

    private static bool IsMadeOf(string text, string marks) =>
        text.Length > 0 && text.All(letter => char.IsAsciiLetterOrDigit(letter) || marks.Contains(letter));

    /// <summary>After the first token, the compiler itself refuses a directive, and the same text may be part of a string.</summary>
    private void Read(SourceFile file)
    {
        var rest = file.Text.AsSpan().TrimStart();
        while (rest is ['#', ..] or ['/', '/' or '*', ..])
        {
            var closer = rest.StartsWith("/*") ? "*/" : "\n";
            var end = rest.IndexOf(closer) is var found and >= 0 ? found + closer.Length : rest.Length;
            if (rest.StartsWith("#:"))
            {
                Add(rest[2..end].Trim().ToString(), file.Path, line: file.Text.AsSpan(..^rest.Length).Count('\n') + 1);
            }

            rest = rest[end..].TrimStart();
        }
    }

    private void Add(string directive, string path, int line)
    {
        void Refuse(string message) => _problems.Add(new(RuleId, IsError: true, message, path, line));

        var words = directive.Split([' ', '\t'], 2, StringSplitOptions.TrimEntries);
        if (words[0] != "package")
        {
            Refuse($"The tool does not know '#:{words[0]}'. Its only directive is '{Form}'; a command that needs more belongs in a project.");
        }
        else if (words[^1].Split('@', StringSplitOptions.TrimEntries) is not [var name, var version]
            || !IsMadeOf(name, "._-") || !IsMadeOf(version, ".-+*[](), "))
        {
            Refuse($"Name the package and its version: {Form}");
        }
        else if (_requests.Find(other => other.Name.Equals(name, StringComparison.OrdinalIgnoreCase) && other.Version != version) is { } other)
        {
            Refuse($"{other.Path} asks for {other.Name}@{other.Version}. The folder is one project, so it can have only one version of a package.");
        }
        else
        {
            _requests.Add(new(name, version, path, line));
        }
    }
}
