namespace CommandRunner;

/// <summary>A button on a notification. What its callback changes is an undo step of its own.</summary>
public sealed class NotificationButton
{
    /// <summary>Creates a button.</summary>
    public NotificationButton(string text, Action callback)
        : this(text, Synchronous(_ => callback()), isAsync: false, sender: null) => ArgumentNullException.ThrowIfNull(callback);

    /// <summary>Creates a button whose callback gets the selection and values as they are at the press.</summary>
    public NotificationButton(string text, Action<Props> callback)
        : this(text, Synchronous(callback), isAsync: false, sender: null) => ArgumentNullException.ThrowIfNull(callback);

    /// <summary>Creates a button whose callback returns a task.</summary>
    public NotificationButton(string text, Func<Task> callback)
        : this(text, _ => new(callback()), isAsync: true, sender: null) => ArgumentNullException.ThrowIfNull(callback);

    /// <summary>Creates a button whose callback gets the selection and values as they are at the press, and returns a task.</summary>
    public NotificationButton(string text, Func<Props, Task> callback)
        : this(text, props => new(callback(props)), isAsync: true, sender: null) => ArgumentNullException.ThrowIfNull(callback);

    private NotificationButton(string text, Func<Props, ValueTask> callback, bool isAsync, CommandDefinition? sender)
    {
        ArgumentNullException.ThrowIfNull(text);
        Text = text;
        Callback = callback;
        IsAsync = isAsync;
        Sender = sender;
    }

    /// <summary>The text on the button.</summary>
    public string Text { get; }

    internal Func<Props, ValueTask> Callback { get; }

    internal bool IsAsync { get; }

    internal CommandDefinition? Sender { get; }

    internal NotificationButton SentBy(CommandDefinition command) => new(Text, Callback, IsAsync, command);

    private static Func<Props, ValueTask> Synchronous(Action<Props> callback) => props =>
    {
        callback(props);
        return default;
    };
}
