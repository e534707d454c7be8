using System.Collections.Concurrent;
using System.IO.Enumeration;
using System.Text;

namespace CommandRunner.Files;

/// <summary>A name in a folder. A misspelled one has bytes that are not UTF-8, so .NET can list it but not open it.</summary>
internal sealed record FolderItem(string Name, bool IsFolder, bool IsLink = false, bool IsMisspelled = false);

/// <summary>A workspace's folder on disk. Paths within it are real, relative and written with slashes; the root itself is "".</summary>
internal sealed class RootFolder(string fullPath, string stateFolder)
{
    private static readonly EnumerationOptions Everything = new() { AttributesToSkip = 0, IgnoreInaccessible = false };

    private readonly ConcurrentDictionary<string, string?> _obstacles = [];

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

    /// <summary>Why no file system would take a path; null if there is no reason.</summary>
    public static string? FaultOfName(string path)
    {
        const int LongestName = 255;
        int LengthOf(string name) => OperatingSystem.IsLinux() ? Encoding.UTF8.GetByteCount(name) : name.Length;
        return Array.Exists(path.Split('/'), name => LengthOf(name) > LongestName) ? "the name is too long" : null;
    }

    /// <summary>Why a file cannot be written at a path; null if it can, or if only trying would tell.</summary>
    public string? ObstacleToWriting(string path) => !Linux.IsAvailable ? null : _obstacles.GetOrAdd(ParentOf(path), folder =>
    {
        if (folder.Length > 0 && !Directory.Exists(Full(folder)))
        {
            return ObstacleToWriting(folder);
        }

        return Linux.CanWriteIn(Full(folder)) ? null : $"the folder {(folder.Length == 0 ? fullPath : folder)} may not be written to";
    });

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

    /// <summary>What is in a folder, but for version-control data and our own state.</summary>
    public IEnumerable<FolderItem> List(string folder)
    {
        var full = Path.TrimEndingDirectorySeparator(Full(folder));
        var ownName = RealPath.Comparer.Equals(Path.GetDirectoryName(stateFolder), full) ? Path.GetFileName(stateFolder) : null;
        return !Directory.Exists(full) ? [] : new FileSystemEnumerable<FolderItem>(full, Describe, Everything)
            .Where(item => item.Name is not (".git" or ".hg" or ".svn") && !FileSwap.IsStaged(item.Name) && !RealPath.Comparer.Equals(item.Name, ownName));
    }

    private static FolderItem Describe(ref FileSystemEntry entry)
    {
        var name = entry.FileName.ToString();
        if (name.Contains('\uFFFD') && !Path.Exists(entry.ToFullPath()))
        {
            return new(name, entry.IsDirectory, IsMisspelled: true);
        }

        var isLink = entry.Attributes.HasFlag(FileAttributes.ReparsePoint) && entry.ToFileSystemInfo().LinkTarget is not null;
        return new(name, entry.IsDirectory && !isLink, isLink);
    }

    private string Relative(string real) => real.Length == fullPath.Length ? "" : RealPath.Relative(fullPath, real);
}
