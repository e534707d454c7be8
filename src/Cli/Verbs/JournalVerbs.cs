using System.Globalization;
using CommandRunner.Files;

namespace CommandRunner.Cli;

internal static class JournalVerbs
{
    public static void History(HostSession session)
    {
        var saves = HistoryOf(session).List();
        if (session.Report.IsJson)
        {
            session.Report.Value = SaveHistory.ToJson(saves);
        }
        else if (saves.Count == 0)
        {
            session.Terminal.Tell($"Nothing has been saved to {session.Context.Site.SavePath}.");
        }
        else
        {
            session.Terminal.Table(["Saved", "Command", "Files", "State"], [.. saves.Select(RowOf)]);
        }
    }

    public static void Undo(HostSession session) => Show(session.Report, HistoryOf(session).Undo());

    public static void Redo(HostSession session) => Show(session.Report, HistoryOf(session).Redo());

    private static SaveHistory HistoryOf(HostSession session) => new(session.Context, session.Line.Verb!.Name);

    private static string[] RowOf(JournalEntry save)
    {
        var time = save.Time.ToLocalTime().ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture);
        return [time, save.Name, SaveHistory.FilesOf(save), save.IsUndone ? "undone" : ""];
    }

    private static void Show(Report report, SaveMove move)
    {
        if (report.IsJson)
        {
            move.WriteTo(report.Json);
        }
        else if (move is { Step: { } previewed, IsSaved: false })
        {
            report.ShowChanges(previewed.Changes);
        }

        report.Saved = move.IsSaved;
        report.End(move.Ending);
    }
}
