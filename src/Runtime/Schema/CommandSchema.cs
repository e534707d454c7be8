namespace CommandRunner;

/// <summary>Describes a command to a host.</summary>
/// <param name="name">The command's name.</param>
public sealed class CommandSchema(string name)
{
    /// <summary>The command's name. Names compare without case.</summary>
    public string Name { get; } = name;

    /// <summary>What the command does; empty if its author did not say.</summary>
    public string Description { get; init; } = "";

    /// <summary>Its labels, as declared.</summary>
    public IReadOnlyList<string> Tags { get; init; } = [];

    /// <summary>Whether <c>Run</c> is recorded as one undo step.</summary>
    public bool AutoRecordChanges { get; init; } = true;

    /// <summary>Whether a run that throws or is cancelled is reverted.</summary>
    public bool RollbackOnError { get; init; }

    /// <summary>Whether hosts offer no Execute, so that only other commands reach <c>Run</c>.</summary>
    public bool DisableExecuteButton { get; init; }

    /// <summary>Whether each hook is traced through <see cref="Runner.Traced"/>.</summary>
    public bool Debug { get; init; }

    /// <summary>Whether a hook of a run returns a task, so that only the async forms can run the command.</summary>
    public bool IsAsync { get; internal set; }

    /// <summary>The arguments and buttons, in layout order.</summary>
    public IReadOnlyList<ArgumentSchema> Arguments { get; internal set; } = [];

    internal IReadOnlyList<ArgumentBinding> Bindings { get; set; } = [];

    /// <summary>The inputs, as the text of a JSON Schema 2020-12 document.</summary>
    public string ToJsonSchema() => JsonSchemaWriter.Write(this);

    /// <inheritdoc/>
    public override string ToString() => Name;
}
