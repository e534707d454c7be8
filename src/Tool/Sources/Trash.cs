using System.Globalization;
using CommandRunner.Files;

namespace CommandRunner.Tool;

/// <summary>Plain copies of what was deleted or overwritten, in a folder for each time. The tool never empties it.</summary>
internal sealed class Trash(string home)
{
    public string Folder { get; } = Path.Join(home, "trash");

    /// <summary>The line that ends a message about a change, if that put anything into the trash.</summary>
    public static string Describe(string? bin) => bin is null ? "" : $"\nWhat was there is kept in {bin}";

    /// <summary>Returns the folder that has them.</summary>
    public string Keep(params IReadOnlyList<(string Path, byte[] Bytes)> files)
    {
        StateFolder.CreatePrivate(Folder);
        var bin = Path.Join(Folder, $"{DateTime.Now.ToString("yyyyMMdd-HHmmss", CultureInfo.InvariantCulture)}-{Guid.NewGuid().ToString("N")[..8]}");
        foreach (var (path, bytes) in files)
        {
            var copy = Path.Join(bin, path);
            Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
            AtomicFile.Write(copy, bytes);
        }

        return bin;
    }
}
