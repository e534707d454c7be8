using System.Text.Json;
using System.Text.Json.Nodes;
using ModelContextProtocol.Protocol;

namespace CommandRunner.Mcp;

/// <summary>One call of a tool. It gathers what is said into the object that --json prints.</summary>
internal sealed class ToolCall(HostContext server, ToolInput input, CancellationToken token) : IHostMessages, IRunView
{
    public ToolInput Input => input;

    public JsonReport Report { get; } = new();

    public bool IsSaved { get; set; }

    /// <summary>Null if the client asked for none.</summary>
    public ProgressRelay? Progress { get; init; }

    public bool AcceptsQuestions { get; init; }

    /// <summary>Gives the server's context as this call has it, once any save that another process left half made is taken back.</summary>
    /// <param name="isDryRun">What the call asks for. It cannot make a real run of a server's dry one.</param>
    /// <param name="selectors">What it selects.</param>
    public HostContext Begin(bool isDryRun, Selectors? selectors = null)
    {
        server.Site.Recover(this);
        return server with { Messages = this, Token = token, IsDryRun = isDryRun || server.IsDryRun, Selectors = selectors ?? Selectors.None };
    }

    public CallToolResult ToResult(Ending ending)
    {
        var text = ResultLimit.Fit(Report.ToJson(ending, IsSaved));
        return new CallToolResult
        {
            Content = [new TextContentBlock { Text = text }],
            StructuredContent = JsonElement.Parse(text),
            IsError = !ending.IsSuccess,
        };
    }

    public void Warn(string message)
    {
        Report.AddWarning(message);
        server.Messages.Warn(message);
    }

    public void WarnOfCommand(string message)
    {
        Report.AddWarning(message);
        server.Messages.WarnOfCommand(message);
    }

    public void Remark(string text)
    {
    }

    public void Log(string text, Severity severity = Severity.Info) => server.Messages.Log(text, severity);

    public void NoteWorkspaceOpened()
    {
    }

    public void ShowOutput(CommandDefinition command, string name, OutputLine line) => Report.Add(command, name, line);

    public void ShowNotification(Notification notification) => Report.Add(notification);

    public void ShowProgress(RunProgress progress) => Progress?.Report(progress);

    public Task<NotificationButton?> ChooseAsync(Notification question) => Task.FromResult(AcceptsQuestions ? question.Buttons[0] : null);

    public void EndProgress()
    {
    }

    public void Describe(object? value, EditSession edits, ViewFocus? focus)
    {
        Report.Describe(value, edits);
        Report.Value = Sendable(Report.Value);
    }

    public void ShowPreview(EditSession edits)
    {
    }

    public void ShowSave(bool isSaved) => IsSaved = isSaved;

    /// <summary>The SDK's messages nest 64 deep at most, so a value that might not fit in one is sent as its JSON text.</summary>
    private static JsonNode? Sendable(JsonNode? value)
    {
        const int MostDepth = 48;
        if (value is null)
        {
            return null;
        }

        var text = JsonText.Of(value, indented: false);
        try
        {
            return JsonNode.Parse(text, documentOptions: new() { MaxDepth = MostDepth });
        }
        catch (JsonException)
        {
            return text;
        }
    }
}
