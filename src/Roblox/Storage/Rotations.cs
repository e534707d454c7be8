using System.Numerics;

namespace CommandRunner.Roblox;

/// <summary>A rotation is stored as one id byte if it is along the axes, and otherwise as a zero and its numbers.</summary>
internal static class Rotations
{
    private static readonly Vector3[] Directions = [new(1, 0, 0), new(0, 1, 0), new(0, 0, 1), new(-1, 0, 0), new(0, -1, 0), new(0, 0, -1)];

    public static CFrame Read(ref ByteReader reader, bool asQuaternion = false)
    {
        var id = reader.U8();
        if (id == 0)
        {
            return asQuaternion
                ? CFrame.FromMatrix(Matrix4x4.CreateFromQuaternion(new(reader.Vector3(), reader.F32())))
                : CFrame.FromComponents([0, 0, 0, reader.F32(), reader.F32(), reader.F32(), reader.F32(), reader.F32(), reader.F32(), reader.F32(), reader.F32(), reader.F32()]);
        }

        var (right, up) = Math.DivRem(id - 1, Directions.Length);
        return right < Directions.Length && right % 3 != up % 3
            ? new(Vector3.Zero, Directions[right], Directions[up], Vector3.Cross(Directions[right], Directions[up]) + Vector3.Zero)
            : throw reader.Damaged($"{id} is no rotation id");
    }

    /// <summary>Only an exact match gets an id, since a tolerance would alter the data.</summary>
    public static ByteWriter Rotation(this ByteWriter writer, CFrame frame, bool asQuaternion = false)
    {
        var (right, up) = (Array.IndexOf(Directions, frame.RightVector), Array.IndexOf(Directions, frame.UpVector));
        if (right >= 0 && up >= 0 && right % 3 != up % 3 && Vector3.Cross(frame.RightVector, frame.UpVector) == frame.ZVector)
        {
            return writer.U8((right * Directions.Length) + up + 1);
        }

        if (!asQuaternion)
        {
            return writer.U8(0).F32(frame.Components().AsSpan(3));
        }

        var turn = frame.ToQuaternion();
        return writer.U8(0).F32(turn.X, turn.Y, turn.Z, turn.W);
    }
}
