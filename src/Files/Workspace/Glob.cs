using Microsoft.Extensions.FileSystemGlobbing;
using Microsoft.Extensions.FileSystemGlobbing.Abstractions;

namespace CommandRunner.Files;

/// <summary>Matches a pattern against the files as they are staged.</summary>
internal static class Glob
{
    /// <summary>The matching paths, in order. A folder stands for all the files under it.</summary>
    public static IEnumerable<string> Match(string selector, RootFolder root, Staging staging)
    {
        // The part before the first wildcard is a path like any other, and is checked as one.
        var wildcard = selector.IndexOf('*', StringComparison.Ordinal);
        var split = wildcard < 0 ? selector.Length : selector.LastIndexOfAny(['/', '\\'], wildcard) + 1;
        var folder = root.Locate(selector[..split].Replace('\\', '/')).Target;
        var pattern = wildcard < 0 ? "**/*" : selector[split..];
        if (pattern.Split('/', '\\').Contains(".."))
        {
            throw new ArgumentException($"'{selector}' has '..' after a wildcard, which could lead outside the workspace.");
        }

        return new Matcher(RealPath.Comparison).AddInclude(pattern).Execute(new Folder(folder, staging)).Files
            .Select(match => RootFolder.Join(folder, match.Path))
            .Order(StringComparer.Ordinal);
    }

    private sealed class Folder(string path, Staging staging) : DirectoryInfoBase
    {
        public override string Name => RootFolder.NameOf(path);

        public override string FullName => path;

        public override DirectoryInfoBase? ParentDirectory => null;

        public override IEnumerable<FileSystemInfoBase> EnumerateFileSystemInfos() =>
            staging.List(path).Select(item => item.IsFolder ? GetDirectory(item.Name) : (FileSystemInfoBase)GetFile(item.Name));

        public override DirectoryInfoBase GetDirectory(string name) => new Folder(RootFolder.Join(path, name), staging);

        public override FileInfoBase GetFile(string name) => new Leaf(name, this);
    }

    private sealed class Leaf(string name, Folder parent) : FileInfoBase
    {
        public override string Name => name;

        public override string FullName => RootFolder.Join(parent.FullName, name);

        public override DirectoryInfoBase ParentDirectory => parent;
    }
}
