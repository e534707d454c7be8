namespace CommandRunner.Roblox;

/// <summary>Moves all that is at and below an instance as one rigid body.</summary>
internal static class Movement
{
    /// <summary>Returns whether anything had to move.</summary>
    /// <param name="root">What moves.</param>
    /// <param name="pivot">Where its pivot is.</param>
    /// <param name="target">Where its pivot goes.</param>
    /// <param name="anchor">The part that the pivot follows. It is put exactly, so that rounding does not add up.</param>
    public static bool Pivot(Instance root, CFrame pivot, CFrame target, BasePart? anchor)
    {
        if (ValueRules.FaultInPlacement(target, pivot) is { } fault)
        {
            throw PropertyInput.Refusal(root, "Pivot", target, $"{fault}.");
        }

        var anchorTarget = anchor is null ? target : target * anchor.PivotOffset.Inverse();
        if (pivot == target || anchor?.CFrame == anchorTarget)
        {
            return false;
        }

        var offset = target.Position - pivot.Position;
        var move = target * pivot.Inverse();
        Func<CFrame, CFrame> transform = target.Rotation == pivot.Rotation ? frame => frame + offset : frame => move * frame;
        Transform(root, transform, anchor, anchorTarget);
        return true;
    }

    public static void Transform(Instance root, Func<CFrame, CFrame> move, BasePart? anchor = null, CFrame anchorTarget = default)
    {
        lock (root.Place.Gate)
        {
            root.Place.Joints.MoveTogether(Model.PartsIn(root).ToDictionary(part => part, part => part == anchor ? anchorTarget : move(part.CFrame)));
            foreach (var model in root.Descendants().Prepend(root).OfType<Model>())
            {
                if (model.StoredPivot is { } pivot)
                {
                    model.Store(StoredNames.WorldPivot, move(pivot));
                }
            }
        }
    }
}
