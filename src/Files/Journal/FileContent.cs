namespace CommandRunner.Files;

/// <summary>What a file holds. The bytes are never changed in place.</summary>
/// <param name="Bytes">Its content.</param>
/// <param name="Mode">Its permissions; null on Windows, and for a new file, which gets the user's default.</param>
internal sealed record FileContent(byte[] Bytes, UnixFileMode? Mode)
{
    /// <summary>Edits are staged in memory, so a file has to fit there.</summary>
    public const long MostBytes = 1L << 30;

    /// <summary>Null if there is no such file.</summary>
    /// <param name="path">The file.</param>
    /// <param name="likely">What it is expected to hold. If it does, those bytes are shared, so that checking a file takes no second copy of it.</param>
    public static FileContent? Read(string path, FileContent? likely = null)
    {
        var file = new FileInfo(path);
        if (!file.Exists)
        {
            return null;
        }

        RequireFits(path, file.Length);

        // Pipes and devices report no length, and opening one may block for good.
        var bytes = file.Length == 0 ? [] : likely?.Bytes.Length == file.Length && Holds(path, likely.Bytes) ? likely.Bytes : File.ReadAllBytes(path);
        return new(bytes, OperatingSystem.IsWindows() ? null : file.UnixFileMode);
    }

    public static void RequireFits(string what, long length)
    {
        if (length > MostBytes)
        {
            throw new IOException($"{what} is too large: it has {length >> 20} MiB, and the limit is {MostBytes >> 20} MiB.");
        }
    }

    public static bool SameBytes(FileContent? one, FileContent? other) =>
        one is null || other is null ? one is null && other is null : one.Bytes.AsSpan().SequenceEqual(other.Bytes);

    private static bool Holds(string path, ReadOnlySpan<byte> expected)
    {
        using var file = File.OpenHandle(path);
        Span<byte> buffer = stackalloc byte[32 << 10];
        for (var offset = 0; ;)
        {
            var piece = buffer[..RandomAccess.Read(file, buffer, offset)];
            if (piece.IsEmpty || !expected[offset..].StartsWith(piece))
            {
                return piece.IsEmpty && offset == expected.Length;
            }

            offset += piece.Length;
        }
    }
}

/// <summary>One file before and after a save, by its real path. Null stands for no file.</summary>
internal sealed record FileChange(string Path, FileContent? Before, FileContent? After)
{
    public bool Differs => !FileContent.SameBytes(Before, After) || (Before?.Mode is { } mode && After?.Mode is { } newMode && mode != newMode);

    public FileChange Reversed() => new(Path, After, Before);
}
