using Microsoft.Extensions.FileSystemGlobbing;
using Microsoft.Extensions.FileSystemGlobbing.Abstractions;

namespace CommandRunner.Files;

/// <summary>One match of a pattern against the files as they are staged. It notes what it had to pass by.</summary>
internal sealed class Glob(RootFolder root, Staging staging, FileFilter filter, bool foldsAccents)
{
    /// <summary>What the matcher was shown, by the path that it gives back. With folded accents, two files may share one.</summary>
    private readonly Dictionary<string, List<(string Path, FolderItem Item)>> _shown = new(StringComparer.Ordinal);

    public List<string> Unreadable { get; } = [];

    public List<string> Misspelled { get; } = [];

    public List<string> Links { get; } = [];

    /// <summary>The matching paths, in order. A folder stands for all the files under it.</summary>
    public List<string> Match(string selector)
    {
        // The part before the first wildcard is a path like any other, and is checked as one.
        var wildcard = selector.IndexOf('*', StringComparison.Ordinal);
        var split = wildcard < 0 ? selector.Length : selector.LastIndexOfAny(['/', '\\'], wildcard) + 1;
        var start = root.Locate(selector[..split].Replace('\\', '/')).Target;
        var pattern = wildcard < 0 ? "**/*" : selector[split..];
        if (pattern.Split('/', '\\').Contains(".."))
        {
            throw new ArgumentException($"'{selector}' has '..' after a wildcard, which could lead outside the workspace.");
        }

        start = foldsAccents ? Respell(start) : start;
        if (foldsAccents && wildcard < 0 && staging.Find(start) is not null)
        {
            return filter.Rejects(start, isFolder: false) ? [] : [start];
        }

        var matches = new Matcher(RealPath.Comparison).AddInclude(Fold(pattern)).Execute(new Folder(this, start, shownAs: "")).Files;
        List<string> paths = [];
        foreach (var (path, item) in matches.Select(match => match.Path).Distinct().SelectMany(shown => _shown[shown]))
        {
            if (!filter.Rejects(path, isFolder: false))
            {
                (item.IsLink ? Links : item.IsMisspelled ? Misspelled : paths).Add(path);
            }
        }

        paths.Sort(StringComparer.Ordinal);
        return paths;
    }

    private string Fold(string name) => foldsAccents ? Accents.Compose(name) : name;

    /// <summary>A path with each name spelled as the disk has it.</summary>
    private string Respell(string path)
    {
        var respelled = "";
        foreach (var name in path.Split('/', StringSplitOptions.RemoveEmptyEntries))
        {
            var twins = List(respelled).FindAll(item => !item.IsLink && RealPath.Comparer.Equals(Fold(item.Name), Fold(name)));
            respelled = RootFolder.Join(respelled, twins.Count == 0 || twins.Exists(item => item.Name == name) ? name : twins[0].Name);
        }

        return respelled;
    }

    private List<FolderItem> List(string folder)
    {
        try
        {
            return staging.List(folder);
        }
        catch (Exception error) when (Disk.IsFailure(error))
        {
            Unreadable.Add(folder.Length == 0 ? "." : folder);
            return [];
        }
    }

    private IEnumerable<FileSystemInfoBase> Show(Folder folder, string shownAs)
    {
        if (folder.FullName.Length > 0 && filter.Rejects(folder.FullName, isFolder: true))
        {
            yield break;
        }

        if (folder.IsMisspelled)
        {
            Misspelled.Add(folder.FullName);
            yield break;
        }

        foreach (var item in List(folder.FullName))
        {
            var (path, shownPath) = (RootFolder.Join(folder.FullName, item.Name), RootFolder.Join(shownAs, Fold(item.Name)));
            if (item.IsFolder)
            {
                yield return new Folder(this, path, shownPath) { IsMisspelled = item.IsMisspelled };
                continue;
            }

            (_shown.GetValueOrDefault(shownPath) ?? (_shown[shownPath] = new(1))).Add((path, item));
            yield return new Leaf(Fold(item.Name), path, folder);
        }
    }

    private sealed class Folder(Glob glob, string path, string shownAs) : DirectoryInfoBase
    {
        public bool IsMisspelled { get; init; }

        public override string Name { get; } = RootFolder.NameOf(shownAs);

        public override string FullName => path;

        public override DirectoryInfoBase? ParentDirectory => null;

        public override IEnumerable<FileSystemInfoBase> EnumerateFileSystemInfos() => glob.Show(this, shownAs);

        /// <summary>The matcher asks only for "..", which no pattern here has.</summary>
        public override DirectoryInfoBase? GetDirectory(string path) => null;

        public override FileInfoBase? GetFile(string path) => null;
    }

    private sealed class Leaf(string name, string path, Folder parent) : FileInfoBase
    {
        public override string Name => name;

        public override string FullName => path;

        public override DirectoryInfoBase ParentDirectory => parent;
    }
}
