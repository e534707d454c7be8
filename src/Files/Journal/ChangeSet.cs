using System.IO.Compression;
using System.Text;

namespace CommandRunner.Files;

/// <summary>Everything one save does: its files, and the folders that it creates for them, outermost first.</summary>
internal sealed record ChangeSet(IReadOnlyList<FileChange> Files, IReadOnlyList<string> Folders)
{
    private const int NoFile = -1;
    private const int NoMode = -1;

    private static ReadOnlySpan<byte> Header => "CommandRunner save 1\n"u8;

    public ChangeSet Reversed() => this with { Files = [.. Files.Select(file => file.Reversed())] };

    /// <summary>A header with the format version, then gzip, whose checksum finds damage.</summary>
    public ReadOnlyMemory<byte> Encode()
    {
        // Binary files are mostly packed already, and packing them again would take longer than the rest of the save.
        var contents = Files.SelectMany(file => new[] { file.Before, file.After }).OfType<FileContent>().Select(content => content.Bytes).ToList();
        var binary = contents.Where(bytes => bytes.AsSpan(0, Math.Min(bytes.Length, 1024)).Contains((byte)0)).Sum(bytes => (long)bytes.Length);
        var level = binary * 2 > contents.Sum(bytes => (long)bytes.Length) ? CompressionLevel.NoCompression : CompressionLevel.Fastest;
        var encoded = new MemoryStream(level == CompressionLevel.NoCompression ? (int)Math.Min(binary + 4096, 1 << 28) : 0);
        encoded.Write(Header);
        using (var writer = new BinaryWriter(new BufferedStream(new GZipStream(encoded, level, leaveOpen: true)), Encoding.UTF8))
        {
            writer.Write(Folders.Count);
            foreach (var folder in Folders)
            {
                writer.Write(folder);
            }

            writer.Write(Files.Count);
            foreach (var file in Files)
            {
                writer.Write(file.Path);
                Write(writer, file.Before);
                Write(writer, file.After);
            }
        }

        return encoded.GetBuffer().AsMemory(0, (int)encoded.Length);
    }

    /// <exception cref="InvalidDataException">The bytes are damaged.</exception>
    public static ChangeSet Decode(byte[] encoded, long expectedSize)
    {
        // GZipStream takes a stream that is cut short for one that has ended, and then checks nothing.
        if (encoded.Length != expectedSize || !encoded.AsSpan().StartsWith(Header))
        {
            throw new InvalidDataException("Its length or its header is wrong.");
        }

        GZipStream Unpack() => new(new MemoryStream(encoded, Header.Length, encoded.Length - Header.Length), CompressionMode.Decompress);

        // The checksum comes last, and no count is trusted before it has been seen.
        using (var check = Unpack())
        {
            check.CopyTo(Stream.Null);
        }

        using var reader = new BinaryReader(new BufferedStream(Unpack()), Encoding.UTF8);
        var folders = Enumerable.Range(0, reader.ReadInt32()).Select(_ => reader.ReadString()).ToArray();
        var files = Enumerable.Range(0, reader.ReadInt32()).Select(_ => new FileChange(reader.ReadString(), Read(reader), Read(reader))).ToArray();
        return new(files, folders);
    }

    private static void Write(BinaryWriter writer, FileContent? content)
    {
        writer.Write(content?.Bytes.Length ?? NoFile);
        if (content is not null)
        {
            writer.Write(content.Bytes);
            writer.Write((int?)content.Mode ?? NoMode);
        }
    }

    private static FileContent? Read(BinaryReader reader) =>
        reader.ReadInt32() is var length and not NoFile
            ? new(reader.ReadBytes(length), reader.ReadInt32() is var mode and not NoMode ? (UnixFileMode)mode : null)
            : null;
}
