namespace CommandRunner.Files;

/// <summary>How the staged files differ from the disk, by their paths from the root.</summary>
internal sealed class StagedChanges
{
    private readonly Dictionary<string, FileChange> _files = new(StringComparer.Ordinal);

    /// <summary>For each file that was both moved and edited, by its new path: where it was, and what it held.</summary>
    private readonly Dictionary<string, (string Path, FileContent Content)> _origins = new(StringComparer.Ordinal);

    public StagedChanges(IEnumerable<FileEntry> touched)
    {
        foreach (var file in touched)
        {
            Add(file);
        }

        Files = [.. _files.Values.Where(change => change.Differs).OrderBy(change => change.Path, StringComparer.Ordinal)];
        Moves.Sort((one, other) => string.CompareOrdinal(one.To, other.To));
    }

    public List<FileChange> Files { get; }

    /// <summary>The files that only move, with their content if it was read.</summary>
    public List<(string From, string To, FileContent? Content)> Moves { get; } = [];

    public bool IsEmpty => Files.Count == 0 && Moves.Count == 0;

    /// <summary>One line for each file that a user would say has changed, in path order.</summary>
    public List<WorkspaceChange> Describe(Func<System.Text.Encoding> legacy)
    {
        var movedAway = _origins.Values.Select(origin => origin.Path).ToHashSet();
        var movedIn = Moves.Select(move => move.To).ToHashSet();
        WorkspaceChange NoteReplacing(WorkspaceChange moved) =>
            _files.GetValueOrDefault(moved.Target)?.Before is not null && !movedAway.Contains(moved.Target)
                ? moved with { Summary = $"{moved.Summary}, replacing a deleted file" }
                : moved;

        var described = Moves.ConvertAll(move => NoteReplacing(ChangeDescription.OfMove(move.From, move.To)));
        foreach (var (path, before, after) in Files)
        {
            if (_origins.TryGetValue(path, out var origin))
            {
                described.Add(NoteReplacing(ChangeDescription.Of(origin.Path, origin.Content, path, after, legacy)));
            }
            else if (after is not null || !(movedAway.Contains(path) || movedIn.Contains(path)))
            {
                described.Add(ChangeDescription.Of(path, before, path, after, legacy));
            }
        }

        return [.. described.OrderBy(change => change.Target, StringComparer.Ordinal)];
    }

    private void Add(FileEntry file)
    {
        var (saved, now) = (file.Saved, file.State);
        var (before, after) = (saved.Content ?? file.Original, now.Content ?? file.Original);
        var isOnBothSides = !saved.IsDeleted && !now.IsDeleted;
        if (isOnBothSides && FileContent.SameBytes(before, after))
        {
            if (saved.Path != now.Path)
            {
                Moves.Add((saved.Path, now.Path, before));
            }

            return;
        }

        if (!saved.IsDeleted)
        {
            _files[saved.Path] = ChangeAt(saved.Path) with { Before = before };
        }

        if (!now.IsDeleted)
        {
            _files[now.Path] = ChangeAt(now.Path) with { After = after };
        }

        if (isOnBothSides && saved.Path != now.Path)
        {
            _origins[now.Path] = (saved.Path, before!);
        }
    }

    private FileChange ChangeAt(string path) => _files.GetValueOrDefault(path) ?? new(path, null, null);
}
