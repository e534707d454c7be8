namespace CommandRunner.Panel;

// Changing a command's values.
internal sealed partial class PanelSession
{
    private const int MostSelectedInCommandLine = 500;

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

    public Task CaptureAsync(string name, string argument) => DoAsync(name, command =>
    {
        // It is read first, as adjusting brings back another selection.
        if (WillAdjust(command) && _runner.Selection is [var source, ..] && _runner.TryCapture(command, argument, source, out var value, out _))
        {
            Change(command, () => _runner.SetArgument(command, argument, value));
        }
        else
        {
            _runner.Capture(command, argument);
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

    /// <summary>The line that runs the command with these values on this selection.</summary>
    public Task<string?> SpellAsync(string name) => ReadAsync(runner =>
    {
        if (runner.Selection.Count > MostSelectedInCommandLine)
        {
            Tell($"A command line cannot name {Words.Count(runner.Selection.Count, "object")}. Select at most {MostSelectedInCommandLine}, or none and add a --select of your own.", Severity.Warning);
            return null;
        }

        return runner.Catalog.Find(name) is { } command
            ? CommandLineSpelling.Join([Host.ProgramName, .. CommandLineSpelling.Of(Host, runner, command, runner.GetArguments(command))])
            : null;
    });

    /// <summary>Commits values, and adjusts the last run if that is wanted. For the queue's thread only.</summary>
    public Verdict Change(CommandDefinition command, Func<Verdict> commit) =>
        WillAdjust(command) ? _lastRun.Adjust(command, commit, () => Activity.Execute(_runner, command, Activity.Token)) : commit();

    private bool WillAdjust(CommandDefinition command) => IsAdjusting && CanAdjust(command.Name);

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
                    _form.SetProblem(argument, Change(command, () => WithoutToastOfRefusal(() => runner.SetArgument(command, argument, value(command)))).Message);
                }
                finally
                {
                    runner.History.Changed -= NoteEdit;
                }
            }),
            mayEdit: () => hasEdited);
    }
}
