using System.Numerics;

namespace CommandRunner.Roblox;

/// <summary>Rotations as three angles in degrees. Orientation turns about Z, then X, then Y; Rotation about Z, then Y, then X.</summary>
internal static class EulerAngles
{
    /// <summary>Where the middle angle is this near a right angle, the other two turn about one axis.</summary>
    private const double LockedCosine = 1e-5;

    public static CFrame FromOrientation(Vector3 degrees) => AboutY(degrees.Y) * AboutX(degrees.X) * AboutZ(degrees.Z);

    public static CFrame FromRotation(Vector3 degrees) => AboutX(degrees.X) * AboutY(degrees.Y) * AboutZ(degrees.Z);

    public static Vector3 ToOrientation(CFrame frame)
    {
        var (_, right, up, back) = frame;
        var cosine = double.Hypot(back.X, back.Z);
        var x = Degrees(-back.Y, cosine);
        return cosine < LockedCosine ? new(x, Degrees(-right.Z, right.X), 0) : new(x, Degrees(back.X, back.Z), Degrees(right.Y, up.Y));
    }

    public static Vector3 ToRotation(CFrame frame)
    {
        var (_, right, up, back) = frame;
        var cosine = double.Hypot(back.Y, back.Z);
        var y = Degrees(back.X, cosine);
        return cosine < LockedCosine ? new(Degrees(up.Z, up.Y), y, 0) : new(Degrees(-back.Y, back.Z), y, Degrees(-up.X, right.X));
    }

    /// <summary>Rounded to a thousandth, as Studio shows it, so that 30 is read back as 30.</summary>
    private static float Degrees(double sine, double cosine) => (float)Math.Round(double.RadiansToDegrees(Math.Atan2(sine + 0.0, cosine)), 3) + 0f;

    /// <summary>Exact at right angles, so that a quarter turn is along the axes.</summary>
    private static (float Sin, float Cos) SinCos(float degrees) => ((float)double.SinPi(degrees / 180.0), (float)double.CosPi(degrees / 180.0));

    private static CFrame AboutX(float degrees)
    {
        var (sin, cos) = SinCos(degrees);
        return new(Vector3.Zero, Vector3.UnitX, new(0, cos, sin), new(0, -sin, cos));
    }

    private static CFrame AboutY(float degrees)
    {
        var (sin, cos) = SinCos(degrees);
        return new(Vector3.Zero, new(cos, 0, -sin), Vector3.UnitY, new(sin, 0, cos));
    }

    private static CFrame AboutZ(float degrees)
    {
        var (sin, cos) = SinCos(degrees);
        return new(Vector3.Zero, new(cos, sin, 0), new(-sin, cos, 0), Vector3.UnitZ);
    }
}
