namespace CommandRunner.Files;

/// <summary>Holds changes against the disk, and refuses them if a file is not as they expect it.</summary>
/// <param name="changes">What is to be done.</param>
/// <param name="since">When the files were as expected, for messages.</param>
/// <param name="show">Names a file in messages.</param>
internal sealed class ChangeCheck(ChangeSet changes, string since, Func<string, string> show)
{
    private readonly Dictionary<string, bool> _redirectedFolders = [];

    /// <summary>Where names ignore case, renaming a.txt to A.txt finds the file itself under its new name.</summary>
    private readonly HashSet<string> _vacated = changes.Files.Where(file => file.After is null).Select(file => file.Path)
        .Concat(changes.Moves.Select(move => move.From))
        .ToHashSet(RealPath.Comparer);

    public void Verify()
    {
        VerifyMoves();
        foreach (var file in changes.Files)
        {
            Present(file);
        }
    }

    /// <summary>Verifies the changes, and returns them with the modes and traits that the files have now, which an edit keeps.</summary>
    public ChangeSet Complete()
    {
        VerifyMoves();
        return changes with { Files = [.. changes.Files.Select(Complete)] };
    }

    private FileChange Complete(FileChange file)
    {
        if (Present(file) is not { } present)
        {
            return file;
        }

        var traits = FileTraits.Of(file.Path, present.Status!);
        return new(file.Path, present with { Traits = traits }, file.After is null ? null : Inherit(file, present.Mode, traits));
    }

    /// <summary>What the step does not itself change stays as the user has set it since.</summary>
    private static FileContent Inherit(FileChange file, UnixFileMode? mode, FileTraits traits)
    {
        var after = file.After!;
        var keepsMode = after.Mode is null || after.Mode == file.Before!.Mode;
        var keepsTraits = after.Traits is null || after.Traits.IsSameButForTime(file.Before!.Traits ?? traits);
        var inherited = keepsTraits ? traits.ForEdit() with { Written = after.Traits?.Written } : after.Traits;
        return after with { Mode = keepsMode ? mode : after.Mode, Traits = inherited };
    }

    private FileContent? Present(FileChange file)
    {
        var status = StatusOf(file.Path);
        if (file.Before is null)
        {
            RequireFree(file.Path, status);
            return null;
        }

        RequireThere(file.Path, status);
        return file.Before.IsIn(file.Path, status)
            ? new(file.Before.Bytes, status.Mode) { Status = status }
            : throw Refusal(file.Path, $"has changed since {since}");
    }

    private void VerifyMoves()
    {
        foreach (var move in changes.Moves)
        {
            var status = StatusOf(move.From);
            RequireThere(move.From, status);
            if (!move.Print.Fits(Fingerprint.Of(move.From, status)))
            {
                throw Refusal(move.From, $"has changed since {since}");
            }

            RequireFree(move.To, StatusOf(move.To));
        }
    }

    private void RequireThere(string path, FileStatus status)
    {
        if (status.Kind == FileKind.Missing)
        {
            throw Refusal(path, $"has been deleted since {since}");
        }
    }

    private void RequireFree(string path, FileStatus status)
    {
        if (status.Kind != FileKind.Missing && !_vacated.Contains(path))
        {
            throw Refusal(path, $"has been created since {since}");
        }
    }

    private FileStatus StatusOf(string path)
    {
        var status = FileStatus.Of(path);
        if (status.Kind == FileKind.Link || IsRedirected(Path.GetDirectoryName(path) ?? path))
        {
            throw Refusal(path, "is now reached through a link");
        }

        return status.Kind == FileKind.Folder ? throw Refusal(path, "is a folder") : status;
    }

    private bool IsRedirected(string folder)
    {
        if (!_redirectedFolders.TryGetValue(folder, out var isRedirected))
        {
            _redirectedFolders[folder] = isRedirected = RealPath.IsRedirected(folder);
        }

        return isRedirected;
    }

    private IOException Refusal(string path, string problem) => new($"{show(path)} {problem}. No file was touched.");
}
