using System.IO.Compression;
using System.Text;

namespace CommandRunner.Files;

/// <summary>A save in the journal: a header with the format version, then gzip, whose checksum finds damage. Version 2 added traits and moves.</summary>
internal static class SaveFile
{
    private const int Absent = -1;
    private const int BufferSize = 64 << 10;

    private static ReadOnlySpan<byte> FirstHeader => "CommandRunner save 1\n"u8;

    private static ReadOnlySpan<byte> Header => "CommandRunner save 2\n"u8;

    public static void Write(Stream file, ChangeSet changes)
    {
        file.Write(Header);
        var packed = new GZipStream(file, LevelFor(changes), leaveOpen: true);
        using var writer = new BinaryWriter(new BufferedStream(packed, BufferSize), Encoding.UTF8);
        WriteEach(writer, changes.Folders, writer.Write);
        WriteEach(writer, changes.Files, change =>
        {
            writer.Write(change.Path);
            Write(writer, change.Before);
            Write(writer, change.After);
        });
        WriteEach(writer, changes.Moves, move =>
        {
            writer.Write(move.From);
            writer.Write(move.To);
            writer.Write(move.Print.Length);
            writer.Write((long?)move.Print.Checksum ?? Absent);
        });
    }

    /// <exception cref="InvalidDataException">The bytes are damaged.</exception>
    public static ChangeSet Read(Stream file, long expectedSize)
    {
        var header = new byte[Header.Length];
        file.ReadExactly(header);
        var isFirstVersion = FirstHeader.SequenceEqual(header);

        // GZipStream takes a stream that is cut short for one that has ended, and then checks nothing.
        if (file.Length != expectedSize || !(isFirstVersion || Header.SequenceEqual(header)))
        {
            throw new InvalidDataException("Its length or its header is wrong.");
        }

        // The checksum comes last, and no count is trusted before it has been seen.
        using (var check = Unpack(file))
        {
            check.CopyTo(Stream.Null);
        }

        using var reader = new BinaryReader(new BufferedStream(Unpack(file), BufferSize), Encoding.UTF8);
        var folders = ReadEach(reader, reader.ReadString);
        var files = ReadEach(reader, () => new FileChange(reader.ReadString(), ReadContent(reader, isFirstVersion), ReadContent(reader, isFirstVersion)));
        var moves = isFirstVersion ? [] : ReadEach(reader, () => ReadMove(reader));
        return new(files, moves, folders);
    }

    private static GZipStream Unpack(Stream file)
    {
        file.Position = Header.Length;
        return new(file, CompressionMode.Decompress, leaveOpen: true);
    }

    /// <summary>Binary files are mostly packed already, and packing them again would take longer than the rest of the save.</summary>
    private static CompressionLevel LevelFor(ChangeSet changes)
    {
        var binaryLead = 0L;
        foreach (var change in changes.Files)
        {
            var bytes = (change.After ?? change.Before)!.Bytes.Span;
            binaryLead += bytes[..Math.Min(bytes.Length, 1024)].Contains((byte)0) ? bytes.Length : -bytes.Length;
        }

        return binaryLead > 0 ? CompressionLevel.NoCompression : CompressionLevel.Fastest;
    }

    private static void Write(BinaryWriter writer, FileContent? content)
    {
        writer.Write(content?.Bytes.Length ?? Absent);
        if (content is null)
        {
            return;
        }

        // BinaryWriter would copy a span before it passed it on.
        var bytes = System.Runtime.InteropServices.MemoryMarshal.TryGetArray(content.Bytes, out var array) ? array : content.Bytes.ToArray();
        writer.Write(bytes.Array!, bytes.Offset, bytes.Count);
        writer.Write((int?)content.Mode ?? Absent);
        Write(writer, content.Traits ?? FileTraits.None);
    }

    private static void Write(BinaryWriter writer, FileTraits traits)
    {
        writer.Write(traits.Written is not null);
        if (traits.Written is { } time)
        {
            writer.Write(time.Seconds);
            writer.Write(time.Nanoseconds);
        }

        writer.Write(traits.Owner is not null);
        if (traits.Owner is { } owner)
        {
            writer.Write(owner.User);
            writer.Write(owner.Group);
        }

        WriteEach(writer, traits.Attributes, attribute =>
        {
            writer.Write(attribute.Name);
            writer.Write(attribute.Value.Length);
            writer.Write(attribute.Value);
        });
        writer.Write((int)traits.WindowsFlags);
    }

    private static FileContent? ReadContent(BinaryReader reader, bool isFirstVersion)
    {
        var length = reader.ReadInt32();
        if (length == Absent)
        {
            return null;
        }

        var bytes = reader.ReadBytes(length);
        var mode = reader.ReadInt32();
        return new(bytes, mode == Absent ? null : (UnixFileMode)mode) { Traits = isFirstVersion ? null : ReadTraits(reader) };
    }

    private static FileTraits ReadTraits(BinaryReader reader)
    {
        FileTime? written = reader.ReadBoolean() ? new(reader.ReadInt64(), reader.ReadInt32()) : null;
        FileOwner? owner = reader.ReadBoolean() ? new(reader.ReadUInt32(), reader.ReadUInt32()) : null;
        var attributes = ReadEach(reader, () => new FileAttribute(reader.ReadString(), reader.ReadBytes(reader.ReadInt32())));
        return new(written, owner, attributes, (FileAttributes)reader.ReadInt32());
    }

    private static FileMove ReadMove(BinaryReader reader)
    {
        var (from, to) = (reader.ReadString(), reader.ReadString());
        var (length, checksum) = (reader.ReadInt64(), reader.ReadInt64());
        return new(from, to, new(length, checksum == Absent ? null : (uint)checksum));
    }

    private static void WriteEach<T>(BinaryWriter writer, IReadOnlyList<T> items, Action<T> write)
    {
        writer.Write(items.Count);
        foreach (var item in items)
        {
            write(item);
        }
    }

    private static T[] ReadEach<T>(BinaryReader reader, Func<T> read) => [.. Enumerable.Range(0, reader.ReadInt32()).Select(_ => read())];
}
