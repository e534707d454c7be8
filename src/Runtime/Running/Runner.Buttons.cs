namespace CommandRunner;

public sealed partial class Runner
{
    /// <summary>Presses a command's button, named by its method or its text. What it changes is one undo step.</summary>
    /// <exception cref="ArgumentException">The command has no such button.</exception>
    public RunResult Press(CommandDefinition command, string button, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(command);
        var binding = command.Body.GetButton(button);
        return binding.IsAsync
            ? RefuseAsyncPress(binding.Schema.Name)
            : RunInTurn(command, default, Pressing(binding), isRun: false, cancellationToken);
    }

    /// <summary>Presses a command's button, async or not, named by its method or its text.</summary>
    /// <exception cref="ArgumentException">The command has no such button.</exception>
    public async Task<RunResult> PressAsync(CommandDefinition command, string button, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(command);
        return await RunInTurnAsync(command, default, Pressing(command.Body.GetButton(button)), isRun: false, cancellationToken);
    }

    /// <summary>Presses a button of a notification that <see cref="Notified"/> gave. What it changes is one undo step.</summary>
    public RunResult Press(NotificationButton button, CancellationToken cancellationToken = default)
    {
        var sender = SenderOf(button);
        return button.IsAsync ? RefuseAsyncPress(button.Text) : RunInTurn(sender, default, Pressing(button), isRun: false, cancellationToken);
    }

    /// <summary>Presses a button, async or not, of a notification that <see cref="Notified"/> gave.</summary>
    public async Task<RunResult> PressAsync(NotificationButton button, CancellationToken cancellationToken = default) =>
        await RunInTurnAsync(SenderOf(button), default, Pressing(button), isRun: false, cancellationToken);

    private static CommandDefinition SenderOf(NotificationButton button)
    {
        ArgumentNullException.ThrowIfNull(button);
        return button.Sender ?? throw new ArgumentException("Press a button of the notification that the Notified event gave, not the one that was sent.", nameof(button));
    }

    private static Start<NoResult> Pressing(ButtonBinding button) => Pressing(props => HookCall.CallOnFreshInstanceAsync(
        props, button.Schema.Name, $"{props.Definition.Name}: {button.Schema.Text}", button.Press, props.Runner.StateOf(props.Definition).CountClick(button)));

    private static Start<NoResult> Pressing(NotificationButton button) => Pressing(props => HookCall.CallAsync<NoResult>(
        props, button.Text, $"{props.Definition.Name}: {button.Text}", (_, own, _, _) => button.Callback(own), button, default));

    private static Start<NoResult> Pressing(Func<Props, ValueTask<RunResult>> press) => async (props, _) =>
        props.Token.IsCancellationRequested ? new(Setback.Canceled(props.Definition.Name)) : new(await press(props), default);

    private RunResult RefuseAsyncPress(string button) => new(Refuse($"The button {Quoting.Quote(button)} is async. Press it with PressAsync."));
}
