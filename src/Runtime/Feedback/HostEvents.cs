namespace CommandRunner;

/// <summary>How far a command has come.</summary>
/// <param name="Command">The command that reports.</param>
/// <param name="Fraction">From 0 to 1.</param>
/// <param name="Text">What it is doing, if it said.</param>
public sealed record RunProgress(CommandDefinition Command, double Fraction, string? Text);

/// <summary>A command's wish that the view show some objects.</summary>
/// <param name="Objects">What to show.</param>
/// <param name="Padding">Room to leave around them, in the workspace's units.</param>
public sealed record ViewFocus(IReadOnlyList<object> Objects, double Padding);

/// <summary>One call of a hook, in a command that has <c>Debug</c> on.</summary>
/// <param name="Command">The command.</param>
/// <param name="Hook">The hook's name.</param>
/// <param name="Arguments">The values it saw.</param>
/// <param name="Elapsed">How long it took.</param>
/// <param name="Error">What it threw, if anything.</param>
public sealed record HookTrace(CommandDefinition Command, string Hook, IReadOnlyDictionary<string, object?> Arguments, TimeSpan Elapsed, Exception? Error);

/// <summary>One line of an output argument.</summary>
/// <param name="Text">The line, with its timestamp if the argument has them.</param>
/// <param name="Severity">How much it matters.</param>
public sealed record OutputLine(string Text, Severity Severity);
