using System.Globalization;
using System.Text.Json.Nodes;
using CommandRunner.Files;

namespace CommandRunner.Cli;

/// <summary>These read the journal alone, so they work on a workspace that is slow to open, damaged or gone.</summary>
internal static class JournalVerbs
{
    public static void History(HostSession session)
    {
        var saves = JournalOf(session).GetHistory();
        if (session.Report.IsJson)
        {
            session.Report.Value = new JsonArray([.. saves.Select(ToJson)]);
        }
        else if (saves.Count == 0)
        {
            session.Terminal.Tell($"Nothing has been saved to {session.SavePath}.");
        }
        else
        {
            session.Terminal.Table(["Saved", "Command", "Files", "State"], [.. saves.Select(save => new[]
            {
                save.Time.ToLocalTime().ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture), save.Name, Files(save), save.IsUndone ? "undone" : "",
            })]);
        }
    }

    public static void Undo(HostSession session) => Tell(session, "undo", "Undid", JournalOf(session).Undo(session.Line.Has(HostFlags.DryRun)));

    public static void Redo(HostSession session) => Tell(session, "redo", "Redid", JournalOf(session).Redo(session.Line.Has(HostFlags.DryRun)));

    /// <summary>Journals belong to paths, so a program without a workspace would find another program's saves.</summary>
    private static FileJournal JournalOf(HostSession session) =>
        session.Host.OpenWorkspace is not null ? new(session.SavePath) : throw new UsageException($"{session.Line.Verb!.Name} needs a workspace, and this program has none.");

    private static void Tell(HostSession session, string verb, string done, JournalStep? step)
    {
        var report = session.Report;
        if (step is null)
        {
            report.End(ExitCode.Failed, $"Nothing to {verb} in {session.SavePath}.");
            return;
        }

        var isDryRun = session.Line.Has(HostFlags.DryRun);
        report.Value = report.IsJson ? ToJson(step.Entry) : null;
        report.Saved = !isDryRun;
        if (isDryRun || report.IsJson)
        {
            report.ShowChanges(step.Changes);
        }

        report.End(ExitCode.Succeeded, $"{(isDryRun ? $"Would {verb}" : done)} {step.Entry.Name} ({Files(step.Entry)}).");
    }

    private static string Files(JournalEntry save) => save.FileCount == 1 ? "1 file" : $"{save.FileCount} files";

    private static JsonObject ToJson(JournalEntry save) => new() { ["name"] = save.Name, ["time"] = save.Time, ["files"] = save.FileCount, ["undone"] = save.IsUndone };
}
