namespace CommandRunner;

/// <summary>A command called one that is already on the chain of calls.</summary>
public sealed class CommandCycleException : InvalidOperationException
{
    internal CommandCycleException(IReadOnlyList<string> path)
        : base($"Commands call each other in a circle: {string.Join(" -> ", path)}") => Path = path;

    /// <summary>The commands on the circle. The first is also the last.</summary>
    public IReadOnlyList<string> Path { get; }
}

/// <summary>A command that was called with <c>RunCommand</c> was rejected, so its <c>Run</c> never started.</summary>
public sealed class CommandRejectedException : InvalidOperationException
{
    internal CommandRejectedException(string command, RunResult result)
        : base($"{command} was rejected: {result.Message}", result.Error) => Rejection = result.Rejection;

    /// <summary>Why it was rejected.</summary>
    public Rejection Rejection { get; }
}

/// <summary>A <c>Validate</c> that was only being asked tried to run or view a command, so only a real run can tell its verdict.</summary>
internal sealed class UndecidedException() : InvalidOperationException("Commands are not run or viewed while the host only asks whether one could run.");
