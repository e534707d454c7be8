namespace CommandRunner.Roblox;

// Siblings are a linked list, so that moving one costs the same however many there are.
public partial class Instance
{
    private Instance? _first;
    private Instance? _last;
    private Instance? _previous;
    private Instance? _next;
    private IReadOnlyList<Instance>? _children;

    /// <summary>
    /// Its parent; null for a root, and for an instance that is not in the place. Setting it makes this the last child.
    /// Null removes it, except that the fresh clone of a root becomes a root, so that <c>copy.Parent = source.Parent</c> always places it.
    /// </summary>
    /// <exception cref="ArgumentException">The parent belongs to another place, or is this instance or one below it.</exception>
    public Instance? Parent
    {
        get => Holder == Place.Top ? null : Holder;
        set => MoveTo(value ?? (Holder == Place.Top || IsUnplacedCloneOfRoot ? Place.Top : null));
    }

    /// <summary>Its children as they are now. The list does not change, so they can be moved or destroyed in a loop over it.</summary>
    public IReadOnlyList<Instance> Children
    {
        get
        {
            lock (Place.Gate)
            {
                return _first is null ? [] : _children ??= [.. Siblings(_first)];
            }
        }
    }

    /// <summary>Its parent, or for a root, the place's unseen top.</summary>
    internal Instance? Holder { get; private set; }

    internal bool IsUnplacedCloneOfRoot { get; set; }

    internal bool IsInPlace => SelfAndAncestors().Last().Holder == Place.Top;

    /// <summary>Everything below it, each parent before its children.</summary>
    public IReadOnlyList<Instance> GetDescendants() => Descendants();

    /// <summary>Its first child of this name, or null.</summary>
    public Instance? FindFirstChild(string name) => Children.FirstOrDefault(child => child.Name == name);

    /// <summary>Whether it is somewhere below the other instance.</summary>
    public bool IsDescendantOf(Instance ancestor) => SelfAndAncestors().Skip(1).Contains(ancestor);

    internal IEnumerable<Instance> SelfAndAncestors()
    {
        for (var current = this; current is not null; current = current.Parent)
        {
            yield return current;
        }
    }

    internal List<Instance> Descendants()
    {
        var all = new List<Instance>();
        Walk((instance, _) => all.Add(instance));
        return all;
    }

    /// <summary>How many instances are below it, and how deep they go.</summary>
    internal (int Count, int Depth) Measure()
    {
        var (count, deepest) = (0, 0);
        Walk((_, depth) => (count, deepest) = (count + 1, Math.Max(deepest, depth)));
        return (count, deepest);
    }

    /// <summary>Adds a child while a file is read or a clone is built, which is no change to record.</summary>
    internal void AppendLoaded(Instance child) => child.Link(this, _last);

    internal void MoveTo(Instance? holder)
    {
        if (holder is not null && holder.Place != Place)
        {
            throw new ArgumentException($"{GetFullName()} cannot be moved into another place.", nameof(holder));
        }

        lock (Place.Gate)
        {
            if (holder is not null && holder.SelfAndAncestors().Contains(this))
            {
                throw new ArgumentException($"{GetFullName()} cannot be put inside itself.", nameof(holder));
            }

            IsUnplacedCloneOfRoot = false;
            if (holder != Holder)
            {
                var destination = (holder, holder?._last);
                UndoScope.Record(this, (Holder, _previous), destination, static (instance, spot) => instance.Relink(spot));
                Relink(destination);
            }
        }
    }

    private static IEnumerable<Instance> Siblings(Instance first)
    {
        for (var sibling = first; sibling is not null; sibling = sibling._next)
        {
            yield return sibling;
        }
    }

    private void Walk(Action<Instance, int> visit)
    {
        lock (Place.Gate)
        {
            var depth = 1;
            for (var current = _first; current is not null;)
            {
                visit(current, depth);
                if (current._first is not null)
                {
                    (current, depth) = (current._first, depth + 1);
                    continue;
                }

                for (; current != this && current._next is null; depth--)
                {
                    current = current.Holder!;
                }

                current = current == this ? null : current._next;
            }
        }
    }

    private void Relink((Instance? Holder, Instance? Previous) spot)
    {
        lock (Place.Gate)
        {
            // Moves that were not recorded may have put the old parent below this, or taken the old neighbour away.
            if (spot.Holder?.SelfAndAncestors().Contains(this) == true)
            {
                throw new InvalidOperationException($"{GetFullName()} cannot go back: its old parent has been moved inside it, outside the undo history.");
            }

            Place.Changes.BeforeMove(this, spot.Holder);
            Unlink();
            if (spot.Holder is { } holder)
            {
                Link(holder, spot.Previous is null || spot.Previous.Holder == holder ? spot.Previous : holder._last);
            }
        }
    }

    private void Unlink()
    {
        if (Holder is { } holder)
        {
            (_previous is null ? ref holder._first : ref _previous._next) = _next;
            (_next is null ? ref holder._last : ref _next._previous) = _previous;
            (holder._children, Holder, _previous, _next) = (null, null, null, null);
        }
    }

    private void Link(Instance holder, Instance? previous)
    {
        (holder._children, Holder, _previous, _next) = (null, holder, previous, previous is null ? holder._first : previous._next);
        (previous is null ? ref holder._first : ref previous._next) = this;
        (_next is null ? ref holder._last : ref _next._previous) = this;
    }
}
