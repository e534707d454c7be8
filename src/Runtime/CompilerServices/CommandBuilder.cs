using System.ComponentModel;

namespace CommandRunner.CompilerServices;

/// <summary>For generated code: assembles a definition from a command's arguments and hooks.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class CommandBuilder<TCommand, TArguments, TResult>
    where TCommand : class
    where TArguments : class
{
    private readonly CommandSchema _schema;
    private readonly CommandBody<TResult> _body;
    private readonly List<ArgumentSchema> _layout = [];

    /// <summary>Starts a definition.</summary>
    /// <param name="schema">The command's name and flags.</param>
    /// <param name="defaults">Evaluates the defaults.</param>
    /// <param name="create">Makes an instance that holds the given values.</param>
    public CommandBuilder(CommandSchema schema, Func<TArguments> defaults, Func<TArguments, IServiceProvider, TCommand> create)
    {
        _schema = schema;
        _body = new(schema.Name, defaults, (arguments, services) => create((TArguments)arguments, services));
    }

    /// <summary>Adds the next argument of the layout. A required one can tell whether it was given.</summary>
    public CommandBuilder<TCommand, TArguments, TResult> Argument<T>(
        ValueSchema<T> schema,
        Func<TArguments, T> get,
        Func<TArguments, T, TArguments> with,
        Action<TCommand, Props, T>? changed = null,
        Func<TArguments, bool>? isGiven = null)
    {
        schema.IsRequired = isGiven is not null;
        schema.ReadDefault = () => get((TArguments)_body.CreateDefaults());
        _layout.Add(schema);
        _body.HasComputedOptions |= schema.OptionsFrom is not null;
        _body.Arguments.Add(new ArgumentBinding<TArguments, T>(schema, get, with, isGiven)
        {
            OnChanged = changed is null ? null : (command, props, value) => changed((TCommand)command, props, (T)value!),
        });
        return this;
    }

    /// <summary>Adds the next button of the layout.</summary>
    public CommandBuilder<TCommand, TArguments, TResult> Button(string name, string text, string description, Action<TCommand, Props, int, CancellationToken> hook) =>
        AddButton(name, text, description, isAsync: false, (command, props, clickCount, token) =>
        {
            hook((TCommand)command, props, clickCount, token);
            return default;
        });

    /// <summary>Adds the next button of the layout, which returns a task.</summary>
    public CommandBuilder<TCommand, TArguments, TResult> ButtonAsync(string name, string text, string description, Func<TCommand, Props, int, CancellationToken, ValueTask> hook) =>
        AddButton(name, text, description, isAsync: true, (command, props, clickCount, token) => hook((TCommand)command, props, clickCount, token));

    /// <summary>Sets the <c>Validate</c> hook.</summary>
    public CommandBuilder<TCommand, TArguments, TResult> Validate(Func<TCommand, Props, TArguments, CancellationToken, Verdict> hook)
    {
        _body.Validate = (command, props, _, token) => new(hook((TCommand)command, props, ArgumentsOf(props), token));
        return this;
    }

    /// <summary>Sets a <c>Validate</c> hook that returns a task.</summary>
    public CommandBuilder<TCommand, TArguments, TResult> ValidateAsync(Func<TCommand, Props, TArguments, CancellationToken, ValueTask<Verdict>> hook)
    {
        _body.Validate = (command, props, _, token) => hook((TCommand)command, props, ArgumentsOf(props), token);
        return MarkAsync();
    }

    /// <summary>Sets a <c>Run</c> hook that returns a value.</summary>
    public CommandBuilder<TCommand, TArguments, TResult> Run(Func<TCommand, Props, TArguments, CancellationToken, TResult> hook)
    {
        _body.Run = (command, props, _, token) => new(hook((TCommand)command, props, ArgumentsOf(props), token));
        return this;
    }

    /// <summary>Sets a <c>Run</c> hook that returns nothing.</summary>
    public CommandBuilder<TCommand, TArguments, TResult> RunVoid(Action<TCommand, Props, TArguments, CancellationToken> hook)
    {
        _body.Run = (command, props, _, token) =>
        {
            hook((TCommand)command, props, ArgumentsOf(props), token);
            return default;
        };
        return this;
    }

    /// <summary>Sets a <c>Run</c> hook that returns a task with a value.</summary>
    public CommandBuilder<TCommand, TArguments, TResult> RunAsync(Func<TCommand, Props, TArguments, CancellationToken, ValueTask<TResult>> hook)
    {
        _body.Run = (command, props, _, token) => hook((TCommand)command, props, ArgumentsOf(props), token);
        return MarkAsync();
    }

    /// <summary>Sets a <c>Run</c> hook that returns a task with no value.</summary>
    public CommandBuilder<TCommand, TArguments, TResult> RunVoidAsync(Func<TCommand, Props, TArguments, CancellationToken, ValueTask> hook) =>
        RunAsync(async (command, props, arguments, token) =>
        {
            await hook(command, props, arguments, token);
            return default!;
        });

    /// <summary>Sets the <c>OnExecuted</c> hook.</summary>
    public CommandBuilder<TCommand, TArguments, TResult> OnExecuted(Action<TCommand, Props, TArguments, TResult, CancellationToken> hook)
    {
        _body.OnExecuted = Adapt(hook);
        return this;
    }

    /// <summary>Sets an <c>OnExecuted</c> hook that returns a task.</summary>
    public CommandBuilder<TCommand, TArguments, TResult> OnExecutedAsync(Func<TCommand, Props, TArguments, TResult, CancellationToken, ValueTask> hook)
    {
        _body.OnExecuted = Adapt(hook);
        return MarkAsync();
    }

    /// <summary>Sets the <c>OnError</c> hook.</summary>
    public CommandBuilder<TCommand, TArguments, TResult> OnError(Action<TCommand, Props, TArguments, Exception, CancellationToken> hook)
    {
        _body.OnError = Adapt(hook);
        return this;
    }

    /// <summary>Sets an <c>OnError</c> hook that returns a task.</summary>
    public CommandBuilder<TCommand, TArguments, TResult> OnErrorAsync(Func<TCommand, Props, TArguments, Exception, CancellationToken, ValueTask> hook)
    {
        _body.OnError = Adapt(hook);
        return MarkAsync();
    }

    /// <summary>Sets the <c>OnSelected</c> hook.</summary>
    public CommandBuilder<TCommand, TArguments, TResult> OnSelected(Action<TCommand, Props> hook)
    {
        _body.OnSelected = (command, props) => hook((TCommand)command, props);
        return this;
    }

    /// <summary>Sets the <c>OnDeselected</c> hook.</summary>
    public CommandBuilder<TCommand, TArguments, TResult> OnDeselected(Action<TCommand, Props> hook)
    {
        _body.OnDeselected = (command, props) => hook((TCommand)command, props);
        return this;
    }

    /// <summary>Finishes the definition.</summary>
    public CommandDefinition<TArguments, TResult> Build()
    {
        _schema.Arguments = _layout.AsReadOnly();
        _schema.Bindings = _body.Arguments;
        _body.Checked = _body.Arguments.FindAll(argument => argument.Schema is { IsInput: true } and not { Kind: ArgumentKind.Boolean or ArgumentKind.Switch, IsRequired: false }).ToArray();
        return new(_schema, _body);
    }

    private static TArguments ArgumentsOf(Props props) => (TArguments)props.Values;

    private static Hook<TInput> Adapt<TInput>(Func<TCommand, Props, TArguments, TInput, CancellationToken, ValueTask> hook) =>
        (command, props, input, token) => hook((TCommand)command, props, ArgumentsOf(props), input, token);

    private static Hook<TInput> Adapt<TInput>(Action<TCommand, Props, TArguments, TInput, CancellationToken> hook) =>
        (command, props, input, token) =>
        {
            hook((TCommand)command, props, ArgumentsOf(props), input, token);
            return default;
        };

    private CommandBuilder<TCommand, TArguments, TResult> AddButton(string name, string text, string description, bool isAsync, Hook<int> press)
    {
        var schema = new ButtonSchema(name) { Text = text, Description = description };
        _layout.Add(schema);
        _body.Buttons.Add(new(schema, press, isAsync));
        return this;
    }

    private CommandBuilder<TCommand, TArguments, TResult> MarkAsync()
    {
        _schema.IsAsync = true;
        return this;
    }
}
