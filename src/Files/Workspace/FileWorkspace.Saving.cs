namespace CommandRunner.Files;

public sealed partial class FileWorkspace
{
    /// <inheritdoc/>
    public override bool HasChanges => Staging.GetChanges().Count > 0;

    /// <inheritdoc/>
    public override IReadOnlyList<WorkspaceChange> GetChanges()
    {
        var changes = Staging.GetChanges();
        var movedAway = changes.Select(each => each.Origin?.Path).ToHashSet();
        return
        [
            .. changes.Where(each => each.Change.After is not null || !movedAway.Contains(each.Change.Path)).Select(each =>
            {
                var (oldPath, before) = each.Origin ?? (each.Change.Path, each.Change.Before);
                var described = ChangeDescription.Of(oldPath, before, each.Change.Path, each.Change.After, () => LegacyEncoding);
                var replaces = each is { Origin: not null, Change.Before: not null } && !movedAway.Contains(each.Change.Path);
                return replaces ? described with { Summary = $"{described.Summary}, replacing a deleted file" } : described;
            }),
        ];
    }

    /// <inheritdoc/>
    public override void SaveChanges(string name) => Staging.Save(changes =>
    {
        if (changes.Length > 0)
        {
            _journalOf(Root).Save(name, changes);
        }
    });

    /// <summary>Writes every file that <c>**</c> selects, with its changes, under another folder. Other files there stay.</summary>
    /// <inheritdoc/>
    public override void SaveCopy(string path, string name)
    {
        var target = RealPath.Of(path);
        if (RealPath.Comparer.Equals(target, Root))
        {
            SaveChanges(name);
            return;
        }

        if (File.Exists(target))
        {
            throw new IOException($"{path} is a file, and a folder cannot be saved as one.");
        }

        var isInside = RealPath.IsWithin(target, Root);
        var files = Select("**").Where(file => !isInside || !RealPath.IsWithin(Folder.Full(file.Path), target)).ToArray();
        FileContent.RequireFits($"A copy of {Root}", files.Sum(file => file.State.Content?.Bytes.Length ?? new FileInfo(Folder.Full(file.Path)).Length));
        _journalOf(target).Save(name, files.Select(file =>
        {
            var copy = RealPath.Of(Path.Join(target, file.Path));
            return RealPath.IsWithin(copy, target) && (isInside || !RealPath.IsWithin(copy, Root))
                ? new FileChange(copy, FileContent.Read(copy), Staging.Read(file))
                : throw new IOException($"The copy of {file.Path} would land at {copy}, which is outside {path} or inside the workspace. No file was touched.");
        }));
    }
}
