namespace CommandRunner.Tool;

/// <summary>A commands folder with the user's state: what the verbs and the panel both work on.</summary>
internal sealed class Workshop(CommandFolder folder, string home, Action<string> warn)
{
    public CommandFolder Folder => folder;

    public string Home => home;

    public Action<string> Warn { get; set; } = warn;

    /// <summary>Says what a long pause is for.</summary>
    public Action<string>? Announce { get; init; }

    public bool UsesCompilerServer { get; init; }

    public Builder Builder => field ??= new(new(Path.Join(home, "cache")), new(Path.Join(home, "packages")) { Announce = Announce }, message => Warn(message))
    {
        UsesServer = UsesCompilerServer,
    };

    /// <summary>Those of the version of the commands that is in use.</summary>
    public ToolServices Services => field ??= new(message => Warn(message));

    public DebugDump Dump => field ??= new(home, folder);

    public Trash Trash => field ??= new(home);

    public CommandLibrary Library => field ??= new(this);

    /// <summary>The build of the folder as it is, with the debug dump and the IDE's paths brought in line.</summary>
    public Build BuildInUse(SourceSet sources, CancellationToken token)
    {
        var build = Builder.Get(sources, token);
        Attempt("The debug dump", () => Dump.Write(build));
        Attempt("The IDE's settings", () => ProjectFile.Refresh(folder, sources));
        if (ProjectFile.IsIn(folder))
        {
            Remember();
        }

        return build;
    }

    /// <summary>Makes the changes, and returns the folder in the trash that has what they discarded, if anything.</summary>
    public string? Apply(IReadOnlyList<SourceEdit> edits)
    {
        var isFirst = !folder.Exists;
        var kept = SourceWriter.Apply(folder, edits, Trash);
        if (edits.Any(edit => edit.Before is null))
        {
            Attempt("The project file", () => ProjectFile.Create(folder));
            Remember();
        }

        if (isFirst && ProjectFile.DescribeOuterProject(folder) is { } overlap)
        {
            Warn(overlap);
        }

        return kept;
    }

    /// <summary>Writes something that commands run without, so a failure is only warned of.</summary>
    public void Attempt(string what, Action write)
    {
        try
        {
            write();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            Warn($"{what} could not be written: {error.Message}");
        }
    }

    private void Remember() => Attempt("The note of this folder", () => new KnownFolders(home).Add(folder));
}
