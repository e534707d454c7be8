namespace CommandRunner.Roblox;

// Whether an instance goes where it is sent, and whether it is saved there.
public partial class Instance
{
    /// <summary>Whether it is saved. If not, it stays in the place, but is left out of saves and of its parent's clones.</summary>
    public bool Archivable
    {
        get => Read<bool>("archivable");
        set => Write(nameof(Archivable), value);
    }

    /// <summary>Whether <c>OnSelected</c> or <c>OnDeselected</c> made it.</summary>
    internal bool IsPreview { get; set; }

    /// <summary>Whether <see cref="Archivable"/> was turned off. What a file came with stays in it, whatever it says there.</summary>
    internal bool IsUnarchived { get; set; }

    /// <summary>Whether <see cref="Destroy"/> took it out, which leaves no doubt that this was meant.</summary>
    internal bool IsDestroyed { get; private set; }

    /// <summary>Whether it is a service that is newer than the table, as the file that it was copied from says.</summary>
    internal bool IsFlaggedAsService { get; set; }

    internal bool IsService => Class.IsService || IsFlaggedAsService || Origin.Stored is BinaryClass { ServiceFlag: 1 };

    /// <summary>Its holder as a save sees it.</summary>
    internal Instance? SavedHolder => IsLeftOut ? null : Holder;

    internal bool IsSaved => this == Place.Top || (IsInPlace && !SelfAndAncestors().Any(instance => instance.IsLeftOut));

    internal IReadOnlyList<Instance> SavedChildren =>
        Children is var all && all.Any(child => child.IsLeftOut) ? [.. all.Where(child => !child.IsLeftOut)] : all;

    internal bool IsLeftOut => IsPreview || IsUnarchived;

    /// <summary>Removes it and its descendants from the place. References to them are saved as none.</summary>
    /// <exception cref="InvalidOperationException">It is the workspace's terrain.</exception>
    public void Destroy()
    {
        lock (Place.Gate)
        {
            MoveTo(null);
            IsDestroyed = true;
        }
    }

    internal List<Instance> SavedDescendants() => Descendants(skip: instance => instance.IsLeftOut);

    /// <summary>Makes a preview a part of the place.</summary>
    internal void Keep()
    {
        UndoScope.Record(this, IsPreview, false, static (instance, isPreview) => instance.SetPreview(isPreview));
        SetPreview(false);
    }

    internal void MoveTo(Instance? holder)
    {
        if (holder is not null && holder.Place != Place)
        {
            throw new ArgumentException($"{GetFullName()} cannot be moved into another place. That place's Clone makes a copy for it.", nameof(holder));
        }

        lock (Place.Gate)
        {
            if (holder is not null && holder.SelfAndAncestors().Contains(this))
            {
                throw new ArgumentException($"{GetFullName()} cannot be put inside itself.", nameof(holder));
            }

            if (holder is null)
            {
                FixedInstances.CheckMayLeave(this);
            }

            if (holder != Holder && (holder is null || MayEnter(holder)))
            {
                Place.RootGuard.BeforeMove(this, holder);
                RecordMove(holder);
                IsDestroyed = false;
            }

            IsUnplacedCloneOfRoot = false;
        }
    }

    private bool MayEnter(Instance holder)
    {
        if (holder.SelfAndAncestors().Any(ancestor => ancestor.IsPreview) && IsSaved)
        {
            throw new InvalidOperationException($"{GetFullName()} cannot be put inside {holder.GetFullName()}, which is a preview and is never saved.");
        }

        return FixedInstances.MayEnter(this, holder);
    }

    private void SetPreview(bool isPreview)
    {
        lock (Place.Gate)
        {
            Place.Changes.BeforeEdit(this);
            IsPreview = isPreview;
        }
    }
}
