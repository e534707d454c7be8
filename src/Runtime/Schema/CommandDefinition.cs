using System.ComponentModel;

namespace CommandRunner;

/// <summary>A command that a <see cref="Runner"/> can run. The generator gives each command one, as <c>Definition</c>.</summary>
public abstract class CommandDefinition
{
    private protected CommandDefinition(CommandSchema schema, CommandBody body)
    {
        Schema = schema;
        Body = body;
    }

    /// <summary>The command's name.</summary>
    public string Name => Schema.Name;

    /// <summary>What a host needs to show the command.</summary>
    public CommandSchema Schema { get; }

    internal CommandBody Body { get; }

    /// <inheritdoc/>
    public override string ToString() => Name;
}

/// <summary>A command whose values are a <typeparamref name="TArguments"/>, and whose <c>Run</c> gives a <typeparamref name="TResult"/>.</summary>
public sealed class CommandDefinition<TArguments, TResult> : CommandDefinition
    where TArguments : class
{
    internal CommandDefinition(CommandSchema schema, CommandBody<TResult> body)
        : base(schema, body)
    {
    }
}

/// <summary>The values for one run of a command whose <c>Run</c> gives a <typeparamref name="TResult"/>. Only generated records implement it.</summary>
public interface IArgumentResult<TResult>
{
    /// <summary>The command that these values are for.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    CommandDefinition Definition { get; }
}

/// <summary>The result of a command whose <c>Run</c> returns nothing.</summary>
public readonly record struct NoResult;
