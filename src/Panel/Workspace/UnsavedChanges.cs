using System.Globalization;
using System.Text;
using CommandRunner.State;

namespace CommandRunner.Panel;

/// <summary>What becomes of unsaved changes when the panel is closed from the terminal, or by a signal.</summary>
internal static class UnsavedChanges
{
    /// <summary>They are kept before the user is asked, since the process may be ended at the question.</summary>
    public static void Rescue(HostSession host, CommandWorkspace workspace)
    {
        var folder = Path.Join(host.Home, "unsaved", string.Create(CultureInfo.InvariantCulture, $"{DateTime.Now:yyyyMMdd-HHmmss}-{Environment.ProcessId}"));
        string whereabouts;
        try
        {
            whereabouts = Keep(host, workspace, folder);
        }
        catch (Exception error)
        {
            whereabouts = $"They could not be kept elsewhere: {error.Message}";
        }

        var answer = Ask(host);
        if (answer == true && !TrySave(host, workspace))
        {
            answer = null;
        }

        if (answer is null)
        {
            host.Report.Warn($"The panel was closed with changes that are not saved to {host.SavePath}. {whereabouts}");
        }
        else if (Directory.Exists(folder))
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    /// <summary>A file is copied whole. A folder may be of any size, so only its differences are written.</summary>
    private static string Keep(HostSession host, CommandWorkspace workspace, string folder)
    {
        StateFolder.CreatePrivate(folder);
        if (File.Exists(host.InPath))
        {
            try
            {
                var copy = Path.Join(folder, Path.GetFileName(host.InPath));
                workspace.SaveCopy(copy, "Unsaved changes");
                return $"A copy that has them is at {copy}";
            }
            catch (NotSupportedException)
            {
                // The differences are the next best thing.
            }
        }

        var list = Path.Join(folder, "changes.diff");
        AtomicFile.Write(list, Encoding.UTF8.GetBytes(string.Concat(workspace.GetChanges().Select(change => $"{change}\n{change.Diff}"))));
        return $"They are listed in {list}";
    }

    /// <summary>Null if nobody answers.</summary>
    private static bool? Ask(HostSession host)
    {
        while (host.Terminal.IsInteractive)
        {
            host.Terminal.Tell($"Save the changes to {host.SavePath}? [y/n]", Tone.Strong);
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

    private static bool TrySave(HostSession host, CommandWorkspace workspace)
    {
        try
        {
            host.Save(workspace, "Panel");
            host.Report.Remark($"Saved to {host.SavePath}.");
            return true;
        }
        catch (Exception error)
        {
            host.Report.End(ExitCode.Failed, $"Could not save: {error.Message}");
            return false;
        }
    }
}
