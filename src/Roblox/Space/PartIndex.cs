using System.Numerics;

namespace CommandRunner.Roblox;

/// <summary>
/// The parts of the world, for rays. Those that change are tried one by one until there are enough to build the tree again,
/// so that a loop which casts and moves in turn stays quick. Callers hold the place's gate.
/// </summary>
internal sealed class PartIndex
{
    private const int FewChanges = 64;

    private readonly HashSet<BasePart> _unread = [];
    private readonly Dictionary<BasePart, Collider?> _changed = [];
    private Collider[] _settled;
    private BoxTree _tree;

    /// <param name="world">The workspace, or the top of a file that has none.</param>
    public PartIndex(Instance world)
    {
        World = world;
        _settled = [.. world.Descendants().OfType<BasePart>().Select(Collider.Of).OfType<Collider>()];
        _tree = new(_settled);
    }

    public Instance World { get; }

    public void Invalidate(BasePart part) => _unread.Add(part);

    public RaycastResult? Cast(Vector3 origin, Vector3 direction, Func<BasePart, bool>? filter)
    {
        CatchUp();
        var ray = new RaySearch(origin, direction, collider => IsCurrent(collider) && filter?.Invoke(collider.Part) != false);
        _tree.Search(ray);
        foreach (var collider in _changed.Values)
        {
            if (collider is not null)
            {
                ray.Try(collider);
            }
        }

        return ray.Result;
    }

    private bool IsCurrent(Collider collider) => !_changed.TryGetValue(collider.Part, out var latest) || latest == collider;

    private void CatchUp()
    {
        foreach (var part in _unread)
        {
            var isInWorld = World == World.Place.Top ? part.IsInPlace : part.IsDescendantOf(World);
            _changed[part] = isInWorld ? Collider.Of(part) : null;
        }

        _unread.Clear();
        if (_changed.Count > FewChanges + (4 * Math.Sqrt(_tree.Count)))
        {
            _settled = [.. _settled.Where(IsCurrent), .. _changed.Values.OfType<Collider>()];
            _tree = new(_settled);
            _changed.Clear();
        }
    }
}
