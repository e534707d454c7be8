using System.Collections.Concurrent;
using System.Text.Json.Nodes;

namespace CommandRunner.Hosting;

/// <summary>The result of a request as one object: what --json prints, and what an agent gets.</summary>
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

    /// <summary>Takes down what a run returned and changed.</summary>
    public void Describe(object? value, EditSession edits)
    {
        Value = ValueJson.Of(value, edits.Workspace);
        Changes = edits.IsDryRun ? edits.Rehearse() : edits.Preview();
    }

    public string ToText(Ending ending, bool saved) => JsonText.Of(ToJson(ending, saved), indented: false);

    /// <summary>The object takes the report's parts for its own, so it can be made only once.</summary>
    public JsonObject ToJson(Ending ending, bool saved)
    {
        var status = ending.Kind == EndingKind.Usage ? EndingKind.Rejected : ending.Kind;
        var changes = ending.IsSuccess ? Changes : [];
        var result = new JsonObject
        {
            ["status"] = status.ToString(),
            ["value"] = ending.IsSuccess ? Value : null,
            ["message"] = ending.Message,
            ["output"] = new JsonArray([.. _output]),
            ["notifications"] = new JsonArray([.. _notifications]),
            ["changes"] = new JsonArray([.. changes.Select(ToJson)]),
            ["warnings"] = new JsonArray([.. _warnings]),
            ["saved"] = saved,
        };
        if (ending.Place is not null)
        {
            result["at"] = ending.Place;
        }

        return result;
    }

    private static JsonObject ToJson(WorkspaceChange change) => new() { ["target"] = change.Target, ["summary"] = change.Summary, ["diff"] = change.Diff };
}
