namespace CommandRunner.Cli;

/// <summary>Shows a run at the terminal or, under --json, in the one object.</summary>
internal sealed class TerminalRunView(HostSession session) : IRunView
{
    private readonly Report _report = session.Report;
    private readonly Terminal _terminal = session.Terminal;
    private List<string>? _valueLines;

    public void NoteWorkspaceOpened() => _report.HasStake = true;

    public void ShowOutput(CommandDefinition command, string name, OutputLine line) => _report.Output(command, name, line);

    public void ShowNotification(Notification notification) => _report.Notify(notification);

    public void ShowProgress(RunProgress progress)
    {
        if (!_report.IsJson && !session.Token.IsCancellationRequested)
        {
            _terminal.ShowProgress(progress.Fraction, progress.Text ?? progress.Command.Name);
        }
    }

    public async Task<NotificationButton?> ChooseAsync(Notification question)
    {
        if (session.Line.Has(HostFlags.Yes))
        {
            _report.Remark($"--yes: {question.Buttons[0].Text}");
            return question.Buttons[0];
        }

        if (!_terminal.IsInteractive || _report.IsJson)
        {
            _report.Remark($"Not answered. --yes would choose '{question.Buttons[0].Text}'.");
            return null;
        }

        _terminal.EndProgress();
        var choices = string.Concat(question.Buttons.Select((button, index) => $"[{index + 1}] {button.Text}  "));
        while (true)
        {
            _terminal.Tell($"{question.Text}  {choices}[Enter] Skip", Tone.Strong);
            var answer = (await Task.Run(_terminal.Answers.ReadLine).WaitAsync(session.Token))?.Trim();
            bool IsChosen(NotificationButton button, int index) => answer == $"{index + 1}" || button.Text.Equals(answer, StringComparison.OrdinalIgnoreCase);
            var chosen = question.Buttons.Where(IsChosen).FirstOrDefault();
            if (chosen is not null || string.IsNullOrEmpty(answer))
            {
                return chosen;
            }
        }
    }

    public void EndProgress() => _terminal.EndProgress();

    public void Describe(object? value, EditSession edits, ViewFocus? focus)
    {
        if (_report.IsJson)
        {
            _report.Json.Describe(value, edits);
        }
        else if (value is not null)
        {
            _valueLines = ValueText.LinesOf(value, edits.Workspace);
        }

        if (session.Line.Has(HostFlags.Picture))
        {
            Picture.Write(session, edits.Workspace, edits.Runner.Selection, focus);
        }
    }

    public void ShowPreview(EditSession edits)
    {
        if (_report.IsJson)
        {
            return;
        }

        var changes = edits.Rehearse();
        _report.ShowChanges(changes);
        PrintValue();
        _report.Remark($"Dry run: {changes.Count switch { 0 => "no changes", 1 => "1 change", var count => $"{count} changes" }}. Nothing was saved.");
    }

    public void ShowSave(bool isSaved)
    {
        _report.Saved = isSaved;
        PrintValue();
        if (isSaved)
        {
            _report.Remark($"Saved to {session.Context.Site.SavePath}.");
        }
    }

    private void PrintValue()
    {
        foreach (var line in _valueLines ?? [])
        {
            _terminal.Print(line);
        }
    }
}
