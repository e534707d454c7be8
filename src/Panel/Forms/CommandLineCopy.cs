namespace CommandRunner.Panel;

internal static class CommandLineCopy
{
    /// <summary>Each object takes a --select, and shells limit a line's length.</summary>
    private const int MostSelected = 500;

    /// <summary>The line that runs a command with its current values on the selection; null if there is none, which the user is told.</summary>
    public static Task<string?> SpellAsync(PanelSession panel, string name) => panel.ReadAsync(runner =>
    {
        if (runner.Selection.Count > MostSelected)
        {
            panel.Tell($"A command line cannot name {Words.Count(runner.Selection.Count, "object")}. Select at most {MostSelected}, or none and add a --select of your own.", Severity.Warning);
            return null;
        }

        if (runner.Catalog.Find(name) is not { } command)
        {
            return null;
        }

        var values = runner.GetArguments(command);
        var leftOut = command.Schema.Arguments
            .Where(argument => argument.IsInput && values[argument.Name] is { } value && runner.FormatArgument(command, argument.Name, value) is null).Select(argument => argument.Name)
            .Concat(runner.Selection.Where(item => runner.Workspace.GetReference(item) is null).Select(runner.Workspace.GetName)).ToList();
        if (leftOut.Count > 0)
        {
            panel.Tell($"The command line leaves out what has no text: {string.Join(", ", leftOut)}.", Severity.Warning);
        }

        return panel.SpellCommandLine(runner, command, values);
    });
}
