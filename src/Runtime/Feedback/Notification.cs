namespace CommandRunner;

/// <summary>How much a notification or a line of output matters.</summary>
public enum Severity
{
    /// <summary>Ordinary news.</summary>
    Info,

    /// <summary>Something the user may want to act on.</summary>
    Warning,

    /// <summary>Something went wrong.</summary>
    Error,
}

/// <summary>A short message to the user.</summary>
public sealed record Notification
{
    private const int MostButtons = 2;

    /// <summary>Creates a notification whose <see cref="Text"/> is set afterwards.</summary>
    public Notification()
    {
    }

    /// <summary>Creates a notification with this text.</summary>
    public Notification(string text) => Text = text;

    /// <summary>The message.</summary>
    public string Text { get; init => field = value ?? ""; } = "";

    /// <summary>How much it matters.</summary>
    public Severity Severity { get; init; }

    /// <summary>How long it is shown: 7 seconds by default.</summary>
    public TimeSpan Timeout { get; init; } = TimeSpan.FromSeconds(7);

    /// <summary>Up to two buttons. A host fires one with <see cref="Runner.Press(NotificationButton, CancellationToken)"/>.</summary>
    public IReadOnlyList<NotificationButton> Buttons
    {
        get;
        init => field = value.Count <= MostButtons
            ? [.. value]
            : throw new ArgumentException($"A notification has at most {MostButtons} buttons, not {value.Count}.", nameof(value));
    } = [];

    /// <summary>The same as <see cref="Text"/>.</summary>
    public override string ToString() => Text;
}
