namespace CommandRunner;

public sealed partial class Runner
{
    /// <summary>
    /// Whether the command could run with its current values and the selection, as far as they and a synchronous <c>Validate</c> tell.
    /// It takes no turn, and nothing is notified or recorded.
    /// </summary>
    public Verdict CanExecute(CommandDefinition command)
    {
        ArgumentNullException.ThrowIfNull(command);
        using var unrecorded = UndoScope.Suspend();
        var trial = HookCall.Completed(Starts.Untyped(Props.ForTrial(this, command), default));
        return trial.Status == RunStatus.Succeeded ? Verdict.Proceed : Verdict.Abort(trial.Message!);
    }

    /// <summary>Runs a command with exactly these values.</summary>
    public RunResult<TResult> Execute<TResult>(IArgumentResult<TResult> arguments, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(arguments);
        return Execute(arguments.Definition, ArgumentRequest.Exactly(arguments), Starts<TResult>.Typed, cancellationToken);
    }

    /// <summary>Runs a command with its current saved values.</summary>
    public RunResult<TResult> Execute<TArguments, TResult>(CommandDefinition<TArguments, TResult> command, CancellationToken cancellationToken = default)
        where TArguments : class => Execute(command, default, Starts<TResult>.Typed, cancellationToken);

    /// <summary>Runs a command with its saved values, changed for this call only.</summary>
    public RunResult<TResult> Execute<TArguments, TResult>(
        CommandDefinition<TArguments, TResult> command, Func<TArguments, TArguments> change, CancellationToken cancellationToken = default)
        where TArguments : class => Execute(command, ArgumentRequest.Changed(change), Starts<TResult>.Typed, cancellationToken);

    /// <summary>Runs a command of any type with its saved values, and these in their place for this call only.</summary>
    public RunResult<object?> Execute(CommandDefinition command, IReadOnlyDictionary<string, object?>? values = null, CancellationToken cancellationToken = default) =>
        Execute(command, ArgumentRequest.Named(values), Starts.Untyped, cancellationToken);

    /// <summary>Runs the catalog's command of this name with its saved values, and these in their place for this call only.</summary>
    public RunResult<object?> Execute(string name, IReadOnlyDictionary<string, object?>? values = null, CancellationToken cancellationToken = default) =>
        Catalog.Find(name) is { } command ? Execute(command, values, cancellationToken) : new(Refuse(Catalog.DescribeMissing(name)));

    /// <summary>Runs a command, async or not, with exactly these values.</summary>
    public Task<RunResult<TResult>> ExecuteAsync<TResult>(IArgumentResult<TResult> arguments, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(arguments);
        return ExecuteAsync(arguments.Definition, ArgumentRequest.Exactly(arguments), Starts<TResult>.Typed, cancellationToken);
    }

    /// <summary>Runs a command, async or not, with its current saved values.</summary>
    public Task<RunResult<TResult>> ExecuteAsync<TArguments, TResult>(CommandDefinition<TArguments, TResult> command, CancellationToken cancellationToken = default)
        where TArguments : class => ExecuteAsync(command, default, Starts<TResult>.Typed, cancellationToken);

    /// <summary>Runs a command, async or not, with its saved values, changed for this call only.</summary>
    public Task<RunResult<TResult>> ExecuteAsync<TArguments, TResult>(
        CommandDefinition<TArguments, TResult> command, Func<TArguments, TArguments> change, CancellationToken cancellationToken = default)
        where TArguments : class => ExecuteAsync(command, ArgumentRequest.Changed(change), Starts<TResult>.Typed, cancellationToken);

    /// <summary>Runs a command of any type, async or not, with its saved values, and these in their place for this call only.</summary>
    public Task<RunResult<object?>> ExecuteAsync(CommandDefinition command, IReadOnlyDictionary<string, object?>? values = null, CancellationToken cancellationToken = default) =>
        ExecuteAsync(command, ArgumentRequest.Named(values), Starts.Untyped, cancellationToken);

    /// <summary>Runs the catalog's command of this name, async or not, with its saved values, and these in their place for this call only.</summary>
    public Task<RunResult<object?>> ExecuteAsync(string name, IReadOnlyDictionary<string, object?>? values = null, CancellationToken cancellationToken = default) =>
        Catalog.Find(name) is { } command
            ? ExecuteAsync(command, values, cancellationToken)
            : Task.FromResult(new RunResult<object?>(Refuse(Catalog.DescribeMissing(name))));

    /// <summary>Runs the catalog's command of this name, async or not, with its current saved values.</summary>
    public Task<RunResult<object?>> ExecuteAsync(string name, CancellationToken cancellationToken) => ExecuteAsync(name, null, cancellationToken);

    private RunResult<T> Execute<T>(CommandDefinition command, ArgumentRequest request, Start<T> start, CancellationToken token)
    {
        ArgumentNullException.ThrowIfNull(command);
        return command.Schema.IsAsync
            ? new(Refuse($"{command.Name} is async. Run it with ExecuteAsync."))
            : RunInTurn(command, request, start, isRun: true, token);
    }

    private Task<RunResult<T>> ExecuteAsync<T>(CommandDefinition command, ArgumentRequest request, Start<T> start, CancellationToken token)
    {
        ArgumentNullException.ThrowIfNull(command);
        return RunInTurnAsync(command, request, start, isRun: true, token);
    }

    private RunResult<T> RunInTurn<T>(CommandDefinition command, ArgumentRequest request, Start<T> start, bool isRun, CancellationToken token)
    {
        if (!Turnstile.Enter(isRun ? nameof(ExecuteAsync) : nameof(PressAsync), token))
        {
            return new(Setback.Canceled(command.Name));
        }

        try
        {
            return HookCall.Completed(start(Props.ForTurn(this, command, isRun, canAwait: false, token), request));
        }
        finally
        {
            Turnstile.Exit();
        }
    }

    private async Task<RunResult<T>> RunInTurnAsync<T>(CommandDefinition command, ArgumentRequest request, Start<T> start, bool isRun, CancellationToken token)
    {
        if (!await Turnstile.EnterAsync(token))
        {
            return new(Setback.Canceled(command.Name));
        }

        try
        {
            Turnstile.Occupy();
            var props = Props.ForTurn(this, command, isRun, canAwait: true, token);
            Ambient.Frame = props;
            var run = start(props, request);
            Turnstile.Vacate();
            return await run;
        }
        finally
        {
            Turnstile.Exit();
        }
    }

    private Setback Refuse(string message)
    {
        Notify(new Notification(message) { Severity = Severity.Warning });
        return Setback.Rejected(Rejection.Call, message);
    }
}
