namespace CommandRunner.Panel;

// Changing a command's values.
internal sealed partial class PanelSession
{
    /// <summary>Whether a change of value is to adjust the last run, where it can.</summary>
    public bool IsAdjusting
    {
        get;
        set
        {
            field = value;
            Redraws.Now();
        }
    }

    public bool CanAdjust(string name) => _lastRun.OnTop == name;

    public Task CommitAsync(string name, string argument, object? value) => CommitAsync(name, argument, _ => value);

    /// <summary>Steps from the value as it is when its turn comes, so that quick clicks add up.</summary>
    public Task StepAsync(string name, string argument, int steps) => CommitAsync(name, argument, command => Stepping.Next(_runner, command, argument, steps));

    public Task SetFlagAsync(string name, string argument, string flag, bool isSet) => CommitAsync(name, argument, command => FlagOptions.With(_runner, command, argument, flag, isSet));

    /// <summary>A captured value that cannot be null goes back to its default.</summary>
    public Task ClearAsync(string name, string argument) =>
        CommitAsync(name, argument, command => command.Argument(argument) is { IsNullable: false } schema ? schema.Default : null);

    public Task CaptureAsync(string name, string argument) => DoAsync(name, (runner, command) =>
    {
        // It is read first, as adjusting brings back another selection.
        if (WillAdjust(command) && runner.Selection is [var source, ..] && runner.TryCapture(command, argument, source, out var value, out _))
        {
            Change(command, () => runner.SetArgument(command, argument, value));
        }
        else
        {
            runner.Capture(command, argument);
        }
    });

    /// <summary>Clearing takes no turn, so that it works during a run.</summary>
    public void ClearOutput(string name, string argument) => With(name, command =>
    {
        if (command.Schema.Arguments.Any(output => output.Name == argument && output.Kind == ArgumentKind.Output))
        {
            _runner.ClearOutput(command, argument);
        }
    });

    /// <summary>Commits values, and adjusts the last run if that is wanted. For the queue's thread only.</summary>
    public Verdict Change(CommandDefinition command, Func<Verdict> commit) =>
        WillAdjust(command) ? _lastRun.Adjust(command, commit, () => Activity.Execute(_edits, command, Activity.Token)) : commit();

    private bool WillAdjust(CommandDefinition command) => IsAdjusting && CanAdjust(command.Name);

    private void ShowRefusal(CommandDefinition command, string argument, string problem)
    {
        if (_runner.Active == command)
        {
            _form.NoteProblem(argument, problem);
        }
        else
        {
            Tell(problem, Severity.Warning);
        }
    }

    private Task<bool> CommitAsync(string name, string argument, Func<CommandDefinition, object?> value)
    {
        // Most commits leave the workspace alone, and reading a large one again would slow each of them.
        var hasEdited = false;
        void NoteEdit() => hasEdited = true;
        return DoAsync(
            runner => With(name, command =>
            {
                runner.History.Changed += NoteEdit;
                try
                {
                    if (Change(command, () => WithoutToastOfRefusal(() => runner.SetArgument(command, argument, value(command)))).Message is { } problem)
                    {
                        ShowRefusal(command, argument, problem);
                    }
                }
                finally
                {
                    runner.History.Changed -= NoteEdit;
                }
            }),
            mayEdit: () => hasEdited);
    }
}
