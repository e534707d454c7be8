using System.Numerics;

namespace CommandRunner.Roblox;

/// <summary>A box along the world's axes.</summary>
internal readonly record struct Bounds(Vector3 Min, Vector3 Max)
{
    public Vector3 Center => (Min + Max) / 2;

    public bool IsFinite => float.IsFinite((Max - Min).LengthSquared()) && float.IsFinite(Center.LengthSquared());

    public static Bounds Of(CFrame frame, Vector3 size)
    {
        var reach = (Vector3.Abs(frame.RightVector * size.X) + Vector3.Abs(frame.UpVector * size.Y) + Vector3.Abs(frame.ZVector * size.Z)) / 2;
        return new(frame.Position - reach, frame.Position + reach);
    }

    /// <summary>Null if none of them is finite.</summary>
    public static Bounds? Around(IEnumerable<Bounds> boxes) =>
        boxes.Where(box => box.IsFinite).Aggregate((Bounds?)null, (all, box) => all?.Join(box) ?? box);

    public Bounds Join(Bounds other) => new(Vector3.MinNative(Min, other.Min), Vector3.MaxNative(Max, other.Max));
}
