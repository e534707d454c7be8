using System.Numerics;

namespace CommandRunner.Roblox;

/// <summary>A group of parts that move together. The workspace and tools are models too.</summary>
public sealed class Model : Instance
{
    private const string StoredPivot = "WorldPivotData";

    internal Model(Origin origin)
        : base(origin)
    {
    }

    /// <summary>The part that the model's pivot follows, if it has one.</summary>
    public BasePart? PrimaryPart
    {
        get => ReadStored(nameof(PrimaryPart)) as BasePart;
        set => WriteStored(nameof(PrimaryPart), value);
    }

    /// <inheritdoc/>
    public override Model Clone() => (Model)base.Clone();

    /// <summary>The centre and size of the smallest box along the world's axes that holds its parts.</summary>
    public (CFrame CFrame, Vector3 Size) GetBoundingBox() =>
        Bounds.Of(PartsIn(this)) is { } bounds ? (new(bounds.Center), bounds.Max - bounds.Min) : (CFrame.Identity, Vector3.Zero);

    /// <summary>The pivot of its primary part, or else its stored pivot, or else the centre of its parts.</summary>
    public CFrame GetPivot() => PrimaryPart is { } primary
        ? primary.CFrame * primary.Read<CFrame>("PivotOffset")
        : ReadStored(StoredPivot) as CFrame? ?? GetBoundingBox().CFrame;

    /// <summary>Moves and turns everything in it, so that its pivot is at the target.</summary>
    public void PivotTo(CFrame target)
    {
        var pivot = GetPivot();
        if (target.Rotation == pivot.Rotation)
        {
            TranslateBy(target.Position - pivot.Position);
            return;
        }

        var move = target * pivot.Inverse();
        Transform(frame => move * frame);
    }

    /// <summary>Moves everything in it, leaving rotations exactly as they are.</summary>
    public void TranslateBy(Vector3 offset) => Transform(frame => frame + offset);

    /// <summary>The parts at and below an instance. The terrain is a part in name only: it cannot be moved, and its size is not its shape's.</summary>
    internal static IEnumerable<BasePart> PartsIn(Instance instance) => instance.Descendants().Prepend(instance).OfType<BasePart>().Where(part => part.ClassName != "Terrain");

    private void Transform(Func<CFrame, CFrame> move)
    {
        foreach (var part in PartsIn(this))
        {
            part.CFrame = move(part.CFrame);
        }

        foreach (var model in Descendants().Prepend(this).OfType<Model>())
        {
            if (model.ReadStored(StoredPivot) is CFrame pivot)
            {
                model.WriteStored(StoredPivot, move(pivot));
            }
        }
    }
}
