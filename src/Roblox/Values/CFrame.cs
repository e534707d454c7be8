using System.Numerics;

namespace CommandRunner.Roblox;

/// <summary>A position and an orientation. The axes are kept as given, and never normalised.</summary>
/// <param name="Position">Where it is.</param>
/// <param name="RightVector">Its own X axis: the rotation's first column.</param>
/// <param name="UpVector">Its own Y axis.</param>
/// <param name="ZVector">Its own Z axis, which points backwards.</param>
public readonly record struct CFrame(Vector3 Position, Vector3 RightVector, Vector3 UpVector, Vector3 ZVector)
{
    /// <summary>At the origin, with no rotation.</summary>
    public CFrame()
        : this(Vector3.Zero)
    {
    }

    /// <summary>At this position, with no rotation.</summary>
    public CFrame(Vector3 position)
        : this(position, Vector3.UnitX, Vector3.UnitY, Vector3.UnitZ)
    {
    }

    /// <summary>At this position, with no rotation.</summary>
    public CFrame(float x, float y, float z)
        : this(new Vector3(x, y, z))
    {
    }

    /// <summary>At the origin, with no rotation. The type's default has no axes, and is not this.</summary>
    public static CFrame Identity { get; } = new(Vector3.Zero);

    /// <summary>The way it faces.</summary>
    public Vector3 LookVector => -ZVector;

    /// <summary>The orientation alone.</summary>
    public CFrame Rotation => this with { Position = Vector3.Zero };

    /// <summary>Whether its axes are a rotation, give or take the rounding that files gather.</summary>
    internal bool IsRigid =>
        Math.Abs(RightVector.Length() - 1) < 0.01f && Math.Abs(UpVector.Length() - 1) < 0.01f && Math.Abs(Vector3.Dot(RightVector, UpVector)) < 0.01f
        && Vector3.Distance(Vector3.Cross(RightVector, UpVector), ZVector) < 0.02f;

    /// <summary>The second frame, taken as relative to the first.</summary>
    public static CFrame operator *(CFrame outer, CFrame inner) =>
        new(outer * inner.Position, outer.VectorToWorldSpace(inner.RightVector), outer.VectorToWorldSpace(inner.UpVector), outer.VectorToWorldSpace(inner.ZVector));

    /// <summary>A point of the frame's own space, in world space.</summary>
    public static Vector3 operator *(CFrame frame, Vector3 point) => frame.Position + frame.VectorToWorldSpace(point);

    /// <summary>The frame moved in world space.</summary>
    public static CFrame operator +(CFrame frame, Vector3 offset) => frame with { Position = frame.Position + offset };

    /// <summary>The frame moved back in world space.</summary>
    public static CFrame operator -(CFrame frame, Vector3 offset) => frame with { Position = frame.Position - offset };

    /// <summary>A rotation in radians, applied about Z, then Y, then X, as Roblox's <c>CFrame.Angles</c> is.</summary>
    public static CFrame Angles(float x, float y, float z) => FromAxisAngle(Vector3.UnitX, x) * FromAxisAngle(Vector3.UnitY, y) * FromAxisAngle(Vector3.UnitZ, z);

    /// <summary>A rotation in radians about an axis.</summary>
    public static CFrame FromAxisAngle(Vector3 axis, float angle) => FromMatrix(Matrix4x4.CreateFromAxisAngle(Vector3.Normalize(axis), angle));

    /// <summary>At one point, facing another, with its top as near to <paramref name="up"/> as can be: by default, the Y axis.</summary>
    public static CFrame LookAt(Vector3 at, Vector3 lookAt, Vector3? up = null)
    {
        if (at == lookAt)
        {
            return new(at);
        }

        var back = Vector3.Normalize(at - lookAt);
        var right = Vector3.Cross(Vector3.Normalize(up ?? Vector3.UnitY), back);
        if (!(right.LengthSquared() > 1e-12f))
        {
            // It looks straight along the up direction, so any right angle serves.
            right = Vector3.Cross(Vector3.Cross(back, Math.Abs(back.X) < 0.9f ? Vector3.UnitX : Vector3.UnitZ), back);
        }

        right = Vector3.Normalize(right);
        return new(at, right, Vector3.Cross(back, right), back);
    }

    /// <summary>The frame this fraction of the way to another: along a line, and turning the shortest way.</summary>
    public CFrame Lerp(CFrame goal, float alpha)
    {
        if (alpha is 0 or 1)
        {
            return alpha == 0 ? this : goal;
        }

        var rotation = Rotation == goal.Rotation
            ? Rotation
            : FromMatrix(Matrix4x4.CreateFromQuaternion(Quaternion.Normalize(Quaternion.Slerp(ToQuaternion(), goal.ToQuaternion(), alpha))));
        return rotation + Vector3.Lerp(Position, goal.Position, alpha);
    }

    /// <summary>A frame of world space, as relative to this one.</summary>
    public CFrame ToObjectSpace(CFrame frame) => Rotation.Inverse() * (frame - Position);

    /// <summary>A frame that is relative to this one, in world space.</summary>
    public CFrame ToWorldSpace(CFrame frame) => this * frame;

    /// <summary>A direction of the frame's own space, in world space.</summary>
    public Vector3 VectorToWorldSpace(Vector3 direction) => (RightVector * direction.X) + (UpVector * direction.Y) + (ZVector * direction.Z);

    /// <summary>The frame that undoes this one.</summary>
    public CFrame Inverse()
    {
        var back = new CFrame(Vector3.Zero, Row(0), Row(1), Row(2));
        return back with { Position = -back.VectorToWorldSpace(Position) };
    }

    /// <summary>The position, then the rotation row by row, as Roblox prints it.</summary>
    public override string ToString() => ValueText.Numbers(Components());

    internal static CFrame FromMatrix(Matrix4x4 matrix) =>
        new(Vector3.Zero, new(matrix.M11, matrix.M12, matrix.M13), new(matrix.M21, matrix.M22, matrix.M23), new(matrix.M31, matrix.M32, matrix.M33));

    internal static CFrame FromComponents(ReadOnlySpan<float> c) => new(new(c[0], c[1], c[2]), new(c[3], c[6], c[9]), new(c[4], c[7], c[10]), new(c[5], c[8], c[11]));

    internal float[] Components() =>
        [Position.X, Position.Y, Position.Z, RightVector.X, UpVector.X, ZVector.X, RightVector.Y, UpVector.Y, ZVector.Y, RightVector.Z, UpVector.Z, ZVector.Z];

    internal Quaternion ToQuaternion() =>
        Quaternion.CreateFromRotationMatrix(Matrix4x4.Create(new Vector4(RightVector, 0), new(UpVector, 0), new(ZVector, 0), Vector4.UnitW));

    /// <summary>Whether the two differ by no more than rounding does.</summary>
    internal bool IsNear(CFrame other) => Vector3.Distance(Position, other.Position) < 5e-4f
        && Vector3.Distance(RightVector, other.RightVector) < 1e-5f && Vector3.Distance(UpVector, other.UpVector) < 1e-5f;

    private Vector3 Row(int index) => new(RightVector[index], UpVector[index], ZVector[index]);
}
