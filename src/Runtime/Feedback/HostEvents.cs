namespace CommandRunner;

/// <summary>How far a command has come.</summary>
public sealed class RunProgress
{
    internal RunProgress(CommandDefinition command, double fraction, string? text) => (Command, Fraction, Text) = (command, fraction, text);

    /// <summary>The command that reports.</summary>
    public CommandDefinition Command { get; }

    /// <summary>From 0 to 1.</summary>
    public double Fraction { get; }

    /// <summary>What it is doing, if it said.</summary>
    public string? Text { get; }
}

/// <summary>A command's wish that the view show some objects.</summary>
/// <param name="Objects">What to show.</param>
/// <param name="Padding">Room to leave around them, in the workspace's units.</param>
public sealed record ViewFocus(IReadOnlyList<object> Objects, double Padding);

/// <summary>One call of a hook, in a command that has <c>Debug</c> on.</summary>
public sealed class HookTrace
{
    internal HookTrace(CommandDefinition command, string hook, IReadOnlyDictionary<string, object?> arguments, TimeSpan elapsed, Exception? error) =>
        (Command, Hook, Arguments, Elapsed, Error) = (command, hook, arguments, elapsed, error);

    /// <summary>The command.</summary>
    public CommandDefinition Command { get; }

    /// <summary>The hook's name.</summary>
    public string Hook { get; }

    /// <summary>The values it saw.</summary>
    public IReadOnlyDictionary<string, object?> Arguments { get; }

    /// <summary>How long it took.</summary>
    public TimeSpan Elapsed { get; }

    /// <summary>What it threw, if anything.</summary>
    public Exception? Error { get; }
}

/// <summary>One line of an output argument.</summary>
/// <param name="Text">The line, with its timestamp if the argument has them.</param>
/// <param name="Severity">How much it matters.</param>
public sealed record OutputLine(string Text, Severity Severity);
