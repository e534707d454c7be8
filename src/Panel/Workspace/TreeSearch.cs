namespace CommandRunner.Panel;

/// <summary>Finds objects in a tree that has no way up. Their paths lead the search, so a large folder is not walked.</summary>
internal static class TreeSearch
{
    /// <summary>The parent of each object that was found, and of those on the way to it; null for a root.</summary>
    public static Dictionary<object, object?> Locate(CommandWorkspace workspace, IReadOnlyCollection<object> objects)
    {
        var parents = new Dictionary<object, object?>(Identity.Comparer);
        var wanted = objects.ToHashSet(Identity.Comparer);
        var paths = objects.Select(workspace.GetPath).Distinct().Order(StringComparer.Ordinal).ToArray();
        var pending = new Stack<object?>([null]);
        while (wanted.Count > 0 && pending.TryPop(out var parent))
        {
            foreach (var child in workspace.GetChildren(parent))
            {
                var leadsOn = BeginsAny(paths, workspace.GetPath(child));
                if ((wanted.Remove(child) || leadsOn) && parents.TryAdd(child, parent) && leadsOn)
                {
                    pending.Push(child);
                }
            }
        }

        return parents;
    }

    private static bool BeginsAny(string[] sorted, string prefix)
    {
        var index = Array.BinarySearch(sorted, prefix, StringComparer.Ordinal);
        var next = index < 0 ? ~index : index + 1;
        return next < sorted.Length && sorted[next].StartsWith(prefix, StringComparison.Ordinal);
    }
}
