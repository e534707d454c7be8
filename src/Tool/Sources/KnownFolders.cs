using CommandRunner.Files;

namespace CommandRunner.Tool;

/// <summary>
/// The commands folders that the tool has set up for this user. Only these are found from a subfolder, since finding one runs its code.
/// They are noted in the state folder: a mark in the folder itself could come with a download or a clone.
/// </summary>
internal sealed class KnownFolders(string home)
{
    private string Folder => Path.Join(home, "folders");

    public void Add(CommandFolder commands)
    {
        var note = NoteOf(commands.Root);
        if (!File.Exists(note))
        {
            StateFolder.CreatePrivate(Folder);
            File.WriteAllText(note, $"commandrunner folder 1\n{commands.Root}\n");
        }
    }

    /// <summary>The nearest one of this name above a folder, or null.</summary>
    public string? FindAbove(string start, string name)
    {
        for (var outer = Directory.GetParent(start); outer is not null; outer = outer.Parent)
        {
            var candidate = Path.Join(outer.FullName, name);
            if (Directory.Exists(candidate) && File.Exists(NoteOf(candidate)) && IsOwn(candidate))
            {
                return candidate;
            }
        }

        return null;
    }

    /// <summary>In a shared place such as /tmp, someone else may have made a folder where ours once was. Only Linux tells the owner.</summary>
    private static bool IsOwn(string folder)
    {
        var isOpenToAll = !OperatingSystem.IsWindows() && File.GetUnixFileMode(folder).HasFlag(UnixFileMode.OtherWrite);
        return !isOpenToAll && FileStatus.Of(folder).IsOwn && FileStatus.Of(RealPath.Of(folder)).IsOwn;
    }

    private string NoteOf(string folder)
    {
        var real = RealPath.Of(folder);
        var identity = RealPath.Comparison == StringComparison.Ordinal ? real : real.ToUpperInvariant();
        return Path.Join(Folder, StateFolder.NameFor(Path.GetFileName(Path.GetDirectoryName(identity)) ?? "", identity));
    }
}
