namespace CommandRunner;

public sealed partial class Runner
{
    /// <summary>The command that the user is looking at, if any.</summary>
    public CommandDefinition? Active { get; private set; }

    /// <summary>Makes a command the active one: the old one's <c>OnDeselected</c> is called, then its <c>OnSelected</c>.</summary>
    public void Activate(CommandDefinition command)
    {
        ArgumentNullException.ThrowIfNull(command);
        Switch(command, nameof(ActivateAsync));
    }

    /// <summary>Makes a command the active one once the work in progress is over, without blocking.</summary>
    public Task ActivateAsync(CommandDefinition command, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(command);
        return SwitchAsync(command, cancellationToken);
    }

    /// <summary>Leaves no command active, calling the old one's <c>OnDeselected</c>.</summary>
    public void Deactivate() => Switch(null, nameof(DeactivateAsync));

    /// <summary>Leaves no command active once the work in progress is over, without blocking.</summary>
    public Task DeactivateAsync(CancellationToken cancellationToken = default) => SwitchAsync(null, cancellationToken);

    /// <summary>Returns whether anything changed.</summary>
    internal bool SwitchTo(CommandDefinition? command, Props? caller)
    {
        if (Active == command)
        {
            return false;
        }

        var previous = Active;
        Active = null;
        CallUnrecorded(previous, "OnDeselected", previous?.Body.OnDeselected, caller);

        // If OnDeselected viewed a command itself, that one has been selected, and has the last word.
        if (Active is null)
        {
            Active = command;
            Raise(nameof(ActiveChanged), ActiveChanged);
            CallUnrecorded(command, "OnSelected", command?.Body.OnSelected, caller);
        }

        return true;
    }

    private void Switch(CommandDefinition? command, string asyncForm)
    {
        if (!IsEchoOfActive(command))
        {
            InTurn(asyncForm, () => SwitchTo(command, caller: null));
        }
    }

    private Task SwitchAsync(CommandDefinition? command, CancellationToken token) =>
        IsEchoOfActive(command) ? Task.CompletedTask : InTurnAsync(() => SwitchTo(command, caller: null), token);

    private bool IsEchoOfActive(CommandDefinition? command) => Active == command && IsHandling(nameof(ActiveChanged));

    private void CallUnrecorded(CommandDefinition? command, string name, Action<object, Props>? hook, Props? caller)
    {
        if (command is not null && hook is not null)
        {
            HookCall.CallOnFreshInstance(Props.Unrecorded(this, command, caller), name, stepName: null, hook);
        }
    }
}
