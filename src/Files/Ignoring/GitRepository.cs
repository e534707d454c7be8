using System.Text;

namespace CommandRunner.Files;

/// <summary>The settings of a repository that bear on what it ignores. A folder without one has the user's settings alone.</summary>
internal sealed class GitRepository
{
    private readonly string _ownFolder;
    private readonly Dictionary<string, string> _settings = new(StringComparer.OrdinalIgnoreCase);

    public GitRepository(string top)
    {
        Top = top;

        // In a linked worktree or a submodule, .git is a file that says where the folder is.
        var dotGit = Path.Join(top, ".git");
        _ownFolder = LinesOf(dotGit) is [var link, ..] && link.StartsWith("gitdir:", StringComparison.Ordinal) ? Path.Combine(top, link[7..].Trim()) : dotGit;
        var shared = Path.Combine(_ownFolder, LinesOf(Path.Join(_ownFolder, "commondir")).FirstOrDefault()?.Trim() ?? "");
        var userFolder = Path.Join(Variable("XDG_CONFIG_HOME") ?? Path.Join(Home, ".config"), "git");
        string[] userFiles = Variable("GIT_CONFIG_GLOBAL") is { } chosen ? [chosen] : [Path.Join(userFolder, "config"), Path.Join(Home, ".gitconfig")];
        foreach (var file in userFiles.Append(Path.Join(shared, "config")))
        {
            ReadSettings(file, depth: 0);
        }

        IgnoresCase = _settings.GetValueOrDefault("core.ignoreCase")?.ToUpperInvariant() is "TRUE" or "YES" or "ON" or "1";
        var userExcludes = _settings.GetValueOrDefault("core.excludesFile") is { } named ? Locate(named, top) : Path.Join(userFolder, "ignore");
        ExcludeFiles = [userExcludes, Path.Join(shared, "info", "exclude")];
    }

    public string Top { get; }

    public bool IgnoresCase { get; }

    /// <summary>The ignore files that lie outside the tree, weakest first.</summary>
    public string[] ExcludeFiles { get; }

    /// <summary>The files in the index, and the folders that they are in.</summary>
    public HashSet<string> Tracked => field ??= GitIndex.PathsIn(
        Path.Join(_ownFolder, "index"), hashLength: _settings.GetValueOrDefault("extensions.objectFormat") == "sha256" ? 32 : 20);

    private static string Home => Variable("HOME") ?? Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);

    public static bool IsAt(string folder) => Path.Exists(Path.Join(folder, ".git"));

    /// <summary>None if the file is missing or unreadable, as for git. One that was saved as UTF-16 is read as its author meant it.</summary>
    public static string[] LinesOf(string file)
    {
        try
        {
            var content = File.Exists(file) ? FileContent.Read(RealPath.Of(file)) : null;
            return content is null ? [] : FileText.Decode(content.Bytes, () => Encoding.Latin1)?.Text.Split('\n') ?? [];
        }
        catch (Exception error) when (Disk.IsFailure(error))
        {
            return [];
        }
    }

    private static string? Variable(string name) => Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;

    private static string Locate(string path, string folder) =>
        path.StartsWith("~/", StringComparison.Ordinal) ? Path.Join(Home, path[2..]) : Path.Combine(folder, path);

    private static string ValueOf(string text)
    {
        var value = new StringBuilder();
        var isQuoted = false;
        for (var i = 0; i < text.Length && (isQuoted || text[i] is not ('#' or ';')); i++)
        {
            if (text[i] == '"')
            {
                isQuoted = !isQuoted;
            }
            else
            {
                value.Append(text[i] == '\\' && i + 1 < text.Length ? text[++i] : text[i]);
            }
        }

        return value.ToString().Trim();
    }

    private void ReadSettings(string file, int depth)
    {
        const int DeepestInclude = 10;
        var section = "";
        foreach (var line in LinesOf(file).Select(line => line.Trim()))
        {
            if (line.StartsWith('['))
            {
                section = line[1..].Split(']')[0];
                continue;
            }

            var parts = line.Split('=', 2, StringSplitOptions.TrimEntries);
            var (key, value) = ($"{section}.{parts[0]}", parts.Length == 1 ? "true" : ValueOf(parts[1]));
            _settings[key] = value;
            if (key.Equals("include.path", StringComparison.OrdinalIgnoreCase) && depth < DeepestInclude)
            {
                ReadSettings(Locate(value, Path.GetDirectoryName(file)!), depth + 1);
            }
        }
    }
}
