namespace CommandRunner.Hosting;

/// <summary>How a host shows a <see cref="CommandRun"/>. The members are in the order of their calls.</summary>
internal interface IRunView
{
    /// <summary>From here on, an ending without a save leaves changes behind.</summary>
    void NoteWorkspaceOpened();

    /// <summary>A line of an output, or a label's last text. Any thread may call this and the next two.</summary>
    void ShowOutput(CommandDefinition command, string name, OutputLine line);

    void ShowNotification(Notification notification);

    void ShowProgress(RunProgress progress);

    /// <summary>The button of a notification to press, or null for none.</summary>
    Task<NotificationButton?> ChooseAsync(Notification question);

    void EndProgress();

    /// <summary>Reads what a successful run gave. Whatever can fail belongs here, before the save, so that a failure saves nothing.</summary>
    void Describe(object? value, EditSession edits, ViewFocus? focus);

    /// <summary>Ends a dry run.</summary>
    void ShowPreview(EditSession edits);

    /// <summary>Ends any other run that succeeded.</summary>
    void ShowSave(bool isSaved);
}
