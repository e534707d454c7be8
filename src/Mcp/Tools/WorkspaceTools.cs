using System.Text.Json.Nodes;
using ModelContextProtocol.Protocol;

namespace CommandRunner.Mcp;

/// <summary>The tools that every server has beside its commands.</summary>
internal static class WorkspaceTools
{
    private const string Undo = "undo";
    private const string Redo = "redo";
    private const string History = "history";

    public static IEnumerable<ServedTool> All(HostContext host)
    {
        const string Refusal = "It is refused if one of its files has changed since.";
        var dryRun = InputSchemas.ObjectOf(new() { [ToolInput.DryRunKey] = InputSchemas.DryRun() });
        yield return Serve(
            Undo,
            $"Takes back the workspace's latest save, whoever made it. {Refusal}",
            dryRun,
            isReadOnly: host.IsDryRun,
            call => Move(call, Undo, saves => saves.Undo()));
        yield return Serve(
            Redo,
            $"Makes the save that was undone last again. {Refusal}",
            dryRun,
            isReadOnly: host.IsDryRun,
            call => Move(call, Redo, saves => saves.Redo()));
        yield return Serve(History, "Lists the workspace's saves, newest first.", InputSchemas.ObjectOf([]), isReadOnly: true, ListSaves);
        yield return Serve(FindTool.Name, FindTool.Description, FindTool.InputSchema(), isReadOnly: true, FindTool.Run);
    }

    private static ServedTool Serve(string name, string description, JsonObject input, bool isReadOnly, Func<ToolCall, Ending> run)
    {
        var listing = new Tool
        {
            Name = name,
            Description = description,
            InputSchema = InputSchemas.ToElement(input),
            Annotations = new ToolAnnotations { ReadOnlyHint = isReadOnly, DestructiveHint = !isReadOnly, IdempotentHint = isReadOnly, OpenWorldHint = false },
        };
        return new ServedTool(listing, call => Task.FromResult(run(call)));
    }

    private static Ending Move(ToolCall call, string tool, Func<SaveHistory, SaveMove> step)
    {
        var move = step(OpenHistory(call, tool));
        move.WriteTo(call.Report);
        call.IsSaved = move.IsSaved;
        return move.Ending;
    }

    private static Ending ListSaves(ToolCall call)
    {
        call.Report.Value = SaveHistory.ToJson(OpenHistory(call, History).List());
        return Ending.Success;
    }

    private static SaveHistory OpenHistory(ToolCall call, string tool)
    {
        var isDryRun = call.Input.TakeSwitch(ToolInput.DryRunKey);
        call.Input.RefuseRest(tool);
        return new SaveHistory(call.Begin(isDryRun), tool);
    }
}
