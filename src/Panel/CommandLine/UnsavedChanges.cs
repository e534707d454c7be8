using System.Text;
using CommandRunner.Cli;

namespace CommandRunner.Panel;

/// <summary>What becomes of unsaved changes when the panel is closed from the terminal, or by a signal.</summary>
internal static class UnsavedChanges
{
    /// <summary>They are kept before the user is asked, since the process may be ended at the question.</summary>
    public static void Rescue(HostSession host, EditSession edits)
    {
        string? folder = null;
        string whereabouts;
        try
        {
            folder = host.State.CreateRescueFolder();
            whereabouts = Keep(host.Context.Site, edits, folder);
        }
        catch (Exception error)
        {
            whereabouts = $"They could not be kept elsewhere: {error.Message}";
        }

        var answer = Ask(host);
        if (answer == true && !TrySave(host, edits))
        {
            answer = null;
        }

        if (answer is null)
        {
            host.Report.Warn($"The panel was closed with changes that are not saved to {host.Context.Site.SavePath}. {whereabouts}");
        }
        else if (Directory.Exists(folder))
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    /// <summary>A file is copied whole. A folder may be of any size, so only its differences are written.</summary>
    private static string Keep(WorkspaceSite site, EditSession edits, string folder)
    {
        if (File.Exists(site.InPath))
        {
            try
            {
                var copy = Path.Join(folder, Path.GetFileName(site.InPath));
                edits.Workspace.SaveCopy(copy, "Unsaved changes");
                return $"A copy that has them is at {copy}";
            }
            catch (NotSupportedException)
            {
                // The differences are the next best thing.
            }
        }

        var list = Path.Join(folder, "changes.diff");
        AtomicFile.Write(list, Encoding.UTF8.GetBytes(string.Concat(edits.Preview().Select(change => $"{change}\n{change.Diff}"))));
        return $"They are listed in {list}";
    }

    /// <summary>Null if nobody answers.</summary>
    private static bool? Ask(HostSession host)
    {
        while (host.Terminal.IsInteractive)
        {
            host.Terminal.Tell($"Save the changes to {host.Context.Site.SavePath}? [y/n]", Tone.Strong);
            switch (host.Terminal.Answers.ReadLine()?.Trim().ToUpperInvariant())
            {
                case null:
                    return null;
                case "Y" or "YES":
                    return true;
                case "N" or "NO":
                    return false;
            }
        }

        return null;
    }

    private static bool TrySave(HostSession host, EditSession edits)
    {
        try
        {
            edits.Save("Panel");
            host.Report.Remark($"Saved to {host.Context.Site.SavePath}.");
            return true;
        }
        catch (Exception error)
        {
            host.Report.End(EndingKind.Failed, $"Could not save: {error.Message}");
            return false;
        }
    }
}
