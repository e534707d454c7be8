namespace CommandRunner.Files;

/// <summary>Tells which files git ignores, from its files alone. Outside a repository, the root counts as the top of one.</summary>
internal sealed class GitIgnore
{
    private readonly Dictionary<string, Level> _levels = new(StringComparer.Ordinal);

    /// <param name="root">The workspace's real path.</param>
    public GitIgnore(string root)
    {
        var top = root;
        while (top is not null && !GitRepository.IsAt(top))
        {
            top = Path.GetDirectoryName(top);
        }

        var level = Level.AtTop(top ?? root);
        foreach (var name in root[(top ?? root).Length..].Split(Path.DirectorySeparatorChar, StringSplitOptions.RemoveEmptyEntries))
        {
            level = level.Enter(name);
        }

        _levels[""] = level;
    }

    /// <summary>A file that git tracks is not ignored, whatever the patterns say.</summary>
    public bool IsIgnored(string file)
    {
        var (level, name) = (LevelOf(RootFolder.ParentOf(file)), RootFolder.NameOf(file));
        return level.Ignores(name, isFolder: false) && !level.Repository.Tracked.Contains(RootFolder.Join(level.FromTop, name));
    }

    public bool IsAllIgnored(string folder) => LevelOf(folder) is { IsIgnored: true } level && !level.Repository.Tracked.Contains(level.FromTop);

    private Level LevelOf(string folder) =>
        _levels.GetValueOrDefault(folder) ?? (_levels[folder] = LevelOf(RootFolder.ParentOf(folder)).Enter(RootFolder.NameOf(folder)));

    /// <summary>A folder, with the patterns that hold in it, weakest first. Each comes with the depth of its own folder.</summary>
    private sealed record Level(GitRepository Repository, string FromTop, bool IsIgnored, (IgnorePattern Pattern, int Depth)[] Patterns)
    {
        private string FullPath => Path.Join(Repository.Top, FromTop);

        public static Level AtTop(string top)
        {
            var repository = new GitRepository(top);
            var level = new Level(repository, FromTop: "", IsIgnored: false, Patterns: []);
            return repository.ExcludeFiles.Aggregate(level, (sofar, file) => sofar.Reading(file)).ReadingOwnFile();
        }

        /// <summary>Nothing under an ignored folder can be brought back, not even by a repository of its own.</summary>
        public Level Enter(string name)
        {
            var inner = this with { FromTop = RootFolder.Join(FromTop, name), IsIgnored = Ignores(name, isFolder: true) };
            return inner.IsIgnored ? inner : GitRepository.IsAt(inner.FullPath) ? AtTop(inner.FullPath) : inner.ReadingOwnFile();
        }

        public bool Ignores(string name, bool isFolder)
        {
            if (IsIgnored || Patterns.Length == 0)
            {
                return IsIgnored;
            }

            var names = IgnorePattern.NamesOf(RootFolder.Join(FromTop, name));
            for (var i = Patterns.Length - 1; i >= 0; i--)
            {
                var (pattern, depth) = Patterns[i];
                if (pattern.Matches(names.AsSpan(depth), isFolder))
                {
                    return !pattern.IsNegated;
                }
            }

            return false;
        }

        /// <summary>Git follows no link to an ignore file in the tree.</summary>
        private Level ReadingOwnFile()
        {
            var file = Path.Join(FullPath, ".gitignore");
            return FileStatus.Of(file).Kind == FileKind.File ? Reading(file) : this;
        }

        private Level Reading(string file)
        {
            var depth = FromTop.Length == 0 ? 0 : FromTop.AsSpan().Count('/') + 1;
            var added = GitRepository.LinesOf(file).Select(line => IgnorePattern.Parse(line, Repository.IgnoresCase)).OfType<IgnorePattern>();
            return this with { Patterns = [.. Patterns, .. added.Select(pattern => (pattern, depth))] };
        }
    }
}
