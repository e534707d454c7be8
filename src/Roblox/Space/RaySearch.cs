using System.Numerics;

namespace CommandRunner.Roblox;

/// <summary>One ray, and its nearest hit so far.</summary>
internal sealed class RaySearch
{
    /// <summary>Boxes are widened by this, so that rounding does not lose a ray along a face.</summary>
    private static readonly Vector3 Margin = new(0.01f);

    private readonly Vector3 _origin;
    private readonly Vector3 _inverse;
    private readonly Func<Collider, bool> _accepts;
    private float _reach;
    private Collider? _nearest;
    private Vector3 _normal;

    /// <param name="origin">Where it starts.</param>
    /// <param name="direction">Which way it goes, and how far. It is not zero.</param>
    /// <param name="accepts">Asked only of what the ray hits.</param>
    public RaySearch(Vector3 origin, Vector3 direction, Func<Collider, bool> accepts)
    {
        var length = double.Hypot(double.Hypot(direction.X, direction.Y), direction.Z);
        Direction = new((float)(direction.X / length), (float)(direction.Y / length), (float)(direction.Z / length));
        _inverse = Vector3.Clamp(Vector3.One / Direction, new(-1e30f), new(1e30f));
        (_origin, _accepts, _reach) = (origin, accepts, (float)length);
    }

    public Vector3 Direction { get; }

    public RaycastResult? Result => _nearest is null ? null : new(_nearest.Part, _origin + (Direction * _reach), _normal, _reach);

    public bool Crosses(Bounds box)
    {
        var (one, other) = ((box.Min - Margin - _origin) * _inverse, (box.Max + Margin - _origin) * _inverse);
        var (near, far) = (Vector3.MinNative(one, other), Vector3.MaxNative(one, other));
        var enter = Math.Max(Math.Max(near.X, near.Y), Math.Max(near.Z, 0));
        return enter <= far.X && enter <= far.Y && enter <= far.Z && enter <= _reach;
    }

    public void Try(Collider collider)
    {
        if (Crosses(collider.Bounds) && collider.IsHit(_origin, Direction, _reach, out var distance, out var normal)
            && (_nearest is null || distance < _reach) && _accepts(collider))
        {
            (_nearest, _reach, _normal) = (collider, distance, normal);
        }
    }
}
