namespace CommandRunner.Cli;

/// <summary>Passes a runner's events on to the user, and remembers those that matter after the run.</summary>
internal sealed class RunWatcher
{
    /// <summary>A callback may send the same question again, and --yes would answer it for ever.</summary>
    private const int MostQuestions = 1000;

    private readonly HostSession _session;
    private readonly Runner _runner;
    private readonly List<Notification> _questions = [];
    private readonly Dictionary<ArgumentSchema, CommandDefinition> _labels = [];

    public RunWatcher(HostSession session, Runner runner)
    {
        (_session, _runner) = (session, runner);
        runner.Warned += session.Report.WarnOfCommand;
        runner.OutputWritten += session.Report.Output;
        runner.Notified += Notify;
        runner.ArgumentChanged += NoteLabel;
        runner.ProgressReported += ShowProgress;
        runner.ViewFocused += focus => Focus = focus;
        runner.Traced += trace => session.Terminal.Tell(TraceText.Of(trace, runner.Workspace), Tone.Quiet);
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

            if (await ChooseAsync(_questions[i]) is { } button && await _runner.PressAsync(button, _session.Token) is { Status: not RunStatus.Succeeded } setback)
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
            _session.Report.Output(command, label.Name, new(text, Severity.Info));
        }
    }

    private async Task<NotificationButton?> ChooseAsync(Notification question)
    {
        var terminal = _session.Terminal;
        if (_session.Line.Has(HostFlags.Yes))
        {
            _session.Report.Remark($"--yes: {question.Buttons[0].Text}");
            return question.Buttons[0];
        }

        if (!terminal.IsInteractive || _session.Report.IsJson)
        {
            _session.Report.Remark($"Not answered. --yes would choose '{question.Buttons[0].Text}'.");
            return null;
        }

        terminal.EndProgress();
        while (true)
        {
            terminal.Tell($"{question.Text}  {string.Concat(question.Buttons.Select((button, index) => $"[{index + 1}] {button.Text}  "))}[Enter] Skip", Tone.Strong);
            var answer = (await Task.Run(terminal.Answers.ReadLine).WaitAsync(_session.Token))?.Trim();
            var chosen = question.Buttons.Where((button, index) => answer == $"{index + 1}" || button.Text.Equals(answer, StringComparison.OrdinalIgnoreCase)).FirstOrDefault();
            if (chosen is not null || string.IsNullOrEmpty(answer))
            {
                return chosen;
            }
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

        _session.Report.Notify(notification);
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

    private void ShowProgress(RunProgress progress)
    {
        if (!_session.Report.IsJson && !_session.Token.IsCancellationRequested)
        {
            _session.Terminal.ShowProgress(progress.Fraction, progress.Text ?? progress.Command.Name);
        }
    }
}
