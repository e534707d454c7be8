using CommandRunner.Files;

namespace CommandRunner.Cli;

internal sealed partial class HostSession
{
    public string InPath => Line.ValueOf(HostFlags.In) ?? Environment.CurrentDirectory;

    /// <summary>Where saves go, and so whose journal undo uses.</summary>
    public string SavePath => Line.ValueOf(HostFlags.Out) ?? InPath;

    /// <summary>Opens the workspace anew; null if the host has none.</summary>
    public CommandWorkspace? OpenWorkspace()
    {
        try
        {
            return Host.OpenWorkspace?.Invoke(InPath);
        }
        catch (Exception error)
        {
            var hint = Line.Has(HostFlags.In) ? "" : " Name the workspace with --in PATH.";
            throw new UsageException($"Cannot open the workspace: {error.Message}{hint}", error);
        }
    }

    /// <summary>Saves to where the command line says, and returns whether there was anything to save.</summary>
    public bool Save(CommandWorkspace workspace, string name)
    {
        if (Line.ValueOf(HostFlags.Out) is { } path && Path.GetFullPath(path) != Path.GetFullPath(InPath))
        {
            workspace.SaveCopy(path, name);
            return true;
        }

        var hasChanges = workspace.HasChanges;
        if (hasChanges)
        {
            workspace.SaveChanges(name);
        }

        return hasChanges;
    }

    private void Recover()
    {
        Recover(InPath);
        if (Line.Has(HostFlags.Out))
        {
            Recover(SavePath);
        }
    }

    private void Recover(string path)
    {
        if (new FileJournal(path).Recover() is { } recovery)
        {
            Report.Warn(recovery);
        }
    }
}
