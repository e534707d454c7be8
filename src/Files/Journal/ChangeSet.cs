using System.Numerics;

namespace CommandRunner.Files;

/// <summary>Everything one save does.</summary>
/// <param name="Files">What it creates, edits and deletes. A file that only moves is no part of these, so a path can be in both lists.</param>
/// <param name="Moves">The files that only change their paths.</param>
/// <param name="Folders">The folders that it creates for them, outermost first.</param>
internal sealed record ChangeSet(IReadOnlyList<FileChange> Files, IReadOnlyList<FileMove> Moves, IReadOnlyList<string> Folders)
{
    public int Count => Files.Count + Moves.Count;

    /// <summary>The paths that get a file.</summary>
    public IEnumerable<string> Targets => Files.Where(file => file.After is not null).Select(file => file.Path).Concat(Moves.Select(move => move.To));

    public ChangeSet Reversed() => new([.. Files.Select(file => file.Reversed())], [.. Moves.Select(move => move.Reversed())], Folders);

    /// <summary>The folders that must be created, outermost first.</summary>
    public string[] MissingFolders()
    {
        var missing = new SortedSet<string>(StringComparer.Ordinal);
        foreach (var parent in Targets.Select(Path.GetDirectoryName).Distinct())
        {
            var folder = parent;
            while (folder is not null && !Directory.Exists(folder) && missing.Add(folder))
            {
                folder = Path.GetDirectoryName(folder);
            }
        }

        return [.. missing];
    }
}

/// <summary>One file before and after a save, by its real path. Null stands for no file.</summary>
internal sealed record FileChange(string Path, FileContent? Before, FileContent? After)
{
    public bool Differs => !FileContent.SameBytes(Before, After) || (Before?.Mode is { } mode && After?.Mode is { } newMode && mode != newMode);

    public FileChange Reversed() => new(Path, After, Before);
}

/// <summary>A file that is renamed, by its real paths. Its bytes are not kept, only enough to tell it from another file.</summary>
internal sealed record FileMove(string From, string To, Fingerprint Print)
{
    public FileMove Reversed() => new(To, From, Print);
}

/// <summary>A file's length, and a checksum of its start, which is null if the file may not be read.</summary>
internal sealed record Fingerprint(long Length, uint? Checksum)
{
    private const int CheckedBytes = 64 << 10;

    public static Fingerprint Of(ReadOnlySpan<byte> bytes) => new(bytes.Length, ChecksumOf(bytes[..Math.Min(bytes.Length, CheckedBytes)]));

    public static Fingerprint Of(string path, FileStatus status)
    {
        try
        {
            return new(status.Length, ChecksumOf(status.Length == 0 ? [] : FileContent.ReadStart(path, CheckedBytes)));
        }
        catch (Exception error) when (Disk.IsFailure(error))
        {
            return new(status.Length, null);
        }
    }

    public bool Fits(Fingerprint other) => Length == other.Length && (Checksum is null || other.Checksum is null || Checksum == other.Checksum);

    private static uint ChecksumOf(ReadOnlySpan<byte> bytes)
    {
        var checksum = uint.MaxValue;
        foreach (var each in bytes)
        {
            checksum = BitOperations.Crc32C(checksum, each);
        }

        return checksum;
    }
}
