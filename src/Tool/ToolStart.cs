using CommandRunner.Text;

namespace CommandRunner.Tool;

/// <summary>Finds the commands folder that a command line means, loads it, and says what was left out.</summary>
internal sealed class ToolStart(string[] args)
{
    public static readonly Flag CommandsFlag = new("--commands", "DIR", "The folder of .cs commands. By default, ./commands, or the nearest of yours above.")
    { ChoosesCommands = true };

    public const int MostErrorsShown = 10;

    private const string DefaultFolder = "commands";

    private Workshop? _workshop;
    private Build _build = Build.Empty;

    /// <summary>Where the current folder is; tests give their own.</summary>
    public string BaseFolder { get; init; } = Environment.CurrentDirectory;

    public bool UsesCompilerServer { get; init; }

    public ToolServices Services => _workshop!.Services;

    /// <summary>That of the sources which were loaded for the command line, if any were.</summary>
    public string? LoadedHash { get; private set; }

    public Workshop WorkshopOf(HostSession session) =>
        _workshop ??= Open(session, session.Line.ValueOf(CommandsFlag) ?? LateFolder(session) ?? UsualFolder(session));

    /// <summary>The default folder may have yet to be made, but one that the user named is more likely mistyped.</summary>
    public Workshop ExistingWorkshopOf(HostSession session, bool allowsDefault = false)
    {
        var workshop = WorkshopOf(session);
        return workshop.Folder.Exists || (allowsDefault && workshop.Folder.Root == Path.Join(BaseFolder, DefaultFolder)) ? workshop
            : File.Exists(workshop.Folder.Root) ? throw new UsageException($"{workshop.Folder.Display()} is a file. {CommandsFlag.Name} names the folder that has the commands.")
            : throw new UsageException(NoFolder(workshop));
    }

    public CommandCatalog LoadCatalog(HostSession session)
    {
        var workshop = ExistingWorkshopOf(session, allowsDefault: true);
        var sources = workshop.Folder.Read();
        (_build, LoadedHash) = (workshop.BuildInUse(sources, session.Token), sources.Hash);

        // Completion runs on each press of Tab, where a message would land in the middle of the line.
        if (args is not [['[', ..], ..])
        {
            Tell(session, workshop, _build);
        }

        var loaded = new LoadedBuild(_build, isCollectible: false);
        _ = workshop.Services.UseAsync(loaded);
        return loaded.Catalog;
    }

    /// <summary>The bundled commands, if a word names one of them and none of the user's, broken or saved in the library; else null.</summary>
    public CommandCatalog? LoadBundled(HostSession session, string word)
    {
        var workshop = WorkshopOf(session);
        var entry = workshop.Library.List().FirstOrDefault(entry => Words.Match(entry.Name, word));
        if (entry is not { IsBundled: true } || ExplainLeftOut(workshop, _build, word) is not null)
        {
            return null;
        }

        var bundled = new LoadedBuild(workshop.Builder.Get(BundledCommands.Sources, session.Token), isCollectible: false);
        _ = workshop.Services.UseAsync(bundled);
        return bundled.Catalog;
    }

    public string? ExplainMissing(HostSession session, string word)
    {
        var workshop = WorkshopOf(session);
        if (ExplainLeftOut(workshop, _build, word) is { } explanation)
        {
            return explanation;
        }

        if (workshop.Library.List().FirstOrDefault(entry => Words.Match(entry.Name, word)) is { } entry)
        {
            var load = $"{ToolHost.ProgramName} library load {KebabCase.Of(entry.Name)}";
            return $"There is no command named '{word}' here, but the library has one. Get it with: {load}";
        }

        var isLost = !workshop.Folder.Exists && Spelling.Closest(word, Verb.NamesOf(session.Host)) is null;
        return isLost ? $"There is no command named '{word}'. {NoFolder(workshop)}" : null;
    }

