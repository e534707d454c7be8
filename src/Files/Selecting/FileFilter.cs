namespace CommandRunner.Files;

/// <summary>What is left out of a selection. A folder that is left out is not even listed.</summary>
internal sealed class FileFilter
{
    private readonly List<IgnorePattern> _patterns = [];
    private readonly GitIgnore? _ignore;

    /// <summary>One that leaves out nothing.</summary>
    public FileFilter()
    {
    }

    /// <param name="root">The workspace's folder.</param>
    /// <param name="excludes">Globs. As in an ignore file, one without a slash matches at any depth.</param>
    /// <param name="skipsIgnored">Whether to leave out what git ignores.</param>
    /// <exception cref="ArgumentException">A glob is empty or leaves the root.</exception>
    public FileFilter(RootFolder root, IEnumerable<string> excludes, bool skipsIgnored)
    {
        _ignore = skipsIgnored ? new(root.FullPath) : null;
        foreach (var exclude in excludes)
        {
            if (exclude.Length == 0)
            {
                throw new ArgumentException("The glob is empty.");
            }

            foreach (var glob in (Braces.Expand(exclude) ?? []).Append(exclude).Where(each => each.Length > 0))
            {
                Add(root, glob.Replace('\\', '/'));
            }
        }
    }

    /// <summary>How often it has left something out.</summary>
    public int Rejections { get; private set; }

    public bool Rejects(string path, bool isFolder)
    {
        var isRejected = IsExcluded(path, isFolder) || (isFolder ? _ignore?.IsAllIgnored(path) : _ignore?.IsIgnored(path)) == true;
        Rejections += isRejected ? 1 : 0;
        return isRejected;
    }

    private void Add(RootFolder root, string glob)
    {
        var isOnlyForFolders = glob.EndsWith('/');
        var text = glob.TrimEnd('/');
        var isAnchored = text.Contains('/') || text is "." or ".." or "";
        if (isAnchored)
        {
            var wildcard = text.AsSpan().IndexOfAny("*?[");
            var split = wildcard < 0 ? text.Length : text.LastIndexOf('/', wildcard) + 1;
            var start = root.Locate(text[..split]).Itself;
            text = split == text.Length ? start : RootFolder.Join(start, text[split..]);
        }

        text = text.Length == 0 ? "*" : Accents.Compose(text);

        // Selectors take brackets as letters, so both readings count.
        foreach (var reading in new[] { text, text.Replace("[", @"\[", StringComparison.Ordinal) }.Distinct())
        {
            _patterns.Add(new(reading, isAnchored, isOnlyForFolders, ignoresCase: RealPath.Comparison != StringComparison.Ordinal));
        }
    }

    private bool IsExcluded(string path, bool isFolder)
    {
        if (_patterns.Count == 0)
        {
            return false;
        }

        var names = IgnorePattern.NamesOf(Accents.Compose(path));
        for (var count = 1; count <= names.Length; count++)
        {
            if (_patterns.Exists(pattern => pattern.Matches(names.AsSpan(0, count), isFolder || count < names.Length)))
            {
                return true;
            }
        }

        return false;
    }
}
