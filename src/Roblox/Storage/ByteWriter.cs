using System.Buffers;
using System.Buffers.Binary;
using System.Numerics;
using System.Text;

namespace CommandRunner.Roblox;

/// <summary>Writes what <see cref="ByteReader"/> reads. Calls can be chained.</summary>
internal sealed class ByteWriter(int capacity = 64)
{
    private readonly ArrayBufferWriter<byte> _buffer = new(Math.Max(capacity, 1));

    public ReadOnlySpan<byte> Written => _buffer.WrittenSpan;

    public byte[] ToArray() => Written.ToArray();

    /// <summary>Room for bytes that the caller fills in.</summary>
    public Span<byte> Reserve(int count)
    {
        var room = _buffer.GetSpan(count)[..count];
        _buffer.Advance(count);
        return room;
    }

    public ByteWriter Bytes(ReadOnlySpan<byte> bytes)
    {
        bytes.CopyTo(Reserve(bytes.Length));
        return this;
    }

    public ByteWriter U8(int value) => Bytes([(byte)value]);

    public ByteWriter I16(int value) => U8(value).U8(value >> 8);

    public ByteWriter I32(int value)
    {
        BinaryPrimitives.WriteInt32LittleEndian(Reserve(4), value);
        return this;
    }

    public ByteWriter F32(params ReadOnlySpan<float> values)
    {
        foreach (var value in values)
        {
            I32(BitConverter.SingleToInt32Bits(value));
        }

        return this;
    }

    public ByteWriter F64(double value)
    {
        BinaryPrimitives.WriteDoubleLittleEndian(Reserve(8), value);
        return this;
    }

    public ByteWriter Str(ReadOnlySpan<byte> bytes) => I32(bytes.Length).Bytes(bytes);

    public ByteWriter Text(string text) => Str(Encoding.UTF8.GetBytes(text));

    /// <summary>Text with no length before it.</summary>
    public ByteWriter Raw(string text) => Bytes(Encoding.UTF8.GetBytes(text));

    public ByteWriter PlaneU32(uint value) => I32((int)BinaryPrimitives.ReverseEndianness(value));

    public ByteWriter PlaneU64(ulong value) => PlaneU32((uint)(value >> 32)).PlaneU32((uint)value);

    public ByteWriter PlaneI32(int value) => PlaneU32((uint)((value << 1) ^ (value >> 31)));

    public ByteWriter PlaneI64(long value) => PlaneU64((ulong)((value << 1) ^ (value >> 63)));

    public ByteWriter PlaneF32(params ReadOnlySpan<float> values)
    {
        foreach (var value in values)
        {
            PlaneU32(BitOperations.RotateLeft(BitConverter.SingleToUInt32Bits(value), 1));
        }

        return this;
    }

    public ByteWriter Integers(IReadOnlyList<int> numbers)
    {
        var count = numbers.Count;
        var planes = Reserve(count * 4);
        for (var i = 0; i < count; i++)
        {
            var stored = (numbers[i] << 1) ^ (numbers[i] >> 31);
            (planes[i], planes[count + i], planes[(2 * count) + i], planes[(3 * count) + i]) = ((byte)(stored >> 24), (byte)(stored >> 16), (byte)(stored >> 8), (byte)stored);
        }

        return this;
    }

    public ByteWriter Referents(IReadOnlyList<int> referents) => Integers([.. referents.Select((referent, i) => referent - (i == 0 ? 0 : referents[i - 1]))]);
}
