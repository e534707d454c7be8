using System.Buffers.Binary;
using System.Numerics;

namespace CommandRunner.Roblox;

/// <summary>Reads the binary building blocks, and checks each length against the bytes that are there.</summary>
/// <param name="bytes">What to read.</param>
/// <param name="where">Its text starts any error's message.</param>
internal ref struct ByteReader(ReadOnlySpan<byte> bytes, object where)
{
    public ReadOnlySpan<byte> Rest { get; private set; } = bytes;

    public readonly PlaceFormatException Damaged(string cause) => new(where, cause);

    public ReadOnlySpan<byte> Take(long count)
    {
        if (count < 0 || count > Rest.Length)
        {
            throw Damaged($"it ends early: {count} more bytes are needed, and {Rest.Length} are left");
        }

        var taken = Rest[..(int)count];
        Rest = Rest[(int)count..];
        return taken;
    }

    /// <summary>A count of items that each take at least this many bytes.</summary>
    public int Count(int itemSize)
    {
        var count = U32();
        return (long)count * itemSize <= Rest.Length ? (int)count : throw Damaged($"it counts {count} items, which the {Rest.Length} bytes left cannot hold");
    }

    public byte U8() => Take(1)[0];

    public short I16() => BinaryPrimitives.ReadInt16LittleEndian(Take(2));

    public int I32() => BinaryPrimitives.ReadInt32LittleEndian(Take(4));

    public uint U32() => (uint)I32();

    public float F32() => BinaryPrimitives.ReadSingleLittleEndian(Take(4));

    public double F64() => BinaryPrimitives.ReadDoubleLittleEndian(Take(8));

    public Vector2 Vector2() => new(F32(), F32());

    public Vector3 Vector3() => new(F32(), F32(), F32());

    public Color3 Color3() => new(F32(), F32(), F32());

    public ReadOnlySpan<byte> Str() => Take(U32());

    public string Text() => PropertyValues.TextOf(Str());

    // Numbers that a column keeps in planes are big-endian, with the sign in the lowest bit.
    public uint PlaneU32() => BinaryPrimitives.ReadUInt32BigEndian(Take(4));

    public ulong PlaneU64() => BinaryPrimitives.ReadUInt64BigEndian(Take(8));

    public int PlaneI32()
    {
        var stored = PlaneU32();
        return (int)(stored >> 1) ^ -(int)(stored & 1);
    }

    public long PlaneI64()
    {
        var stored = PlaneU64();
        return (long)(stored >> 1) ^ -(long)(stored & 1);
    }

    public float PlaneF32() => BitConverter.UInt32BitsToSingle(BitOperations.RotateRight(PlaneU32(), 1));

    /// <summary>A whole array of signed numbers, still in its planes.</summary>
    public int[] Integers(int count)
    {
        var planes = Take(count * 4L);
        var numbers = new int[count];
        for (var i = 0; i < count; i++)
        {
            var stored = (planes[i] << 24) | (planes[count + i] << 16) | (planes[(2 * count) + i] << 8) | planes[(3 * count) + i];
            numbers[i] = (stored >>> 1) ^ -(stored & 1);
        }

        return numbers;
    }

    /// <summary>Referents are stored as differences.</summary>
    public int[] Referents(int count)
    {
        var referents = Integers(count);
        for (var i = 1; i < count; i++)
        {
            referents[i] += referents[i - 1];
        }

        return referents;
    }

    public readonly void End()
    {
        if (!Rest.IsEmpty)
        {
            throw Damaged($"{Rest.Length} bytes are left over");
        }
    }
}
