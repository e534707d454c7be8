using System.Text;
using K4os.Compression.LZ4;
using ZstdSharp;

namespace CommandRunner.Roblox;

/// <summary>A chunk of a binary file. One that a save does not change is written as it was packed.</summary>
internal sealed class Chunk
{
    private const int HeaderSize = 16;

    // The most that each codec can expand its input.
    private const int Lz4Ratio = 255;
    private const int ZstandardRatio = 1 << 16;

    private readonly Codec _codec;
    private readonly ReadOnlyMemory<byte> _asRead;
    private readonly string _where;

    /// <summary>A new chunk.</summary>
    public Chunk(string tag, byte[] body)
        : this(tag, body, Codec.Lz4, default, "")
    {
    }

    private Chunk(string tag, byte[] body, Codec codec, ReadOnlyMemory<byte> asRead, string where) =>
        (Tag, Body, _codec, _asRead, _where) = (tag, body, codec, asRead, where);

    private enum Codec
    {
        None,
        Lz4,
        Zstandard,
    }

    public string Tag { get; }

    public byte[] Body { get; }

    /// <summary>What the chunk holds, once that is known, for messages.</summary>
    public string? Subject { get; set; }

    /// <param name="file">The whole file.</param>
    /// <param name="offset">Where the chunk starts; moved past it.</param>
    /// <param name="where">The file and the chunk's number.</param>
    /// <param name="room">How many more unpacked bytes the file may have.</param>
    public static Chunk Read(byte[] file, ref int offset, string where, long room)
    {
        var header = new ByteReader(file.AsSpan(offset), where);
        var tag = Encoding.Latin1.GetString(header.Take(4)).TrimEnd('\0');
        where = $"{where} ({string.Concat(tag.Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : '?'))}) at byte {offset}";
        var reader = new ByteReader(header.Rest, where);
        var (packedSize, size, _) = (reader.U32(), reader.U32(), reader.U32());
        var packed = reader.Take(packedSize == 0 ? size : packedSize);
        var codec = packedSize == 0 ? Codec.None : packed.StartsWith((ReadOnlySpan<byte>)[0x28, 0xB5, 0x2F, 0xFD]) ? Codec.Zstandard : Codec.Lz4;
        if (size > room)
        {
            throw reader.Damaged($"it would unpack to {size} bytes, which takes the file over the limit of {PlaceFile.MostBytes >> 30} GiB");
        }

        var body = (codec == Codec.None ? packed.ToArray() : Unpack(codec, packed, (int)size))
            ?? throw reader.Damaged($"its {packed.Length} bytes of {(codec == Codec.Lz4 ? "LZ4" : "Zstandard")} do not unpack to the {size} bytes that it states");
        var chunk = new Chunk(tag, body, codec, file.AsMemory(offset, HeaderSize + packed.Length), where);
        offset += HeaderSize + packed.Length;
        return chunk;
    }

    public ByteReader Open() => new(Body, this);

    /// <summary>This chunk if the body is the same, and otherwise one that is packed the same way.</summary>
    public Chunk With(byte[] body) => body.AsSpan().SequenceEqual(Body) ? this : new(Tag, body, _codec, default, _where);

    /// <summary>The header and the packed body, as a file holds them.</summary>
    public ReadOnlyMemory<byte> ToStored()
    {
        if (!_asRead.IsEmpty)
        {
            return _asRead;
        }

        var packed = Pack();
        return new ByteWriter().Raw(Tag.PadRight(4, '\0')).I32(packed.Length).I32(Body.Length).I32(0).Bytes(_codec == Codec.None ? Body : packed).ToArray();
    }

    public override string ToString() => Subject is null ? _where : $"{_where}, {Subject}";

    private static byte[]? Unpack(Codec codec, ReadOnlySpan<byte> packed, int size)
    {
        if (size > (long)packed.Length * (codec == Codec.Lz4 ? Lz4Ratio : ZstandardRatio))
        {
            return null;
        }

        var body = GC.AllocateUninitializedArray<byte>(size);
        if (codec == Codec.Lz4)
        {
            return size == 0 || LZ4Codec.Decode(packed, body) == size ? body : null;
        }

        try
        {
            using var decompressor = new Decompressor();
            return decompressor.Unwrap(packed, body) == size ? body : null;
        }
        catch (ZstdException)
        {
            return null;
        }
    }

    private ReadOnlySpan<byte> Pack()
    {
        if (_codec == Codec.Zstandard)
        {
            using var compressor = new Compressor();
            return compressor.Wrap(Body);
        }

        var packed = _codec == Codec.Lz4 ? new byte[LZ4Codec.MaximumOutputSize(Body.Length)] : [];
        return packed.Length == 0 ? [] : packed.AsSpan(0, LZ4Codec.Encode(Body, packed));
    }
}
