namespace CommandRunner.Hosting;

/// <summary>Passes a runner's events on to a view, and remembers those that matter after the run.</summary>
internal sealed class RunWatcher
{
    /// <summary>A callback may send the same question again, and --yes would answer it for ever.</summary>
    private const int MostQuestions = 1000;

    private readonly IRunView _view;
    private readonly CancellationToken _token;
    private readonly Runner _runner;
    private readonly List<Notification> _questions = [];
    private readonly Dictionary<ArgumentSchema, CommandDefinition> _labels = [];

    public RunWatcher(HostContext host, Runner runner, IRunView view)
    {
        (_runner, _view, _token) = (runner, view, host.Token);
        runner.Warned += host.Messages.WarnOfCommand;
        runner.OutputWritten += view.ShowOutput;
        runner.Notified += Notify;
        runner.ArgumentChanged += NoteLabel;
        runner.ProgressReported += view.ShowProgress;
        runner.ViewFocused += focus => Focus = focus;
        runner.Traced += trace => host.Messages.Log(TraceText.Of(trace, runner.Workspace));
    }

    public ViewFocus? Focus { get; private set; }

    public bool HasQuestions => _questions.Count > 0;

    public bool HasLabels => _labels.Count > 0;

    /// <summary>Offers each notification's buttons. Returns the first press that does not succeed, or null.</summary>
    public async Task<RunResult?> AskAsync()
    {
        for (var i = 0; i < _questions.Count; i++)
        {
            if (i == MostQuestions)
            {
                throw new InvalidOperationException($"More than {MostQuestions} notifications asked for an answer.");
            }

            if (await _view.ChooseAsync(_questions[i]) is { } button
                && await _runner.PressAsync(button, _token) is { Status: not RunStatus.Succeeded } setback)
            {
                return setback;
            }
        }

        return null;
    }

    /// <summary>A label may be written many times, so only its last text is shown.</summary>
    public void ShowLabels()
    {
        foreach (var (label, command) in _labels)
        {
            var text = (string?)_runner.GetArguments(command)[label.Name] ?? "";
            _view.ShowOutput(command, label.Name, new(text, Severity.Info));
        }
    }

    private void Notify(Notification notification)
    {
        if (notification.Buttons.Count > 0)
        {
            lock (_questions)
            {
                _questions.Add(notification);
            }
        }

        _view.ShowNotification(notification);
    }

    private void NoteLabel(CommandDefinition command, string name)
    {
        foreach (var argument in command.Schema.Arguments)
        {
            if (argument.Name == name && argument is { IsInput: false, Kind: not ArgumentKind.Output })
            {
                lock (_labels)
                {
                    _labels[argument] = command;
                }
            }
        }
    }
}
