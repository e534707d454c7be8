namespace CommandRunner.Files;

/// <summary>
/// Renames files so that a later process can always take it back. A file whose path another will get is first parked under a
/// name of ours. Then a mark is written: before it, whatever lies at such a path is the old file, and after it, the new one.
/// </summary>
internal sealed class MoveSwap(Disk disk, ChangeSet changes, string tag, string mark, Func<string, string> show)
{
    private readonly HashSet<string> _targets = changes.Moves.Count == 0 ? [] : changes.Targets.ToHashSet(RealPath.Comparer);
    private readonly HashSet<string> _sources = changes.Moves.Select(move => move.From).ToHashSet(RealPath.Comparer);

    private bool IsMarked => File.Exists(mark);

    /// <summary>Whether the file at a path is one that has yet to move away.</summary>
    public bool IsStillTaken(string path) => _sources.Contains(path) && !IsMarked;

    public void Apply()
    {
        if (changes.Moves.Count == 0)
        {
            return;
        }

        foreach (var (index, move) in changes.Moves.Index().Where(each => IsInTheWay(each.Item)))
        {
            Move(move, move.From, Parked(index));
        }

        disk.Write(mark, _ => { });
        foreach (var (index, move) in changes.Moves.Index())
        {
            Move(move, Start(index), move.To);
        }
    }

    /// <summary>Takes back as much as was done, and can itself be repeated. Adds the files that it cannot put back.</summary>
    public void Revert(List<string> left)
    {
        if (IsMarked)
        {
            foreach (var (index, move) in changes.Moves.Index())
            {
                Recall(move, Start(index), left);
            }

            disk.Delete(mark);
        }

        foreach (var (index, move) in changes.Moves.Index().Where(each => File.Exists(Parked(each.Index))))
        {
            // Someone has put another file there since, and a name of ours would hide this one.
            var place = Path.Exists(move.From) ? $"{move.From}.recovered-{tag}" : move.From;
            disk.Move(Parked(index), place);
            if (place != move.From)
            {
                left.Add(show(place));
            }
        }
    }

    private void Recall(FileMove move, string start, List<string> left)
    {
        var status = FileStatus.Of(move.To);
        if (status.Kind == FileKind.Missing)
        {
            return;
        }

        if (Path.Exists(start) || status.Kind is FileKind.Folder or FileKind.Link || RealPath.IsRedirected(start) || RealPath.IsRedirected(move.To))
        {
            left.Add(show(move.To));
            return;
        }

        disk.CreateFolder(Path.GetDirectoryName(start)!);
        disk.Move(move.To, start);
    }

    private bool IsInTheWay(FileMove move) => _targets.Contains(move.From);

    /// <summary>Where a file lies when the mark is written.</summary>
    private string Start(int index) => IsInTheWay(changes.Moves[index]) ? Parked(index) : changes.Moves[index].From;

    private string Parked(int index) => FileSwap.StagedBeside(changes.Moves[index].From, $"{tag}-moving-{index}");

    private void Move(FileMove move, string from, string to)
    {
        try
        {
            disk.Move(from, to);
        }
        catch (Exception error) when (Disk.IsFailure(error))
        {
            throw new IOException($"{show(move.From)} could not be moved to {show(move.To)}: {error.Message}", error);
        }
    }
}
