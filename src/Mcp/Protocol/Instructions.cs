namespace CommandRunner.Mcp;

/// <summary>What an agent is told once, so that no tool's description has to repeat it.</summary>
internal static class Instructions
{
    public static string Of(HostContext host)
    {
        if (!host.Site.HasWorkspace)
        {
            return "Each tool runs one command. This program has no workspace, so there is nothing to select, preview or undo.";
        }

        var saving = host.IsDryRun
            ? "Every call is a dry run: it lists its changes and saves nothing."
            : $"A call that succeeds is saved at once, and can be undone. With {ToolInput.DryRunKey} it lists its changes and saves nothing.";
        return $"Each command acts on the workspace {Path.GetFullPath(host.Site.InPath)}, as it is on disk. "
            + $"Name what to act on in {ToolInput.SelectKey}, also where a message says --select; nothing stays selected between calls. {saving} "
            + "Neither a dry run nor undo covers what a command does outside the workspace.";
    }
}
