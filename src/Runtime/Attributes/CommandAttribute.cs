namespace CommandRunner;

/// <summary>Makes a partial class a command. On an abstract class, makes it a base whose arguments and hooks are inherited.</summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class CommandAttribute : Attribute
{
    /// <summary>Declares a command named after its class.</summary>
    public CommandAttribute()
    {
    }

    /// <summary>Declares a command with the given name. Names compare without case.</summary>
    public CommandAttribute(string name) => Name = name;

    /// <summary>The command's name, or null for the name of its class.</summary>
    public string? Name { get; }

    /// <summary>What the command does. Defaults to the class's summary.</summary>
    public string? Description { get; set; }

    /// <summary>Labels to search by. <c>@client</c> and <c>@server</c> choose the catalogs that list the command.</summary>
    public string[]? Tags { get; set; }

    /// <summary>Whether <c>Run</c> is recorded as one undo step. True by default.</summary>
    public bool AutoRecordChanges { get; set; } = true;

    /// <summary>Whether a run that throws or is cancelled is reverted, in place of being kept as a step.</summary>
    public bool RollbackOnError { get; set; }

    /// <summary>Whether hosts offer no Execute. <c>Run</c> is then optional, and only other commands reach it.</summary>
    public bool DisableExecuteButton { get; set; }

    /// <summary>Whether each hook is traced, with its values and time.</summary>
    public bool Debug { get; set; }
}
