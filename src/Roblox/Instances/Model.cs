using System.Numerics;

namespace CommandRunner.Roblox;

/// <summary>A group of parts that move together. The workspace and tools are models too.</summary>
public sealed class Model : Instance
{
    internal Model(Origin origin)
        : base(origin)
    {
    }

    /// <summary>The part that the model's pivot follows, if it has one.</summary>
    public BasePart? PrimaryPart
    {
        get => ReadStored(nameof(PrimaryPart)) as BasePart;
        set => Write(nameof(PrimaryPart), value);
    }

    internal CFrame? StoredPivot => ReadStored(StoredNames.WorldPivot) as CFrame?;

    internal CFrame WorldPivot => StoredPivot ?? BoxAlong(CFrame.Identity).CFrame;

    /// <summary>Roblox forgets a primary part that is outside its model.</summary>
    private BasePart? PivotPart => PrimaryPart is { IsTerrain: false } primary && primary.IsDescendantOf(this) ? primary : null;

    /// <inheritdoc/>
    public override Model Clone() => (Model)base.Clone();

    /// <summary>The centre and size of the smallest box that holds its parts and is turned as its pivot is.</summary>
    public (CFrame CFrame, Vector3 Size) GetBoundingBox() => BoxAlong((PivotPart?.GetPivot() ?? StoredPivot ?? CFrame.Identity).Rotation);

    /// <summary>The pivot of its primary part, or else its stored pivot, or else the centre of its parts.</summary>
    public CFrame GetPivot() => PivotPart?.GetPivot() ?? WorldPivot;

    /// <summary>Moves and turns everything in it, so that its pivot is at the target.</summary>
    /// <exception cref="ArgumentException">The target is not a finite position and a rotation.</exception>
    public void PivotTo(CFrame target)
    {
        lock (Place.Gate)
        {
            // The centre of the parts has no rotation, and shifts as they turn, so from now on the pivot is stored.
            if (Movement.Pivot(this, GetPivot(), target, PivotPart) && PivotPart is null)
            {
                StorePivot(target);
            }
        }
    }

    /// <summary>Moves everything in it, leaving rotations exactly as they are.</summary>
    /// <exception cref="ArgumentException">The offset is not finite.</exception>
    public void TranslateBy(Vector3 offset)
    {
        if (!ValueRules.IsFinite(offset))
        {
            throw new ArgumentException($"The Position of {GetFullName()} cannot move by {ValueText.Of(offset)}: an offset is three finite numbers.");
        }

        Movement.Transform(this, frame => frame + offset);
    }

    /// <summary>How large it is against its original size, which is 1.</summary>
    public float GetScale() => Read<float>("ScaleFactor");

    /// <summary>Resizes everything in it about its pivot, to this many times its original size: parts, joints, meshes, lights and effects.</summary>
    /// <exception cref="ArgumentException">The scale is not a finite number above zero, or would make a size infinite.</exception>
    public void ScaleTo(float scale) => Scaling.ScaleTo(this, scale);

    /// <summary>The parts at and below an instance, but for the terrain.</summary>
    internal static IEnumerable<BasePart> PartsIn(Instance instance) =>
        instance.Descendants().Prepend(instance).OfType<BasePart>().Where(part => !part.IsTerrain);

    internal void StorePivot(CFrame? pivot)
    {
        Store(StoredNames.WorldPivot, pivot);
        if (pivot is not null)
        {
            // Otherwise Studio would take the model for an old one, and work out another pivot.
            Store(StoredNames.NeedsPivotMigration, false);
        }
    }

    private (CFrame CFrame, Vector3 Size) BoxAlong(CFrame axes)
    {
        var inverse = axes.Inverse();
        var parts = PartsIn(this).Where(part => IsPreview || !part.IsPreview);
        return Bounds.Around(parts.Select(part => Bounds.Of(inverse * part.CFrame, part.Size))) is { } bounds
            ? (axes + (axes * bounds.Center), bounds.Max - bounds.Min)
            : (PivotPart?.GetPivot() ?? StoredPivot ?? CFrame.Identity, Vector3.Zero);
    }
}
