using System.Text;

namespace CommandRunner.Testing;

/// <summary>A temporary folder with a workspace root and a state folder in it.</summary>
internal sealed class Sandbox : IDisposable
{
    public Sandbox() => Directory.CreateDirectory(Root);

    public string Folder { get; } = Directory.CreateTempSubdirectory("commandrunner-test-").FullName;

    public string Root => Path.Join(Folder, "root");

    public string Home => Path.Join(Folder, "home");

    public string this[string path] => Path.GetFullPath(Path.Join(Root, path));

    public string Write(string path, string text) => Write(path, Encoding.UTF8.GetBytes(text));

    public string Write(string path, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(this[path])!);
        File.WriteAllBytes(this[path], bytes);
        return this[path];
    }

    public string Read(string path) => Encoding.UTF8.GetString(File.ReadAllBytes(this[path]));

    /// <summary>Every folder, and every file with its mode and bytes.</summary>
    public string[] Snapshot() =>
    [
        .. new DirectoryInfo(Root).EnumerateFileSystemInfos("*", new EnumerationOptions { RecurseSubdirectories = true, AttributesToSkip = 0 })
            .Select(item => $"{Path.GetRelativePath(Root, item.FullName)} {item.UnixFileMode} {(item is FileInfo ? Convert.ToHexString(File.ReadAllBytes(item.FullName)) : "/")}")
            .Order(StringComparer.Ordinal),
    ];

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
