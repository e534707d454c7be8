namespace CommandRunner.Mcp;

/// <summary>The commands at one moment.</summary>
internal sealed class CommandSet(CommandCatalog catalog)
{
    public CommandCatalog Catalog => catalog;

    /// <summary>What is wrong with them, which each run's result repeats.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>Why a command that the program ought to have cannot run; null for any other name.</summary>
    public Func<string, string?> ExplainMissing { get; init; } = static _ => null;

    /// <summary>Called before each call to these commands, when no other call is running: the time to let go of what earlier ones used.</summary>
    public Func<Task> Activate { get; init; } = () => Task.CompletedTask;
}

/// <summary>Where a server gets its commands.</summary>
internal interface ICommandSource
{
    bool CanChange { get; }

    /// <summary>The commands as they are now: the same object for as long as they stay the same. Any thread may call it.</summary>
    CommandSet Read(CancellationToken token);

    /// <summary>Calls back whenever they have changed, until the token is cancelled.</summary>
    Task WatchAsync(Action changed, CancellationToken token);
}

/// <summary>A compiled program's commands.</summary>
internal sealed class FixedCommands(CommandCatalog catalog) : ICommandSource
{
    private readonly CommandSet _commands = new(catalog);

    public bool CanChange => false;

    public CommandSet Read(CancellationToken token) => _commands;

    public Task WatchAsync(Action changed, CancellationToken token) => Task.CompletedTask;
}
