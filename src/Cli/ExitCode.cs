namespace CommandRunner.Cli;

internal enum ExitCode
{
    Succeeded = 0,
    Failed = 1,
    Usage = 2,
    Rejected = 3,
    Canceled = 130,
}

/// <summary>A mistake in what the user typed or named.</summary>
internal sealed class UsageException(string message, Exception? cause = null) : Exception(message, cause);
