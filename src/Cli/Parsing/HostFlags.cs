namespace CommandRunner.Cli;

internal static class HostFlags
{
    public static readonly Flag In = new("--in", "PATH", "The workspace. By default, the current folder.") { NeedsWorkspace = true };
    public static readonly Flag Out = new("--out", "PATH", "Save there instead.") { NeedsWorkspace = true };
    public static readonly Flag Select = new("--select", "SELECTOR", "What to act on: a glob or a path. Repeatable.") { NeedsWorkspace = true, IsRepeatable = true };
    public static readonly Flag Exclude =
        new("--exclude", "GLOB", "Leave these out of the selection. Repeatable.") { NeedsWorkspace = true, IsRepeatable = true };
    public static readonly Flag SkipIgnored = new("--skip-ignored", null, "Leave out the files that git ignores.") { NeedsWorkspace = true };
    public static readonly Flag Picture = new("--picture", "FILE.svg", "Write a picture of the workspace, if it has one.") { NeedsWorkspace = true };
    public static readonly Flag DryRun = new("--dry-run", null, "Show the changes, and save nothing.");
    public static readonly Flag Last = new("--last", null, "Start from the last values used.");
    public static readonly Flag Preset = new("--preset", "NAME", "Start from a preset's values.");
    public static readonly Flag SavePreset = new("--save-preset", "NAME", "Keep this run's values as a preset.");
    public static readonly Flag Args = new("--args", "FILE.json", "Read values from a JSON object; - is standard input.");
    public static readonly Flag Json = new("--json", null, "Print the result as one JSON object.");
    public static readonly Flag Yes = new("--yes", null, "Accept a notification's first button.");
    public static readonly Flag Help = new("--help", null, "Show help.");
    public static readonly Flag Version = new("--version", null, "Show the program's version.");

    public static List<Flag> Of(CommandHost host)
    {
        List<Flag> flags = new([In, Out, Select, Exclude, SkipIgnored, Picture, DryRun, Last, Preset, SavePreset, Args, Json, Yes]);
        flags.AddRange(host.Flags);
        flags.Add(Help);
        flags.Add(Version);
        return flags;
    }
}
