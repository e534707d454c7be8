using System.Runtime.ExceptionServices;

namespace CommandRunner;

public sealed partial class Props
{
    /// <summary>Runs another command with exactly these values, inside this step. Returns its result, and throws if it was rejected or failed.</summary>
    public TResult RunCommand<TResult>(IArgumentResult<TResult> arguments)
    {
        ArgumentNullException.ThrowIfNull(arguments);
        return Call(arguments.Definition, ArgumentRequest.Exactly(arguments), Starts<TResult>.Typed);
    }

    /// <summary>Runs another command with its current saved values, inside this step.</summary>
    public TResult RunCommand<TArguments, TResult>(CommandDefinition<TArguments, TResult> command)
        where TArguments : class => Call(command, default, Starts<TResult>.Typed);

    /// <summary>Runs another command with its saved values, changed for this call only, inside this step.</summary>
    public TResult RunCommand<TArguments, TResult>(CommandDefinition<TArguments, TResult> command, Func<TArguments, TArguments> change)
        where TArguments : class => Call(command, ArgumentRequest.Changed(change), Starts<TResult>.Typed);

    /// <summary>Runs a command of any type with its saved values, and these in their place for this call only, inside this step.</summary>
    public object? RunCommand(CommandDefinition command, IReadOnlyDictionary<string, object?>? values = null) =>
        Call(command, ArgumentRequest.Named(values), Starts.Untyped);

    /// <summary>Runs the catalog's command of this name with its saved values, and these in their place for this call only, inside this step.</summary>
    public object? RunCommand(string name, IReadOnlyDictionary<string, object?>? values = null) => RunCommand(FindCommand(name), values);

    /// <summary>Runs another command, async or not, with exactly these values. It is cancelled with this run, or by the token.</summary>
    public Task<TResult> RunCommandAsync<TResult>(IArgumentResult<TResult> arguments, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(arguments);
        return CallAsync(arguments.Definition, ArgumentRequest.Exactly(arguments), Starts<TResult>.Typed, cancellationToken);
    }

    /// <summary>Runs another command, async or not, with its current saved values.</summary>
    public Task<TResult> RunCommandAsync<TArguments, TResult>(CommandDefinition<TArguments, TResult> command, CancellationToken cancellationToken = default)
        where TArguments : class => CallAsync(command, default, Starts<TResult>.Typed, cancellationToken);

    /// <summary>Runs another command, async or not, with its saved values, changed for this call only.</summary>
    public Task<TResult> RunCommandAsync<TArguments, TResult>(
        CommandDefinition<TArguments, TResult> command, Func<TArguments, TArguments> change, CancellationToken cancellationToken = default)
        where TArguments : class => CallAsync(command, ArgumentRequest.Changed(change), Starts<TResult>.Typed, cancellationToken);

    /// <summary>Runs a command of any type, async or not, with its saved values, and these in their place for this call only.</summary>
    public Task<object?> RunCommandAsync(CommandDefinition command, IReadOnlyDictionary<string, object?>? values = null, CancellationToken cancellationToken = default) =>
        CallAsync(command, ArgumentRequest.Named(values), Starts.Untyped, cancellationToken);

    /// <summary>Runs the catalog's command of this name, async or not, with its saved values, and these in their place for this call only.</summary>
    public Task<object?> RunCommandAsync(string name, IReadOnlyDictionary<string, object?>? values = null, CancellationToken cancellationToken = default) =>
        RunCommandAsync(FindCommand(name), values, cancellationToken);

    /// <summary>Runs the catalog's command of this name, async or not, with its current saved values.</summary>
    public Task<object?> RunCommandAsync(string name, CancellationToken cancellationToken) => RunCommandAsync(name, null, cancellationToken);

    /// <summary>Makes the catalog's command of this name the active one.</summary>
    public void ViewCommand(string name) => ViewCommand(FindCommand(name));

    /// <summary>Makes a command the active one.</summary>
    public void ViewCommand(CommandDefinition command)
    {
        ArgumentNullException.ThrowIfNull(command);
        var caller = Caller(nameof(ViewCommand));
        caller.RequireRoomFor(command);
        Runner.SwitchTo(command, caller);
    }

    private CommandDefinition FindCommand(string name) => Runner.Catalog.Find(name) ?? throw new ArgumentException(Runner.Catalog.DescribeMissing(name));

    private T Call<T>(CommandDefinition command, ArgumentRequest request, Start<T> start)
    {
        ArgumentNullException.ThrowIfNull(command);
        var caller = Caller(nameof(RunCommand));
        var callee = caller.ForCallee(command, isAwaited: false, caller.Token);
        return command.Schema.IsAsync
            ? throw new InvalidOperationException($"{command.Name} is async. Await RunCommandAsync in place of RunCommand.")
            : caller.Unwrap(callee, HookCall.Completed(start(callee, request)));
    }

    private async Task<T> CallAsync<T>(CommandDefinition command, ArgumentRequest request, Start<T> start, CancellationToken token)
    {
        ArgumentNullException.ThrowIfNull(command);
        var caller = Caller(nameof(RunCommandAsync));
        using var either = token.CanBeCanceled && token != caller.Token ? CancellationTokenSource.CreateLinkedTokenSource(token, caller.Token) : null;
        var callee = caller.ForCallee(command, isAwaited: true, either?.Token ?? caller.Token);
        return caller.Unwrap(callee, await start(callee, request));
    }

    private T Unwrap<T>(Props callee, RunResult<T> result)
    {
        switch (result.Status)
        {
            case RunStatus.Rejected:
                throw new CommandRejectedException(callee.Definition.Name, result);
            case RunStatus.Canceled:
                throw new OperationCanceledException(result.Message, result.Error, callee.Token);
            case RunStatus.Failed:
                RelayedError = result.Error;
                ExceptionDispatchInfo.Capture(result.Error!).Throw();
                break;
        }

        return result.Value;
    }
}
