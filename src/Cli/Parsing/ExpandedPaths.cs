namespace CommandRunner.Cli;

/// <summary>The paths that a shell has made of an unquoted glob. They follow their option as bare words, and start from the current folder.</summary>
internal static class ExpandedPaths
{
    /// <summary>A name that is not UTF-8 arrives with a replacement character, and cannot be looked up.</summary>
    public static bool IsPath(string word) => Path.Exists(word) || word.Contains('\uFFFD');

    /// <summary>In full, as the workspace may be another folder, and in the order that the quoted glob gives, whatever the shell's locale.</summary>
    public static IEnumerable<string> AsSelectors(IEnumerable<string> words) => words.Select(Path.GetFullPath).Order(StringComparer.Ordinal);
}
