namespace CommandRunner;

/// <summary>
/// Brackets one edit, from before it is made until its listeners have heard of it. For an attached edit with no scope to join,
/// it is a step of its own, so that what the listeners change in answer is undone with it.
/// </summary>
internal readonly struct Recording : IDisposable
{
    public const string Unnamed = "Edit";

    private readonly UndoScope? _scope;
    private readonly UndoScope? _ended;

    private Recording(UndoScope? scope, UndoScope? ended) => (_scope, _ended) = (scope, ended);

    /// <summary>Whether there is any use in making a change to add.</summary>
    public bool IsOn => _scope is not null || _ended is not null;

    private bool IsOwnStep { get; init; }

    public static Recording Begin(string name) => Begin(Destination.Find(), name);

    public static Recording Begin(Destination destination, string name)
    {
        if (destination.Attached is not { } history)
        {
            return new(destination.Scope, destination.Ended);
        }

        return history.Gesture is { } gesture ? new(gesture, null) : new(history.BeginEdit(name), null) { IsOwnStep = true };
    }

    /// <summary>Call this before the change is made: it throws if the history could not stay sound.</summary>
    public void Add(Change change)
    {
        if (IsOwnStep && change.Property is { } property)
        {
            _scope!.MergeWith(_scope.History.StreakOf(property));
        }

        // Another thread may have ended the scope since it was found.
        var destination = new Destination(_scope, null, _ended);
        while (destination.Scope?.TryAdd(change) == false)
        {
            destination = Destination.Find();
        }

        if (destination.Scope is null)
        {
            destination.Ended?.WarnOfLateChange();
        }
    }

    public void Dispose()
    {
        if (IsOwnStep)
        {
            _scope!.TryCommit();
        }
    }
}
