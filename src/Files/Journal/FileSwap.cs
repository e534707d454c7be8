namespace CommandRunner.Files;

/// <summary>Takes files from one state to another. All new content is written beside them first, so the swap itself needs no space.</summary>
internal sealed class FileSwap(Disk disk, ChangeSet changes, string tag, Func<string, string> show)
{
    private const string StagedPrefix = ".commandrunner-";
    private const string StagedSuffix = ".tmp";

    public static bool IsStaged(string name) => name.StartsWith(StagedPrefix, StringComparison.Ordinal) && name.EndsWith(StagedSuffix, StringComparison.Ordinal);

    /// <summary>Refuses if a file is not as the changes expect it, and returns them with the modes that the files have now.</summary>
    public static FileChange[] Verify(IReadOnlyList<FileChange> files, string since, Func<string, string> show)
    {
        // Where names ignore case, renaming a.txt to A.txt finds the file itself under its new name.
        var deleted = files.Where(file => file.After is null).Select(file => file.Path).ToHashSet(RealPath.Comparer);
        return [.. files.Select(file =>
        {
            var present = file.Before is null && deleted.Contains(file.Path) ? null : FileContent.Read(file.Path, likely: file.Before);
            var problem = IsRedirected(file.Path) ? "is now reached through a link"
                : Directory.Exists(file.Path) ? "is a folder"
                : FileContent.SameBytes(present, file.Before) ? null
                : $"has {(present is null ? "been deleted" : file.Before is null ? "been created" : "changed")} since {since}";
            if (problem is not null)
            {
                throw new IOException($"{show(file.Path)} {problem}. No file was touched.");
            }

            var modeStays = present is not null && file.After is not null && (file.After.Mode is null || file.After.Mode == file.Before!.Mode);
            return new FileChange(file.Path, present, modeStays ? file.After! with { Mode = present!.Mode } : file.After);
        })];
    }

    /// <summary>The folders that must be created for these files, outermost first.</summary>
    public static string[] MissingFolders(IEnumerable<FileChange> files)
    {
        var missing = new SortedSet<string>(StringComparer.Ordinal);
        foreach (var file in files.Where(file => file.After is not null))
        {
            var folder = Path.GetDirectoryName(file.Path);
            while (folder is not null && !Directory.Exists(folder) && missing.Add(folder))
            {
                folder = Path.GetDirectoryName(folder);
            }
        }

        return [.. missing];
    }

    public void Apply()
    {
        foreach (var folder in MissingFolders(changes.Files))
        {
            disk.CreateFolder(folder);
        }

        var written = changes.Files.Index().Where(file => file.Item.After is not null).ToArray();
        Disk.WriteMany(written, each => Naming(each.Item, () => disk.Write(Staged(each.Index), each.Item.After!.Bytes, each.Item.After.Mode)));

        // Writing may have taken a while, and an editor holds no lock of ours.
        Verify(changes.Files, "the save began", show);
        foreach (var file in changes.Files.Where(file => file.After is null))
        {
            Naming(file, () => disk.Delete(file.Path));
        }

        foreach (var (index, file) in written)
        {
            Naming(file, () => disk.Rename(Staged(index), file.Path));
        }
    }

    /// <summary>Takes back as much of <see cref="Apply"/> as was done, and can itself be repeated. Returns the files that someone else has changed, which it leaves.</summary>
    public List<string> Revert()
    {
        for (var index = 0; index < changes.Files.Count; index++)
        {
            disk.Delete(Staged(index));
        }

        List<string> left = [];
        foreach (var (index, file) in changes.Files.Index().OrderBy(file => file.Item.Before is not null))
        {
            var present = FileContent.Read(file.Path);
            var onlyModeDiffers = FileContent.SameBytes(file.Before, file.After);
            if (FileContent.SameBytes(present, file.Before) && (!onlyModeDiffers || present?.Mode == file.Before?.Mode))
            {
                continue;
            }

            if (!FileContent.SameBytes(present, file.After) || IsRedirected(file.Path))
            {
                left.Add(show(file.Path));
            }
            else if (file.Before is null)
            {
                disk.Delete(file.Path);
            }
            else
            {
                disk.CreateFolder(Path.GetDirectoryName(file.Path)!);
                disk.Write(Staged(index), file.Before.Bytes, file.Before.Mode);
                disk.Rename(Staged(index), file.Path);
            }
        }

        return left;
    }

    public void RemoveEmptyFolders()
    {
        foreach (var folder in changes.Folders.Reverse())
        {
            disk.DeleteFolderIfEmpty(folder);
        }
    }

    private static bool IsRedirected(string path) => !RealPath.Comparer.Equals(RealPath.Of(path), path);

    private string Staged(int index) => Path.Join(Path.GetDirectoryName(changes.Files[index].Path), $"{StagedPrefix}{tag}-{index}{StagedSuffix}");

    private void Naming(FileChange file, Action write)
    {
        try
        {
            write();
        }
        catch (Exception error) when (Disk.IsFailure(error))
        {
            throw new IOException($"{show(file.Path)} could not be written: {error.Message}", error);
        }
    }
}
