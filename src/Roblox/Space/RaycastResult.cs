using System.Numerics;

namespace CommandRunner.Roblox;

/// <summary>Where a ray meets a part.</summary>
public sealed class RaycastResult
{
    internal RaycastResult(BasePart instance, Vector3 position, Vector3 normal, float distance) =>
        (Instance, Position, Normal, Distance) = (instance, position, normal, distance);

    /// <summary>The part that was hit.</summary>
    public BasePart Instance { get; }

    /// <summary>The point that was hit.</summary>
    public Vector3 Position { get; }

    /// <summary>The way that the surface faces there, of length 1.</summary>
    public Vector3 Normal { get; }

    /// <summary>The studs from the ray's origin to the point.</summary>
    public float Distance { get; }
}
