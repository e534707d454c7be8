namespace CommandRunner.Files;

/// <summary>Where a file is and what it holds. Content is null until it is read.</summary>
internal sealed record FileState(string Path, FileContent? Content, bool IsDeleted = false);

/// <summary>The edits that lie over a folder in memory. Commands may edit from several threads.</summary>
internal sealed class Staging(RootFolder root, FileWorkspace workspace)
{
    private readonly Lock _lock = new();

    /// <summary>Who is at each path that has been looked at; null where a file has gone.</summary>
    private readonly Dictionary<string, FileEntry?> _occupants = new(RealPath.Comparer);

    /// <summary>What the disk held at each path when it was read or last saved, and who was there.</summary>
    private readonly Dictionary<string, (FileContent? Content, FileEntry? Owner)> _saved = new(StringComparer.Ordinal);

    /// <summary>For each folder, the files put somewhere under it, which the disk may not know.</summary>
    private readonly Dictionary<string, HashSet<string>> _placed = new(RealPath.Comparer);

    public FileEntry? Find(string path)
    {
        lock (_lock)
        {
            return _occupants.TryGetValue(path, out var known) ? known
                : File.Exists(root.Full(path)) ? _occupants[path] = new FileEntry(workspace, new(path, null))
                : null;
        }
    }

    public bool IsFolder(string path)
    {
        lock (_lock)
        {
            return _placed.GetValueOrDefault(path)?.Count > 0 || Directory.Exists(root.Full(path));
        }
    }

    /// <summary>A folder's content as it will be after a save, in name order.</summary>
    public List<(string Name, bool IsFolder)> List(string folder)
    {
        lock (_lock)
        {
            var onDisk = root.List(folder).Where(item => !_occupants.TryGetValue(RootFolder.Join(folder, item.Name), out var known) || known is not null);
            var placed = (_placed.GetValueOrDefault(folder) ?? [])
                .Select(path => path[(folder.Length == 0 ? 0 : folder.Length + 1)..].Split('/', 2))
                .Select(parts => (Name: parts[0], IsFolder: parts.Length > 1));
            return [.. placed.UnionBy(onDisk, item => item.Name, RealPath.Comparer).OrderBy(item => item.Name, StringComparer.Ordinal)];
        }
    }

    public FileContent Read(FileEntry file)
    {
        lock (_lock)
        {
            var state = file.State;
            if (state is { IsDeleted: false, Content: null })
            {
                var content = FileContent.Read(root.Full(state.Path)) ?? throw new FileNotFoundException($"{state.Path} is no longer on the disk.");
                _saved[state.Path] = (content, file);
                file.State = state with { Content = content };
            }

            return state.IsDeleted ? throw new FileNotFoundException($"{state.Path} has been deleted.") : file.State.Content!;
        }
    }

    public FileEntry Create(string path, byte[] bytes)
    {
        lock (_lock)
        {
            var file = new FileEntry(workspace, new(path, new(bytes, null), IsDeleted: true));
            Claim(path, file);
            Record(file, file.State with { IsDeleted = false });
            return file;
        }
    }

    public void Edit(FileEntry file, Func<FileState, FileState> edit)
    {
        lock (_lock)
        {
            var content = Read(file);
            var next = edit(file.State);
            if (next.Path != file.State.Path)
            {
                Claim(next.Path, file);
            }
            else if (!next.IsDeleted && FileContent.SameBytes(content, next.Content))
            {
                return;
            }

            Record(file, next);
        }
    }

    /// <summary>Each path that differs from the disk, in order, with the path that its file had there if it was moved.</summary>
    public List<(FileChange Change, (string Path, FileContent? Content)? Origin)> GetChanges()
    {
        lock (_lock)
        {
            var origins = _saved.Where(saved => saved.Value.Owner is not null).ToDictionary(saved => saved.Value.Owner!, saved => (saved.Key, saved.Value.Content));
            List<(FileChange, (string, FileContent?)?)> changes = [];
            foreach (var (path, saved) in _saved.OrderBy(saved => saved.Key, StringComparer.Ordinal))
            {
                var file = OccupantOf(path);
                if (new FileChange(path, saved.Content, file?.State.Content) is { Differs: true } change)
                {
                    changes.Add((change, file is not null && origins.TryGetValue(file, out var origin) && origin.Key != path ? origin : null));
                }
            }

            return changes;
        }
    }

    /// <summary>Passes the changes, by full path, to what writes them, and takes them as saved unless that throws.</summary>
    public void Save(Action<FileChange[]> write)
    {
        lock (_lock)
        {
            write([.. GetChanges().Select(each => each.Change with { Path = root.Full(each.Change.Path) })]);
            foreach (var path in _saved.Keys.ToArray())
            {
                _saved[path] = (OccupantOf(path)?.State.Content, OccupantOf(path));
            }
        }
    }

    /// <summary>Where names ignore case, a file renamed to another case is still found under the old spelling.</summary>
    private FileEntry? OccupantOf(string path) => _occupants.GetValueOrDefault(path) is { } file && file.State.Path == path ? file : null;

    private void Claim(string path, FileEntry file)
    {
        FileEntry? FileAt(string place) => _occupants.TryGetValue(place, out var known) && known is null ? _saved.GetValueOrDefault(place).Owner : Find(place);

        var problem = IsFolder(path) ? "it is a folder"
            : Find(path) is { } other && other != file ? "it already exists"
            : RootFolder.FoldersAbove(path).FirstOrDefault(folder => FileAt(folder) is not null) is { } blocker ? $"{blocker} is a file, not a folder"
            : null;
        if (problem is not null)
        {
            throw new IOException($"Cannot {(file.State.IsDeleted ? "create" : $"move {file.Path} to")} {(path.Length == 0 ? "." : path)}: {problem}.");
        }

        _saved.TryAdd(path, default);
    }

    private void Record(FileEntry file, FileState next)
    {
        UndoScope.Record(file, file.State, next, Set);
        Set(file, next);
    }

    private void Set(FileEntry file, FileState next)
    {
        lock (_lock)
        {
            if (!file.State.IsDeleted && OccupantOf(file.State.Path) == file)
            {
                Place(file.State.Path, null);
            }

            file.State = next;
            if (!next.IsDeleted)
            {
                Place(next.Path, file);
            }
        }
    }

    private void Place(string path, FileEntry? file)
    {
        _occupants[path] = file;
        foreach (var folder in RootFolder.FoldersAbove(path).Append(""))
        {
            var paths = _placed.GetValueOrDefault(folder) ?? (_placed[folder] = new(StringComparer.Ordinal));
            _ = file is null ? paths.Remove(path) : paths.Add(path);
        }
    }
}
