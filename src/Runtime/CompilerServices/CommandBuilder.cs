using System.ComponentModel;

namespace CommandRunner.CompilerServices;

/// <summary>For generated code: assembles a definition from a command's arguments and hooks.</summary>
/// <remarks>
/// The command and its record are passed as objects, and generated code casts them. As type parameters they would
/// add some thirty types for each command, all of which a Native AOT program unpacks at every start.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class CommandBuilder<TResult>
{
    private readonly CommandSchema _schema;
    private readonly CommandBody<TResult> _body;
    private readonly List<ArgumentSchema> _layout = [];

    /// <summary>Starts a definition.</summary>
    /// <param name="schema">The command's name and flags.</param>
    /// <param name="defaults">Evaluates the defaults.</param>
    /// <param name="create">Makes an instance that holds the given values.</param>
    public CommandBuilder(CommandSchema schema, Func<object> defaults, Func<object, IServiceProvider, object> create)
    {
        _schema = schema;
        _body = new(schema.Name, defaults, create);
    }

    /// <summary>Adds the next argument of the layout. A required one can tell whether it was given.</summary>
    public CommandBuilder<TResult> Argument<T>(
        ValueSchema<T> schema,
        Func<object, T> get,
        Func<object, T, object> with,
        Action<object, Props, T>? changed = null,
        Func<object, bool>? isGiven = null) => AddValue(new ArgumentBinding<T>(schema, get, with, isGiven), changed, isRequired: isGiven is not null);

    /// <summary>Adds the next argument of the layout, which is a list.</summary>
    public CommandBuilder<TResult> List<TList, TItem>(
        ListSchema<TList, TItem> schema,
        Func<object, TList> get,
        Func<object, TList, object> with,
        Action<object, Props, TList>? changed = null,
        Func<object, bool>? isGiven = null) => AddValue(new ListBinding<TList, TItem>(schema, get, with, isGiven), changed, isRequired: isGiven is not null);

    /// <summary>Adds the next button of the layout.</summary>
    public CommandBuilder<TResult> Button(string name, string text, string description, Action<object, Props, int, CancellationToken> hook) =>
        Button(new(name) { Text = text, Description = description }, hook);

    /// <summary>Adds the next button of the layout.</summary>
    public CommandBuilder<TResult> Button(ButtonSchema schema, Action<object, Props, int, CancellationToken> hook) =>
        AddButton(schema, isAsync: false, (command, props, clickCount, token) =>
        {
            hook(command, props, clickCount, token);
            return default;
        });

    /// <summary>Adds the next button of the layout, which returns a task.</summary>
    public CommandBuilder<TResult> ButtonAsync(string name, string text, string description, Func<object, Props, int, CancellationToken, ValueTask> hook) =>
        ButtonAsync(new(name) { Text = text, Description = description }, hook);

    /// <summary>Adds the next button of the layout, which returns a task.</summary>
    public CommandBuilder<TResult> ButtonAsync(ButtonSchema schema, Func<object, Props, int, CancellationToken, ValueTask> hook) =>
        AddButton(schema, isAsync: true, hook.Invoke);

    /// <summary>Sets the <c>Validate</c> hook.</summary>
    public CommandBuilder<TResult> Validate(Func<object, Props, object, CancellationToken, Verdict> hook)
    {
        _body.Validate = (command, props, _, token) => new(hook(command, props, props.Values, token));
        return this;
    }

    /// <summary>Sets a <c>Validate</c> hook that returns a task.</summary>
    public CommandBuilder<TResult> ValidateAsync(Func<object, Props, object, CancellationToken, ValueTask<Verdict>> hook)
    {
        _body.Validate = (command, props, _, token) => hook(command, props, props.Values, token);
        _body.IsValidateAsync = true;
        return MarkAsync();
    }

    /// <summary>Sets a <c>Run</c> hook that returns a value.</summary>
    public CommandBuilder<TResult> Run(Func<object, Props, object, CancellationToken, TResult> hook)
    {
        _body.Run = (command, props, _, token) => new(hook(command, props, props.Values, token));
        return this;
    }

    /// <summary>Sets a <c>Run</c> hook that returns nothing.</summary>
    public CommandBuilder<TResult> RunVoid(Action<object, Props, object, CancellationToken> hook)
    {
        _body.Run = (command, props, _, token) =>
        {
            hook(command, props, props.Values, token);
            return default;
        };
        return this;
    }

    /// <summary>Sets a <c>Run</c> hook that returns a task with a value.</summary>
    public CommandBuilder<TResult> RunAsync(Func<object, Props, object, CancellationToken, ValueTask<TResult>> hook)
    {
        _body.Run = (command, props, _, token) => hook(command, props, props.Values, token);
        return MarkAsync();
    }

    /// <summary>Sets a <c>Run</c> hook that returns a task with no value.</summary>
    public CommandBuilder<TResult> RunVoidAsync(Func<object, Props, object, CancellationToken, ValueTask> hook) =>
        RunAsync(async (command, props, arguments, token) =>
        {
            await hook(command, props, arguments, token);
            return default!;
        });

    /// <summary>Sets the <c>OnExecuted</c> hook.</summary>
    public CommandBuilder<TResult> OnExecuted(Action<object, Props, object, TResult, CancellationToken> hook)
    {
        _body.OnExecuted = Adapt(hook);
        return this;
    }

    /// <summary>Sets an <c>OnExecuted</c> hook that returns a task.</summary>
    public CommandBuilder<TResult> OnExecutedAsync(Func<object, Props, object, TResult, CancellationToken, ValueTask> hook)
    {
        _body.OnExecuted = Adapt(hook);
        return MarkAsync();
    }

    /// <summary>Sets the <c>OnError</c> hook.</summary>
    public CommandBuilder<TResult> OnError(Action<object, Props, object, Exception, CancellationToken> hook)
    {
        _body.OnError = Adapt(hook);
        return this;
    }

    /// <summary>Sets an <c>OnError</c> hook that returns a task.</summary>
    public CommandBuilder<TResult> OnErrorAsync(Func<object, Props, object, Exception, CancellationToken, ValueTask> hook)
    {
        _body.OnError = Adapt(hook);
        return MarkAsync();
    }

    /// <summary>Sets the <c>OnSelected</c> hook.</summary>
    public CommandBuilder<TResult> OnSelected(Action<object, Props> hook)
    {
        _body.OnSelected = hook;
        return this;
    }

    /// <summary>Sets the <c>OnDeselected</c> hook.</summary>
    public CommandBuilder<TResult> OnDeselected(Action<object, Props> hook)
    {
        _body.OnDeselected = hook;
        return this;
    }

    /// <summary>Finishes the definition.</summary>
    public CommandDefinition<TArguments, TResult> Build<TArguments>()
        where TArguments : class
    {
        _schema.Arguments = _layout.AsReadOnly();
        _schema.Bindings = _body.Arguments;
        _body.Checked = _body.Arguments.FindAll(argument => argument.Schema.IsInput && !IsPlainSwitch(argument.Schema)).ToArray();
        _body.Mutable = _body.Arguments.FindAll(argument => argument.IsMutable).ToArray();
        return new(_schema, _body);
    }

    private static bool IsPlainSwitch(ArgumentSchema schema) =>
        schema is { Kind: ArgumentKind.Boolean or ArgumentKind.Switch, IsDeclaredRequired: false, NeedsValue: false, IsList: false };

    private static Hook<TInput> Adapt<TInput>(Func<object, Props, object, TInput, CancellationToken, ValueTask> hook) =>
        (command, props, input, token) => hook(command, props, props.Values, input, token);

    private static Hook<TInput> Adapt<TInput>(Action<object, Props, object, TInput, CancellationToken> hook) =>
        (command, props, input, token) =>
        {
            hook(command, props, props.Values, input, token);
            return default;
        };

    private CommandBuilder<TResult> AddValue<T>(ArgumentBinding argument, Action<object, Props, T>? changed, bool isRequired)
    {
        argument.Schema.IsDeclaredRequired = isRequired;
        argument.Schema.ReadDefault = () => argument.Get(_body.CreateDefaults());
        argument.OnChanged = changed is null ? null : (command, props, value) => changed(command, props, (T)value!);
        _layout.Add(argument.Schema);
        _body.HasComputedOptions |= argument.HasComputedOptions;
        _body.Arguments.Add(argument);
        return this;
    }

    private CommandBuilder<TResult> AddButton(ButtonSchema schema, bool isAsync, Hook<int> press)
    {
        _layout.Add(schema);
        _body.Buttons.Add(new(schema, press, isAsync));
        return this;
    }

    private CommandBuilder<TResult> MarkAsync()
    {
        _schema.IsAsync = true;
        return this;
    }
}
