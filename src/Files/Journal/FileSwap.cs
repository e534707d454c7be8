namespace CommandRunner.Files;

/// <summary>Takes files from one state to another. All new content is written beside them first, so the swap itself needs no space.</summary>
internal sealed class FileSwap(Disk disk, ChangeSet changes, string tag, string moveMark, Func<string, string> show)
{
    private const string StagedPrefix = ".commandrunner-";
    private const string StagedSuffix = ".tmp";

    /// <summary>From this many files on, it is quicker to flush their file system once, with whatever else waits there, than each of them.</summary>
    private const int ManyFiles = 200;

    private readonly MoveSwap _moves = new(disk, changes, tag, moveMark, show);

    public static bool IsStaged(ReadOnlySpan<char> name) => name.StartsWith(StagedPrefix) && name.EndsWith(StagedSuffix);

    public static string StagedBeside(string path, string name) => Path.Join(Path.GetDirectoryName(path), $"{StagedPrefix}{name}{StagedSuffix}");

    public void Apply()
    {
        foreach (var folder in changes.MissingFolders())
        {
            disk.CreateFolder(folder);
        }

        var written = Enumerable.Range(0, changes.Files.Count).Where(index => changes.Files[index].After is not null).ToArray();
        Stage(written);

        // Writing may have taken a while, and an editor holds no lock of ours.
        new ChangeCheck(changes, "the save began", show).Verify();
        foreach (var file in changes.Files.Where(file => file.After is null))
        {
            Naming(file, () => disk.Delete(file.Path));
        }

        _moves.Apply();
        foreach (var index in written)
        {
            Naming(changes.Files[index], () => disk.Rename(Staged(index), changes.Files[index].Path));
        }
    }

    /// <summary>Takes back as much of <see cref="Apply"/> as was done, and can itself be repeated. Returns the files that someone else has changed.</summary>
    public List<string> Revert()
    {
        for (var index = 0; index < changes.Files.Count; index++)
        {
            disk.Delete(Staged(index));
        }

        List<string> left = [];
        foreach (var (index, file) in changes.Files.Index().Where(each => each.Item.Before is null && !_moves.IsStillTaken(each.Item.Path)))
        {
            Revert(index, file, left);
        }

        _moves.Revert(left);
        foreach (var (index, file) in changes.Files.Index().Where(each => each.Item.Before is not null))
        {
            Revert(index, file, left);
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

    private void Stage(int[] written)
    {
        void Write(int index, bool flush) => Naming(changes.Files[index], () => disk.Write(Staged(index), changes.Files[index].After!, flush));

        if (written.Length < ManyFiles || !Linux.IsAvailable)
        {
            Disk.WriteMany(written, index => Write(index, flush: true));
            return;
        }

        Array.ForEach(written, index => Write(index, flush: false));
        disk.Flush(written.DistinctBy(index => Path.GetDirectoryName(changes.Files[index].Path)).Select(Staged));
    }

    private void Revert(int index, FileChange file, List<string> left)
    {
        var status = FileStatus.Of(file.Path);
        bool Holds(FileContent? content) => content?.IsIn(file.Path, status) ?? status.Kind is FileKind.Missing or FileKind.Folder;

        var onlyModeDiffers = FileContent.SameBytes(file.Before, file.After);
        if (Holds(file.Before) && (!onlyModeDiffers || status.Mode == file.Before?.Mode))
        {
            return;
        }

        if (!Holds(file.After) || RealPath.IsRedirected(file.Path))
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
            disk.Write(Staged(index), file.Before, flush: true);
            disk.Rename(Staged(index), file.Path);
        }
    }

    private string Staged(int index) => StagedBeside(changes.Files[index].Path, $"{tag}-{index}");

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
