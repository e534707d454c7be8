using System.Reflection;
using CommandRunner.State;

namespace CommandRunner.Cli;

/// <summary>One command line, from reading it to its exit code. Verbs get all they need from here, and nothing is made before it is asked for.</summary>
internal sealed partial class HostSession
{
    private string? _stateFolder;
    private ServiceSession? _services;

    public HostSession(CommandHost host, Terminal terminal, string? stateFolder, CancellationToken token)
    {
        (Host, Terminal, _stateFolder, Token) = (host, terminal, stateFolder, token);
        Report = new(terminal, Line);
    }

    public CommandHost Host { get; }

    public Terminal Terminal { get; }

    /// <summary>Cancelled by Ctrl+C.</summary>
    public CancellationToken Token { get; }

    public Invocation Line { get; } = new();

    public Report Report { get; }

    public CommandCatalog Catalog => field ??= Host.LoadCatalog(this);

    public string ProgramName => field ??= Host.ProgramName ?? Assembly.GetEntryAssembly()?.GetName().Name ?? "app";

    public string Home => _stateFolder ??= StateFolder.Locate();

    public async Task<int> RunAsync(string[] args)
    {
        try
        {
            await DispatchAsync(args);
        }
        catch (Exception error)
        {
            End(error);
        }

        if (_services is not null)
        {
            await _services.StopAsync(Report.Warn);
        }

        return Report.Finish();
    }

    /// <summary>The host's services, with hosted ones started; null if it has none. They are stopped and disposed when the session ends.</summary>
    public Task<IServiceProvider?> StartServicesAsync() =>
        _services is not null ? Task.FromResult<IServiceProvider?>(_services)
        : (_services = Host.OpenServices?.Invoke())?.StartAsync(Token) ?? Task.FromResult<IServiceProvider?>(null);

    /// <summary>The last values, or a preset's.</summary>
    public JsonArgumentStore OpenValues(string? preset = null) => new(ValuesFolder, preset, Report.Warn);

    public IReadOnlyList<string> GetPresets(CommandDefinition command) => JsonArgumentStore.GetPresets(ValuesFolder, command.Name);

    /// <summary>Where this program keeps what it knows of its commands. It may not exist yet.</summary>
    public string ValuesFolder => field ??= Path.Join(Home, "values", StateFolder.NameFor(ProgramName, Host.ValueScope?.Invoke(this) ?? ProgramName));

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

        if (Host.OpenWorkspace is not null)
        {
            Recover();
        }

        return Line.Command is not null ? new CommandRun(this, Line.Command).RunAsync()
            : Line.Verb?.Run is { } run ? run(this)
            : WithoutCommand();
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

        var workspace = OpenWorkspace()!;
        Picture.Write(this, workspace, Selectors.Select(this, workspace), focus: null);
        return Task.CompletedTask;
    }

    private void End(Exception error)
    {
        if (error is OperationCanceledException && Token.IsCancellationRequested)
        {
            Report.End(ExitCode.Canceled, "Canceled.");
        }
        else
        {
            Report.End(error is UsageException ? ExitCode.Usage : ExitCode.Failed, error.Message);
        }
    }
}