    /// <summary>Null unless the word names a command, or a file, that is left out.</summary>
    public static string? ExplainLeftOut(Workshop workshop, Build build, string word)
    {
        var broken = Array.Find(build.LeftOut, file => file.Path == build.PathOf(word) || Words.Match(Path.GetFileNameWithoutExtension(file.Path), word));
        return broken is null ? null : $"'{word}' cannot run, because {DescribeLeftOut(workshop, broken)}";
    }

    public static string DescribeLeftOut(Workshop workshop, LeftOutFile file) => $"{workshop.Folder.DisplayOf(file.Path)} is left out: {file.Reason}.";

    public static void Tell(HostSession session, Workshop workshop, Build build)
    {
        if (build.Problems.Length > 0)
        {
            TellProblems(session, workshop, build);
        }

        TellOfDump(session, workshop, build);
    }

    public static void TellOfDump(HostSession session, Workshop workshop, Build build)
    {
        if (build.Dump.Length > 0)
        {
            session.Terminal.Tell($"[debug] The sources as compiled, and the generated ones, are in {workshop.Dump.Folder}", Tone.Quiet);
        }
    }

    /// <summary>Warnings are left to 'check', but for a guessed encoding, which may put wrong letters into the user's files.</summary>
    private static void TellProblems(HostSession session, Workshop workshop, Build build)
    {
        foreach (var guess in build.Problems.Where(problem => problem.Id == SourceFile.GuessedEncodingId))
        {
            session.Terminal.Tell(guess.Format(workshop.Folder), Tone.Warning);
        }

        var errors = build.Errors;
        foreach (var error in errors.Take(MostErrorsShown))
        {
            session.Terminal.Tell(error.Format(workshop.Folder), Tone.Error);
        }

        if (errors.Length > MostErrorsShown)
        {
            session.Terminal.Tell($"'{ToolHost.ProgramName} check' shows all {errors.Length} errors.");
        }

        foreach (var file in build.LeftOut)
        {
            session.Report.Warn(DescribeLeftOut(workshop, file));
        }
    }

    private static string NoFolder(Workshop workshop) =>
        $"There is no folder {workshop.Folder.Root}. Start one with '{ToolHost.ProgramName} new Name', or name yours with {CommandsFlag.Name} DIR.";

    private Workshop Open(HostSession session, string folder) => new(new(Path.Combine(BaseFolder, folder)), session.State.Home, session.Report.Warn)
    {
        UsesCompilerServer = UsesCompilerServer,
        Announce = args is [['[', ..], ..] ? null : session.Report.Remark,
    };

    private string UsualFolder(HostSession session) => Directory.Exists(Path.Join(BaseFolder, DefaultFolder))
        ? DefaultFolder
        : new KnownFolders(session.State.Home).FindAbove(BaseFolder, DefaultFolder) ?? DefaultFolder;

    /// <summary>
    /// The folder is needed to read a command's name, but like any host option it may be given after that. There the command's
    /// own argument wins, so the option is not the folder if a command of the default folder takes it.
    /// </summary>
    private string? LateFolder(HostSession session)
    {
        var at = Array.FindIndex(args, word => word == "--" || word.Split('=')[0] == CommandsFlag.Name);
        var folder = at < 0 || args[at] == "--" ? null : args[at].Split('=', 2) is [_, var joined] ? joined : args.ElementAtOrDefault(at + 1);
        return string.IsNullOrEmpty(folder) || IsOwnOption(session, args[..at]) ? null : folder;
    }

    private bool IsOwnOption(HostSession session, string[] before)
    {
        var usual = Open(session, UsualFolder(session));
        var sources = usual.Folder.Read();
        if (!sources.Files.Any(file => file.Text.Contains("Commands", StringComparison.OrdinalIgnoreCase)))
        {
            return false;
        }

        var catalog = new LoadedBuild(usual.Builder.Get(sources, session.Token), isCollectible: false).Catalog;
        return before.Select(word => CommandNames.Find(catalog, word)).OfType<CommandDefinition>().FirstOrDefault() is { } command
            && Flag.AllOf(command).Exists(flag => flag.Name == CommandsFlag.Name);
    }
}
