namespace CommandRunner;

/// <summary>Where a change made now would go.</summary>
/// <param name="Scope">The open scope of this flow.</param>
/// <param name="Attached">With no such scope, the history that is attached to this thread.</param>
/// <param name="Ended">The scope of a run that this work has outlived.</param>
internal readonly record struct Destination(UndoScope? Scope, UndoHistory? Attached, UndoScope? Ended)
{
    /// <param name="history">If given, the scopes of other histories are passed over, and so are pauses.</param>
    public static Destination Find(UndoHistory? history = null)
    {
        var innermost = Ambient.Frame;
        return history is null && innermost is UndoScope { IsAlone: true } scope ? new(scope, null, null) : Search(innermost, history);
    }

    private static Destination Search(IAmbientFrame? innermost, UndoHistory? history)
    {
        UndoScope? open = null, ended = null;
        bool areScopesHidden = false, hasLeftHook = false, isInHook = false;
        for (var frame = innermost; frame is not null; frame = frame.Outer)
        {
            switch (frame)
            {
                case UndoScope scope when open is not null || areScopesHidden || (history is not null && scope.History != history):
                    break;
                case UndoScope { IsOpen: true } scope:
                    open = scope;
                    break;
                case UndoScope { Purpose: not ScopePurpose.ByHand } scope:
                    ended ??= scope;
                    hasLeftHook |= scope.Purpose == ScopePurpose.Step;
                    break;
                case Props { IsInProgress: true } hook when !hasLeftHook:
                    // A hook that has no scope of its own is meant to go unrecorded.
                    isInHook = true;
                    areScopesHidden |= hook.IsUnrecorded;
                    break;
                case EventFrame { IsOver: true }:
                    hasLeftHook = true;
                    break;
                case Pause { IsOver: false } when history is null:
                    return default;
            }
        }

        return new(open, open is null && !isInHook ? Attachment.History : null, ended);
    }
}
