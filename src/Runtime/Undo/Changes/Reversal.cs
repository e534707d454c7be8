namespace CommandRunner;

/// <summary>The taking back of a change that later ones stand on. Both stay in the record, which so remains true to what happened.</summary>
/// <param name="original">What was taken back.</param>
/// <param name="undone">The copy that was undone, since an edit of a collection notes where it last found its item.</param>
internal sealed class Reversal(Change original, Change undone) : Change
{
    public Change Original => original;

    public override Cell? Extent => original.Extent;

    public override Cell? Property => original.Property;

    public override bool IsDelegated => original.IsDelegated;

    public override void Apply(bool forward) => undone.Apply(!forward);

    public override bool CanApply(bool forward) => undone.CanApply(!forward);

    public override Change Copy() => new Reversal(original, undone.Copy());
}

/// <summary>Stands for a change in such a rollback, and logs what is really done: its reversal, and its return if the rollback fails.</summary>
internal sealed class Withdrawal(Change original, List<Change> log) : Change
{
    private readonly Change _copy = original.Copy();
    private bool _isUndone;

    public override Cell? Property => original.Property;

    public override bool IsDelegated => original.IsDelegated;

    public override void Apply(bool forward)
    {
        // Another scope may have removed the item that this one added, which leaves nothing to take back.
        if (forward ? _isUndone : _copy.CanApply(forward))
        {
            _copy.Apply(forward);
            _isUndone = !forward;
            var done = forward ? _copy : new Reversal(original, _copy.Copy());
            done.NestedIn = original.NestedIn;
            log.Add(done);
        }
    }
}
