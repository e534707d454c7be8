namespace CommandRunner.Hosting;

/// <summary>Completes a path that is being typed.</summary>
internal static class PathSuggestions
{
    private const int MostShown = 200;
    private const int MostRead = 20_000;

    public static bool NamesFolders(this ArgumentSchema argument) => (argument.Item ?? argument).Type == typeof(DirectoryInfo);

    /// <summary>Each starts with the typed text, and a folder ends in a separator. Names that start with a dot show once that is typed.</summary>
    public static IReadOnlyList<string> For(string typed, bool onlyFolders)
    {
        var folder = typed[..(typed.LastIndexOfAny([Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar]) + 1)];
        var start = typed[folder.Length..];
        var separator = folder.Length > 0 ? folder[^1] : Path.DirectorySeparatorChar;
        try
        {
            return
            [
                .. new DirectoryInfo(folder.Length > 0 ? folder : ".").EnumerateFileSystemInfos().Take(MostRead)
                    .Where(entry => entry.Name.StartsWith(start, StringComparison.OrdinalIgnoreCase) && (start.Length > 0 || entry.Name[0] != '.'))
                    .Where(entry => entry is DirectoryInfo || !onlyFolders)
                    .Select(entry => entry is DirectoryInfo ? folder + entry.Name + separator : folder + entry.Name)
                    .Order(StringComparer.OrdinalIgnoreCase)
                    .Take(MostShown),
            ];
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return [];
        }
    }
}
