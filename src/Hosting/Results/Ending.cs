namespace CommandRunner.Hosting;

internal enum EndingKind
{
    Succeeded,
    Failed,

    /// <summary>The request itself, or a value in it, is wrong.</summary>
    Usage,

    /// <summary>The command's <c>Validate</c> said no.</summary>
    Rejected,
    Canceled,
}

/// <summary>How a request ended, and what there is to say of it.</summary>
internal sealed record Ending(EndingKind Kind, string? Message)
{
    public static Ending Success { get; } = new(EndingKind.Succeeded, null);

    /// <summary>The user's own file and line from which a failure came, if that is known.</summary>
    public string? Place { get; init; }

    public bool IsSuccess => Kind == EndingKind.Succeeded;

    public static Ending Of(RunResult result) => result switch
    {
        { Status: RunStatus.Succeeded } => Success,
        { Rejection: Rejection.None } => new(EndingKind.Failed, result.Message) { Place = FailurePlace.Of(result.Error) },
        { Rejection: Rejection.Validate } => new(EndingKind.Rejected, result.Message),
        _ => new(EndingKind.Usage, result.Message),
    };

    /// <summary>Only the user's own token cancels. A timeout of the command's is a failure.</summary>
    public static Ending Of(Exception error, CancellationToken token) => error switch
    {
        OperationCanceledException when token.IsCancellationRequested => new(EndingKind.Canceled, "Canceled."),
        UsageException => new(EndingKind.Usage, error.Message),
        _ => new(EndingKind.Failed, error.Message) { Place = FailurePlace.Of(error) },
    };
}
