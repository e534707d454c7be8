using System.Text.Json.Nodes;
using CommandRunner.Files;

namespace CommandRunner.Hosting;

/// <summary>How an undo or a redo went. It has no step if there was nothing to take.</summary>
internal sealed record SaveMove(Ending Ending, JournalStep? Step, bool IsSaved)
{
    public void WriteTo(JsonReport report)
    {
        report.Value = Step is null ? null : SaveHistory.ToJson(Step.Entry);
        report.Changes = Step?.Changes ?? [];
    }
}

/// <summary>A workspace's saves. It reads the journal alone, so it works on a workspace that is slow to open, damaged or gone.</summary>
internal sealed class SaveHistory
{
    private readonly HostContext _host;
    private readonly FileJournal _journal;

    /// <param name="host">Whose saves.</param>
    /// <param name="asker">The verb or tool, for a refusal.</param>
    public SaveHistory(HostContext host, string asker)
    {
        // Journals belong to paths, so a program without a workspace would find another program's saves.
        if (!host.Site.HasWorkspace)
        {
            throw WorkspaceSite.NoneFor(asker);
        }

        (_host, _journal) = (host, new(host.Site.SavePath));
    }

    public static string FilesOf(JournalEntry save) => save.FileCount == 1 ? "1 file" : $"{save.FileCount} files";

    public static JsonArray ToJson(IEnumerable<JournalEntry> saves) => new([.. saves.Select(ToJson)]);

    public static JsonObject ToJson(JournalEntry save) =>
        new() { ["name"] = save.Name, ["time"] = save.Time, ["files"] = save.FileCount, ["undone"] = save.IsUndone };

    /// <summary>Newest first.</summary>
    public IReadOnlyList<JournalEntry> List() => _journal.GetHistory();

    public SaveMove Undo() => Describe(_journal.Undo(_host.IsDryRun), "undo", "Undid");

    public SaveMove Redo() => Describe(_journal.Redo(_host.IsDryRun), "redo", "Redid");

    private SaveMove Describe(JournalStep? step, string verb, string done)
    {
        if (step is null)
        {
            return new(new(EndingKind.Failed, $"Nothing to {verb} in {_host.Site.SavePath}."), Step: null, IsSaved: false);
        }

        var action = _host.IsDryRun ? $"Would {verb}" : done;
        return new(new(EndingKind.Succeeded, $"{action} {step.Entry.Name} ({FilesOf(step.Entry)})."), step, IsSaved: !_host.IsDryRun);
    }
}
