namespace CommandRunner.Files;

/// <summary>A line of an ignore file. It is matched name by name, since DotIgnore lets an anchored <c>/*.c</c> match in subfolders.</summary>
internal sealed class IgnorePattern
{
    /// <summary>Null stands for any number of folders.</summary>
    private readonly NamePattern?[] _names;
    private readonly bool _isAnchored;
    private readonly bool _isOnlyForFolders;

    public IgnorePattern(string text, bool isAnchored, bool isOnlyForFolders, bool ignoresCase)
    {
        (_isAnchored, _isOnlyForFolders) = (isAnchored, isOnlyForFolders);
        bool IsAnyFolders(string name) => isAnchored && name.Length > 1 && !name.AsSpan().ContainsAnyExcept('*');
        _names = Array.ConvertAll(NamesOf(text), name => IsAnyFolders(name) ? null : new NamePattern(name, ignoresCase));
    }

    /// <summary>Whether a match brings back what an earlier line ignored.</summary>
    public bool IsNegated { get; private init; }

    public static string[] NamesOf(string path) => NamePattern.Spell(path).Split('/');

    /// <summary>Null for a comment or a blank line.</summary>
    public static IgnorePattern? Parse(string line, bool ignoresCase)
    {
        var text = WithoutTrailingSpaces(line.EndsWith('\r') ? line[..^1] : line);
        if (text is "" or ['#', ..])
        {
            return null;
        }

        var (isNegated, isOnlyForFolders) = (text.StartsWith('!'), text.EndsWith('/'));
        text = text[(isNegated ? 1 : 0)..(isOnlyForFolders ? ^1 : ^0)];
        return new(text.StartsWith('/') ? text[1..] : text, isAnchored: text.Contains('/'), isOnlyForFolders, ignoresCase) { IsNegated = isNegated };
    }

    /// <param name="path">As <see cref="NamesOf"/> gives it, from the pattern's own folder.</param>
    /// <param name="isFolder">Whether that is a folder.</param>
    public bool Matches(ReadOnlySpan<string> path, bool isFolder) =>
        (isFolder || !_isOnlyForFolders) && (_isAnchored ? Matches(_names, path) : _names[0]!.Matches(path[^1]));

    private static bool Matches(ReadOnlySpan<NamePattern?> pattern, ReadOnlySpan<string> path)
    {
        if (pattern.IsEmpty || path.IsEmpty)
        {
            return pattern.IsEmpty && path.IsEmpty;
        }

        if (pattern[0] is { } name)
        {
            return name.Matches(path[0]) && Matches(pattern[1..], path[1..]);
        }

        return pattern.Length == 1 || Matches(pattern[1..], path) || Matches(pattern, path[1..]);
    }

    private static string WithoutTrailingSpaces(string line)
    {
        var trimmed = line.TrimEnd(' ');
        var endsInEscape = (trimmed.Length - trimmed.TrimEnd('\\').Length) % 2 == 1;
        return endsInEscape && trimmed.Length < line.Length ? trimmed + ' ' : trimmed;
    }
}
