namespace CommandRunner;

/// <summary>One recorded edit. An application that throws is taken to have had no effect.</summary>
internal abstract class Change
{
    /// <summary>The nested scope that recorded this, while its step is still open.</summary>
    public UndoScope? NestedIn { get; set; }

    /// <summary>Its place among all the changes of its history, whichever scopes recorded them.</summary>
    public long Order { get; set; }

    /// <summary>All that it alters, so that changes to other cells can be undone before or after it. Null if it may alter anything.</summary>
    public virtual Cell? Extent => null;

    /// <summary>The property that it sets, if it sets one.</summary>
    public virtual Cell? Property => null;

    /// <summary>Whether it has come to set the value that was there before.</summary>
    public virtual bool IsIdle => false;

    /// <summary>Whether it is a pair of the user's delegates, which may set any property as part of their work.</summary>
    public virtual bool IsDelegated => false;

    public abstract void Apply(bool forward);

    /// <summary>False if what it edited is gone.</summary>
    public virtual bool CanApply(bool forward) => true;

    /// <summary>Takes in the change that came right after it, if one change can stand for both.</summary>
    public virtual bool TryAbsorb(Change next) => false;

    /// <summary>Lets a later change, which overwrote this one, undo it as well.</summary>
    public virtual bool TryPassTo(Change later) => false;

    public virtual Change Copy() => (Change)MemberwiseClone();
}

internal sealed class DelegateChange(Action undo, Action redo) : Change
{
    public override bool IsDelegated => true;

    public override void Apply(bool forward) => (forward ? redo : undo)();
}
