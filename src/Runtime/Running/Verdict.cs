namespace CommandRunner;

/// <summary>Whether to go on, and if not, why. <c>Validate</c> returns one, and so does committing a value.</summary>
public readonly record struct Verdict
{
    private readonly bool _isAborted;

    private Verdict(string? message)
    {
        _isAborted = true;
        Message = message;
    }

    /// <summary>Go on.</summary>
    public static Verdict Proceed => default;

    /// <summary>Whether to go on.</summary>
    public bool IsAccepted => !_isAborted;

    /// <summary>Why not, if a reason was given.</summary>
    public string? Message { get; }

    /// <summary>True proceeds; false aborts, and notifies nothing.</summary>
    public static implicit operator Verdict(bool proceed) => proceed ? Proceed : new(null);

    /// <summary>Stop, and notify the user of this message.</summary>
    public static Verdict Abort(string message) => new(message);
}
