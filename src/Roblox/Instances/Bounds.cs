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

    public static Bounds? Of(IEnumerable<BasePart> parts) => parts.Select(part => Of(part.CFrame, part.Size)).Where(box => box.IsFinite)
        .Aggregate((Bounds?)null, (all, box) => all is { } some ? new(Vector3.Min(some.Min, box.Min), Vector3.Max(some.Max, box.Max)) : box);
}
