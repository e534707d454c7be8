namespace CommandRunner.Files;

/// <summary>A workspace's folder on disk. Paths within it are real, relative and written with slashes; the root itself is "".</summary>
internal sealed class RootFolder(string fullPath, string stateFolder)
{
    private static readonly EnumerationOptions Everything = new() { AttributesToSkip = 0, IgnoreInaccessible = false };

    public string FullPath => fullPath;

    public static string Join(string folder, string name) => folder.Length == 0 ? name : $"{folder}/{name}";

    public static string ParentOf(string path) => path[..Math.Max(path.LastIndexOf('/'), 0)];

    public static string NameOf(string path) => path[(path.LastIndexOf('/') + 1)..];

    public static IEnumerable<string> FoldersAbove(string path)
    {
        for (var folder = ParentOf(path); folder.Length > 0; folder = ParentOf(folder))
        {
            yield return folder;
        }
    }

    public string Full(string path) => Path.Join(fullPath, path.Replace('/', Path.DirectorySeparatorChar));

    /// <summary>Where a user's path leads, and where it lies itself, which differs if its last part is a link.</summary>
    /// <exception cref="ArgumentException">It leaves the root.</exception>
    public (string Target, string Itself) Locate(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        if (path.Contains('\0'))
        {
            throw new ArgumentException("A path cannot hold a null character.");
        }

        var full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path, fullPath));
        var target = RealPath.Of(full);
        if (!RealPath.IsWithin(target, fullPath))
        {
            throw new ArgumentException($"'{path}' {(RealPath.IsWithin(full, fullPath) ? "leads through a link to a place" : "is")} outside the workspace, {fullPath}.");
        }

        var itself = Path.GetDirectoryName(full) is { } parent ? Path.Join(RealPath.Of(parent), Path.GetFileName(full)) : full;
        return (Relative(target), Relative(RealPath.IsWithin(itself, fullPath) ? itself : target));
    }

    /// <summary>What wildcards can reach in a folder: no link, no version-control data, and none of our own state.</summary>
    public IEnumerable<(string Name, bool IsFolder)> List(string folder)
    {
        var onDisk = new DirectoryInfo(Full(folder));
        return !onDisk.Exists ? [] : onDisk.EnumerateFileSystemInfos("*", Everything)
            .Where(item => item.Name is not (".git" or ".hg" or ".svn") && !FileSwap.IsStaged(item.Name) && !RealPath.Comparer.Equals(item.FullName, stateFolder))
            .Where(item => !item.Attributes.HasFlag(FileAttributes.ReparsePoint) || item.LinkTarget is null)
            .Select(item => (item.Name, item is DirectoryInfo));
    }

    private string Relative(string real) => real.Length == fullPath.Length ? "" : RealPath.Relative(fullPath, real);
}
