using System.Numerics;

namespace CommandRunner.Roblox;

/// <summary>A bounding volume hierarchy: boxes inside boxes, so that a ray skips whatever lies in one that it misses.</summary>
internal sealed class BoxTree
{
    private const int LeafSize = 4;

    /// <summary>Parts at ever doubling distances would otherwise make a chain as long as their number.</summary>
    private const int DeepestSplitByPosition = 48;

    private readonly Collider[] _colliders;
    private readonly Node? _root;

    public BoxTree(Collider[] colliders)
    {
        _colliders = colliders;
        _root = colliders.Length == 0 ? null : Build(Array.ConvertAll(colliders, collider => collider.Bounds.Center), 0, colliders.Length, depth: 0);
    }

    public int Count => _colliders.Length;

    public void Search(RaySearch ray)
    {
        if (_root is not null)
        {
            Search(_root, ray);
        }
    }

    private void Search(Node node, RaySearch ray)
    {
        if (!ray.Crosses(node.Bounds))
        {
            return;
        }

        if (node is { Low: { } low, High: { } high })
        {
            // A hit in the nearer half shortens the ray for the other.
            var isLowNearer = ray.Direction[node.Axis] >= 0;
            Search(isLowNearer ? low : high, ray);
            Search(isLowNearer ? high : low, ray);
            return;
        }

        for (var i = node.Start; i < node.End; i++)
        {
            ray.Try(_colliders[i]);
        }
    }

    private Node Build(Vector3[] centres, int start, int end, int depth)
    {
        if (end - start <= LeafSize)
        {
            var bounds = _colliders[start].Bounds;
            for (var i = start + 1; i < end; i++)
            {
                bounds = bounds.Join(_colliders[i].Bounds);
            }

            return new(bounds, start, end, Axis: 0, Low: null, High: null);
        }

        var (min, max) = (centres[start], centres[start]);
        for (var i = start + 1; i < end; i++)
        {
            (min, max) = (Vector3.MinNative(min, centres[i]), Vector3.MaxNative(max, centres[i]));
        }

        var spread = max - min;
        var axis = spread.X >= spread.Y && spread.X >= spread.Z ? 0 : spread.Y >= spread.Z ? 1 : 2;
        var split = Partition(centres, start, end, axis, (min[axis] + max[axis]) / 2);
        if (split == start || split == end || depth > DeepestSplitByPosition)
        {
            split = (start + end) / 2;
        }

        var (low, high) = (Build(centres, start, split, depth + 1), Build(centres, split, end, depth + 1));
        return new(low.Bounds.Join(high.Bounds), start, end, axis, low, high);
    }

    private int Partition(Vector3[] centres, int start, int end, int axis, float middle)
    {
        var split = start;
        for (var i = start; i < end; i++)
        {
            if (centres[i][axis] < middle)
            {
                (centres[i], centres[split]) = (centres[split], centres[i]);
                (_colliders[i], _colliders[split]) = (_colliders[split], _colliders[i]);
                split++;
            }
        }

        return split;
    }

    private sealed record Node(Bounds Bounds, int Start, int End, int Axis, Node? Low, Node? High);
}
