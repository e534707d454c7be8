using System.Collections.Concurrent;
using System.Text.Json.Nodes;

namespace CommandRunner.Cli;

/// <summary>The object that --json prints.</summary>
internal sealed class JsonReport
{
    private readonly ConcurrentQueue<JsonNode> _output = [];
    private readonly ConcurrentQueue<JsonNode> _notifications = [];
    private readonly ConcurrentQueue<JsonNode> _warnings = [];

    public JsonNode? Value { get; set; }

    public IReadOnlyList<WorkspaceChange> Changes { get; set; } = [];

    public void Add(CommandDefinition command, string name, OutputLine line) =>
        _output.Enqueue(new JsonObject { ["command"] = command.Name, ["name"] = name, ["text"] = line.Text, ["severity"] = line.Severity.ToString() });

    public void Add(Notification notification) => _notifications.Enqueue(new JsonObject
    {
        ["text"] = notification.Text,
        ["severity"] = notification.Severity.ToString(),
        ["buttons"] = new JsonArray([.. notification.Buttons.Select(button => (JsonNode)button.Text)]),
    });

    public void AddWarning(string message) => _warnings.Enqueue(message);

    public string ToText(ExitCode exitCode, string? message, bool saved)
    {
        var succeeded = exitCode == ExitCode.Succeeded;
        var changes = succeeded ? Changes : [];
        var report = new JsonObject
        {
            ["status"] = (exitCode == ExitCode.Usage ? ExitCode.Rejected : exitCode).ToString(),
            ["value"] = succeeded ? Value : null,
            ["message"] = message,
            ["output"] = new JsonArray([.. _output]),
            ["notifications"] = new JsonArray([.. _notifications]),
            ["changes"] = new JsonArray([.. changes.Select(change => new JsonObject { ["target"] = change.Target, ["summary"] = change.Summary, ["diff"] = change.Diff })]),
            ["warnings"] = new JsonArray([.. _warnings]),
            ["saved"] = saved,
        };
        return JsonText.Of(report, indented: false);
    }
}
