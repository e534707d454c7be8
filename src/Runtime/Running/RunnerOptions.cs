namespace CommandRunner;

/// <summary>What a host gives its <see cref="Runner"/>. All of it is optional.</summary>
public sealed class RunnerOptions
{
    /// <summary>Provides commands' constructor parameters.</summary>
    public IServiceProvider? Services { get; init; }

    /// <summary>What commands act on.</summary>
    public CommandWorkspace? Workspace { get; init; }

    /// <summary>Keeps committed values beyond the runner's life.</summary>
    public IArgumentStore? ArgumentStore { get; init; }

    /// <summary>The clock for output timestamps and traces.</summary>
    public TimeProvider? TimeProvider { get; init; }
}
