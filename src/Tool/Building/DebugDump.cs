using System.Text;
using CommandRunner.Files;

namespace CommandRunner.Tool;

/// <summary>A folder with the sources as compiled and the generated ones, there while a command has <c>Debug</c> on.</summary>
internal sealed class DebugDump(string home, CommandFolder commands)
{
    public string Folder { get; } = Path.Join(home, "debug", StateFolder.NameFor(Path.GetFileName(commands.Root), commands.Root));

    /// <summary>Makes the folder match the build. A file that is right already is not touched, since an editor may have it open.</summary>
    public void Write(Build build)
    {
        if (build.Dump.Length == 0)
        {
            if (Directory.Exists(Folder))
            {
                Directory.Delete(Folder, recursive: true);
            }

            return;
        }

        StateFolder.CreatePrivate(Folder);
        var stale = Directory.GetFiles(Folder, "*.cs", SearchOption.AllDirectories).ToHashSet();
        foreach (var file in build.Dump)
        {
            var (path, bytes) = (Path.GetFullPath(file.Path, Folder), Encoding.UTF8.GetBytes(file.Text));
            if (!stale.Remove(path) || !File.ReadAllBytes(path).AsSpan().SequenceEqual(bytes))
            {
                Directory.CreateDirectory(Path.GetDirectoryName(path)!);
                AtomicFile.Write(path, bytes);
            }
        }

        foreach (var path in stale)
        {
            File.Delete(path);
        }
    }
}
