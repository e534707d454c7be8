using System.Text;
using K4os.Compression.LZ4;

namespace CommandRunner.Roblox.Tests;

public enum Packing
{
    None,
    Lz4,
    Zstandard,
}

/// <summary>Builds and unpacks binary files with none of the product's code, so that the two can be compared.</summary>
internal sealed class RawFile
{
    private readonly List<(string Tag, byte[] Body)> _chunks = [];
    private int _instances;

    public static byte[] U32(int value) => BitConverter.GetBytes(value);

    public static byte[] Str(string text) => [.. U32(Encoding.UTF8.GetByteCount(text)), .. Encoding.UTF8.GetBytes(text)];

    public static byte[] Strings(params string[] texts) => [.. texts.SelectMany(Str)];

    public static byte[] Floats(params float[] values) => [.. values.SelectMany(BitConverter.GetBytes)];

    public static byte[] U(params uint[] values) => [.. Enumerable.Range(0, 4).SelectMany(plane => values.Select(value => (byte)(value >> (24 - (8 * plane)))))];

    public static byte[] I(params int[] values) => U([.. values.Select(value => (uint)((value << 1) ^ (value >> 31)))]);

    public static byte[] F(params float[] values) => U([.. values.Select(value => uint.RotateLeft(BitConverter.SingleToUInt32Bits(value), 1))]);

    public static byte[] R(params int[] values) => I([.. values.Select((value, i) => value - (i == 0 ? 0 : values[i - 1]))]);

    /// <summary>Each chunk as a label, such as "PROP Part.Name", and its unpacked body in hexadecimal.</summary>
    public static List<(string Label, string Body)> Unpack(byte[] file)
    {
        var (chunks, classes) = (new List<(string, string)>(), new Dictionary<int, string>());
        for (var at = 32; at < file.Length;)
        {
            var (tag, packedSize, size) = (Encoding.ASCII.GetString(file, at, 4).TrimEnd('\0'), BitConverter.ToInt32(file, at + 4), BitConverter.ToInt32(file, at + 8));
            var packed = file.AsSpan(at + 16, packedSize == 0 ? size : packedSize);
            var body = packedSize == 0 ? packed.ToArray() : new byte[size];
            using var zstandard = new ZstdSharp.Decompressor();
            Assert.Equal(size, packedSize == 0 ? size : packed[0] == 0x28 && packed[1] == 0xB5 ? zstandard.Unwrap(packed, body) : LZ4Codec.Decode(packed, body));
            var name = tag is "INST" or "PROP" ? Encoding.UTF8.GetString(body, 8, BitConverter.ToInt32(body, 4)) : null;
            var label = tag == "INST" ? $"INST {classes[BitConverter.ToInt32(body)] = name!}" : tag == "PROP" ? $"PROP {classes[BitConverter.ToInt32(body)]}.{name}" : tag;
            chunks.Add((label, Convert.ToHexString(body)));
            at += 16 + packed.Length;
        }

        return chunks;
    }

    /// <summary>The labels of the chunks that are new or different, then of those that are gone.</summary>
    public static string[] Differences(byte[] before, byte[] after) =>
        [.. Unpack(after).Except(Unpack(before)).Select(chunk => chunk.Label), .. Unpack(before).ExceptBy(Unpack(after).Select(chunk => chunk.Label), chunk => chunk.Label).Select(chunk => $"-{chunk.Label}")];

    public RawFile Chunk(string tag, params byte[] body)
    {
        _chunks.Add((tag, body));
        return this;
    }

    public RawFile Class(int id, string name, params int[] referents)
    {
        _instances += referents.Length;
        var isService = name == "Workspace";
        return Chunk("INST", [.. U32(id), .. Str(name), isService ? (byte)1 : (byte)0, .. U32(referents.Length), .. R(referents), .. isService ? [1] : Array.Empty<byte>()]);
    }

    public RawFile Column(int id, string name, byte type, params byte[] values) => Chunk("PROP", [.. U32(id), .. Str(name), type, .. values]);

    public RawFile Parents(int[] children, int[] parents) => Chunk("PRNT", [0, .. U32(children.Length), .. R(children), .. R(parents)]);

    public byte[] ToBytes(Packing packing = Packing.Lz4) =>
    [
        .. "<roblox!"u8, 0x89, 0xFF, 0x0D, 0x0A, 0x1A, 0x0A, 0, 0, .. U32(_chunks.Count(chunk => chunk.Tag == "INST")), .. U32(_instances), .. new byte[8],
        .. _chunks.SelectMany(chunk => Frame(chunk.Tag, chunk.Body, packing)), .. Frame("END", [.. "</roblox>"u8], Packing.None),
    ];

    private static byte[] Frame(string tag, byte[] body, Packing packing)
    {
        using var zstandard = new ZstdSharp.Compressor();
        var buffer = new byte[LZ4Codec.MaximumOutputSize(body.Length)];
        var packed = packing == Packing.None ? body : packing == Packing.Lz4 ? buffer[..LZ4Codec.Encode(body, buffer)] : zstandard.Wrap(body).ToArray();
        return [.. Encoding.ASCII.GetBytes(tag.PadRight(4, '\0')), .. U32(packing == Packing.None ? 0 : packed.Length), .. U32(body.Length), .. U32(0), .. packed];
    }
}
