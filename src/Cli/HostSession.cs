using System.Reflection;

namespace CommandRunner.Cli;

/// <summary>One command line, from reading it to its exit code. Verbs get all they need from here, and nothing is made before it is asked for.</summary>
internal sealed class HostSession
{
    private readonly string? _stateFolder;
    private readonly ProgramServices _services;

    public HostSession(CommandHost host, Terminal terminal, string? stateFolder, CancellationToken token)
    {
        (Host, Terminal, _stateFolder, Token) = (host, terminal, stateFolder, token);
        _services = new(host.OpenServices);
        Report = new(terminal, Line);
    }

    public CommandHost Host { get; }

    public Terminal Terminal { get; }

    /// <summary>Cancelled by Ctrl+C.</summary>
    public CancellationToken Token { get; }

    public Invocation Line { get; } = new();

    public Report Report { get; }

    public CommandCatalog Catalog
    {
        get => field ??= Host.LoadCatalog(this);
        set;
    }

    public string ProgramName => field ??= Host.ProgramName ?? Assembly.GetEntryAssembly()?.GetName().Name ?? "app";

    public ProgramState State => field ??= new(ProgramName, () => Host.ValueScope?.Invoke(this) ?? ProgramName, _stateFolder);

    /// <summary>What the command line says to work on. It is fixed at its first use, so ask only once the line is read.</summary>
    public HostContext Context => field ??= ReadContext();

    public async Task<int> RunAsync(string[] args)
    {
        try
        {
            await DispatchAsync(args);
        }
        catch (Exception error)
        {
            Report.End(Ending.Of(error, Token));
        }

        await _services.StopAsync(Report.Warn);
        return Report.Finish();
    }

    private HostContext ReadContext()
    {
        var site = new WorkspaceSite(Host.OpenWorkspace, Line.ValueOf(HostFlags.In), Line.ValueOf(HostFlags.Out));
        return new HostContext(ProgramName, State, site, _services, Report, Token)
        {
            IsDryRun = Line.Has(HostFlags.DryRun),
            Selectors = new(Line.ValuesOf(HostFlags.Select), HostFlags.Select.Name),
            Exclusions = new(Line.ValuesOf(HostFlags.Exclude), Line.Has(HostFlags.SkipIgnored)),
        };
    }

    private Task DispatchAsync(string[] args)
    {
        if (args is [['[', .., ']'], ..] && Completion.TryAnswer(this, args[0], args[1..]))
        {
            return Task.CompletedTask;
        }

        new CommandLineReader(this, args).Read();
        if (Line.Has(HostFlags.Help) || Line.Has(HostFlags.Version))
        {
            HelpText.Write(this);
            return Task.CompletedTask;
        }

        Context.Site.Recover(Report);
        return Line.Command is not null ? RunCommandAsync(Line.Command)
            : Line.Verb?.Run is { } run ? run(this)
            : WithoutCommand();
    }

    private async Task RunCommandAsync(CommandDefinition command)
    {
        var run = new CommandRequest(this, command).Read();
        if (Context.Selectors.IsEmpty && !Context.Exclusions.IsEmpty)
        {
            // The command would find its files itself, and touch what the user meant to spare.
            throw new UsageException("--exclude and --skip-ignored narrow a selection. Give one with --select.");
        }

        if (Report.IsJson && Terminal.IsConsole)
        {
            Report.DivertConsole();
        }

        Report.End(await run.RunAsync());
    }

    private Task WithoutCommand()
    {
        if (!Line.Has(HostFlags.Picture))
        {
            if (!Line.Has(HostFlags.Json))
            {
                HelpText.Write(this);
            }

            throw new UsageException("Name a command to run.");
        }

        var workspace = Context.Site.Open()!;
        Picture.Write(this, workspace, Context.Selectors.Select(workspace, Context), focus: null);
        return Task.CompletedTask;
    }
}
