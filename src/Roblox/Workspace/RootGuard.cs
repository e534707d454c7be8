namespace CommandRunner.Roblox;

/// <summary>
/// A root's <see cref="Instance.Parent"/> is null, and so is the parent that takes an instance out. In a model file, <c>child.Parent = model.Parent</c>
/// must not lose the child, so this tells the two apart by where the null came from, and refuses what is left in doubt. Callers hold the place's gate.
/// </summary>
internal sealed class RootGuard(Place place)
{
    private const string Remedy = "Call place.AddRoot to make it a root, or Destroy() to remove it.";

    private readonly HashSet<Instance> _askedRoots = [];
    private readonly List<(Instance Instance, Instance Root)> _doubtful = [];

    // The last two instances whose parent was read, with no other use of the tree since.
    private Instance? _askedLast;
    private Instance? _askedBefore;

    public void ParentWasRead(Instance instance)
    {
        (_askedBefore, _askedLast) = (_askedLast, instance);
        if (IsModelRoot(instance))
        {
            _askedRoots.Add(instance);
        }
    }

    public void Forget() => (_askedBefore, _askedLast) = (null, null);

    /// <summary>Where a null parent sends an instance: among the roots, or out of the place.</summary>
    public Instance? HolderForNull(Instance instance)
    {
        var (asked, before) = (_askedLast, _askedBefore);
        Forget();
        if (instance.Holder == place.Top || instance.IsUnplacedCloneOfRoot)
        {
            return place.Top;
        }

        if (asked is null || !IsModelRoot(asked))
        {
            return null;
        }

        // A loop over an instance's ancestors ends in the same two reads as x.Parent.Parent does.
        var wasWalkedTo = before?.Holder == asked;
        return wasWalkedTo && before == instance
            ? throw new InvalidOperationException($"A null Parent could make {instance.GetFullName()} a root, or remove it. {Remedy}")
            : wasWalkedTo ? null : place.Top;
    }

    public void BeforeMove(Instance instance, Instance? destination)
    {
        Forget();
        var outermost = destination?.SelfAndAncestors().Last();
        var leavesPlace = destination != place.Top && outermost?.Holder != place.Top;
        if (!leavesPlace || !instance.IsSaved)
        {
            return;
        }

        if (instance.Holder == place.Top && outermost is { Origin.IsLoaded: false, IsDestroyed: false })
        {
            // Roots are being grouped under something new, which takes their place.
            outermost.MoveTo(place.Top);
        }
        else if (instance.SelfAndAncestors().Last() is var root && _askedRoots.Contains(root))
        {
            _doubtful.Add((instance, root));
        }
    }

    /// <summary>A root's parent may have been kept in a variable. If that root has since been emptied or removed, it was being ungrouped.</summary>
    public void CheckBeforeSave()
    {
        foreach (var (instance, root) in _doubtful)
        {
            var outermost = instance.SelfAndAncestors().Last();
            var isAdrift = outermost is { Holder: null, IsDestroyed: false };
            if (isAdrift && (!root.IsInPlace || root.SavedChildren.Count == 0))
            {
                throw new IOException($"{instance.Name} was taken out of {root.Name} and has no place in the file. {Remedy} Nothing was saved.");
            }
        }
    }

    private bool IsModelRoot(Instance instance) => instance.Holder == place.Top && !instance.IsService;
}
