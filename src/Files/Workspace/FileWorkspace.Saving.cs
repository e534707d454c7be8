namespace CommandRunner.Files;

public sealed partial class FileWorkspace
{
    /// <inheritdoc/>
    public override bool HasChanges => !Staging.GetChanges().IsEmpty;

    /// <inheritdoc/>
    public override IReadOnlyList<WorkspaceChange> GetChanges() => Staging.GetChanges().Describe(() => LegacyEncoding);

    /// <inheritdoc/>
    public override void SaveChanges(string name) => Staging.Save(changes =>
    {
        if (!changes.IsEmpty)
        {
            var files = changes.Files.Select(change => change with { Path = Folder.Full(change.Path) });
            var moves = changes.Moves.Select(move => MoveOf(Folder.Full(move.From), Folder.Full(move.To), move.Content));
            _journalOf(Root).Save(name, files, moves);
        }
    });

    /// <summary>Writes every file that <c>**</c> selects, with its changes, under another folder. Other files there stay.</summary>
    /// <inheritdoc/>
    public override void SaveCopy(string path, string name)
    {
        if (IsRoot(path))
        {
            SaveChanges(name);
            return;
        }

        _journalOf(RealPath.Of(path)).Save(name, PlanCopy(path), []);
    }

    internal bool IsRoot(string path) => RealPath.Comparer.Equals(RealPath.Of(path), Root);

    /// <summary>Each file that <see cref="SaveCopy"/> would write, under the path as given.</summary>
    internal List<WorkspaceChange> PreviewCopy(string path)
    {
        var target = RealPath.Of(path);
        return [.. PlanCopy(path).Where(copy => copy.Differs).Select(copy =>
        {
            var shown = Path.Join(path, RealPath.Relative(target, copy.Path)).Replace(Path.DirectorySeparatorChar, '/');
            return copy.Before is null
                ? new WorkspaceChange(shown, "created")
                : ChangeDescription.Of(shown, copy.Before, shown, copy.After, () => LegacyEncoding) with { Summary = "overwritten" };
        })];
    }

    private static FileMove MoveOf(string from, string to, FileContent? content) =>
        new(from, to, content is null ? Fingerprint.Of(from, FileStatus.Of(from)) : Fingerprint.Of(content.Bytes.Span));

    /// <summary>What is wrong with the target is thrown at once. The files there are read when the result is enumerated.</summary>
    private IEnumerable<FileChange> PlanCopy(string path)
    {
        var target = RealPath.Of(path);
        if (File.Exists(target))
        {
            throw new IOException($"{path} is a file, and a folder cannot be saved as one.");
        }

        var isInside = RealPath.IsWithin(target, Root);
        var files = Select("**")
            .Where(file => !isInside || !RealPath.IsWithin(Folder.Full(file.Path), target))
            .Where(file => !HasListener || file.CanRead)
            .ToArray();
        FileContent.RequireFits($"A copy of {Root}", files.Sum(file => file.Length));
        return files.Select(file =>
        {
            var copy = RealPath.Of(Path.Join(target, file.Path));
            if (!RealPath.IsWithin(copy, target) || (!isInside && RealPath.IsWithin(copy, Root)))
            {
                throw new IOException($"The copy of {file.Path} would land at {copy}, which is outside {path} or inside the workspace. No file was touched.");
            }

            if (Directory.Exists(copy))
            {
                throw new IOException($"The copy of {file.Path} would land at {copy}, which is a folder. No file was touched.");
            }

            var content = Staging.Read(file);
            return new FileChange(copy, FileContent.Read(copy), new(content.Bytes, content.Mode));
        });
    }
}
