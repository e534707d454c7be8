using System.Numerics;
using CommandRunner;
using CommandRunner.Roblox;

namespace PlaceTools;

/// <summary>Rests each selected part or model on the highest part beneath it. Terrain does not count.</summary>
[Command(Tags = ["place", "geometry"], RollbackOnError = true)]
public partial class DropToGround
{
    private const float Negligible = 0.001f;

    /// <summary>The furthest that anything falls, in studs.</summary>
    [NumberArgument(Min = 0, Max = 10_000)] public float MaxDrop { get; init; } = 1000;

    private static Verdict Validate(Props props) => props.NeedsParts();

    private int Run(Props props)
    {
        var landed = 0;

        // The lowest go first, so that a stack lands on itself.
        foreach (var item in props.Movable().OrderBy(item => Corners(item).Min(corner => corner.Y)))
        {
            if (HeightAboveGround(item) is not { } height)
            {
                continue;
            }

            landed++;
            if (Math.Abs(height) > Negligible)
            {
                Selection.Move(item, new Vector3(0, -height, 0));
            }
        }

        return landed;
    }

    private static void OnExecuted(Props props, int landed)
    {
        var left = props.Movable().Count - landed;
        props.SendNotification(left == 0 ? $"Dropped {landed}" : $"Dropped {landed}; no part lies beneath the other {left}");
    }

    /// <summary>Rays start half way up, so that something which has sunk a little comes back to the surface.</summary>
    private float? HeightAboveGround(Instance item)
    {
        var corners = Corners(item);
        var centre = corners.Aggregate(Vector3.Add) / corners.Count;
        var bottom = corners.Min(corner => corner.Y);
        var down = new Vector3(0, bottom - centre.Y - MaxDrop, 0);

        // Just inside the corners, so that a wall which it touches is not taken for the ground.
        var origins = corners.Select(corner => Vector3.Lerp(corner, centre, 0.02f) with { Y = centre.Y }).Append(centre);
        var hits = origins.Select(origin => item.Place.Raycast(origin, down, part => part != item && !part.IsDescendantOf(item)));
        return bottom - hits.Max(hit => hit?.Position.Y);
    }

    private static List<Vector3> Corners(Instance item)
    {
        var (frame, size) = item is BasePart part ? (part.CFrame, part.Size) : ((Model)item).GetBoundingBox();
        float[] sides = [-0.5f, 0.5f];
        return [.. from x in sides from y in sides from z in sides select frame * (size * new Vector3(x, y, z))];
    }
}
