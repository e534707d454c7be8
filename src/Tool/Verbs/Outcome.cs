using System.Text.Json.Nodes;

namespace CommandRunner.Tool;

/// <summary>How the tool's verbs end, so that all of them honour --dry-run and --json alike.</summary>
internal static class Outcome
{
    public static Func<HostSession, Task> Of(Action<HostSession> run) => session =>
    {
        run(session);
        return Task.CompletedTask;
    };

    /// <summary>Makes the changes, or under --dry-run shows them. Returns whether they were made.</summary>
    public static bool Apply(HostSession session, Workshop workshop, string name, IReadOnlyList<SourceEdit> edits, string done)
    {
        var isDryRun = session.Line.Has(HostFlags.DryRun);
        var kept = isDryRun ? null : workshop.Apply(edits);
        if (isDryRun || session.Report.IsJson)
        {
            session.Report.ShowChanges([.. edits.Select(edit => edit.Describe())]);
        }

        End(session, name, edits.Select(edit => Path.GetFullPath(edit.Path, workshop.Folder.Root)), done, kept);
        return !isDryRun;
    }

    public static void End(HostSession session, string name, IEnumerable<string> files, string done, string? trash)
    {
        var isDryRun = session.Line.Has(HostFlags.DryRun);
        session.Report.Saved = !isDryRun;
        if (session.Report.IsJson)
        {
            session.Report.Value = new JsonObject { ["name"] = name, ["files"] = new JsonArray([.. files.Select(file => (JsonNode)file)]), ["trash"] = trash };
        }

        session.Report.End(EndingKind.Succeeded, isDryRun ? "Dry run: nothing was written." : done + Trash.Describe(trash));
    }
}
