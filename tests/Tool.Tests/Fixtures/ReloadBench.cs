using CommandRunner.Files;

namespace CommandRunner.Tool.Tests;

/// <summary>A runner over the sandbox, whose commands a reloader keeps up to date.</summary>
public abstract class ReloadBench : ToolBench
{
    private Reloader? _reloader;

    private protected Reloader Reloader => _reloader!;

    private protected Runner Runner { get; private set; } = null!;

    public override void Dispose()
    {
        _reloader?.Dispose();
        base.Dispose();
        GC.SuppressFinalize(this);
    }

    private protected void Start()
    {
        _reloader = new(Workshop, default);
        Runner = new(Reloader.Catalog, new() { Workspace = FileWorkspace.Open(Box.Root), Services = Workshop.Services });
        Runner.Warned += Warnings.Add;
        Reloader.Swap = (catalog, convert) => Task.Run(() => Runner.ReplaceCatalog(catalog, convert));
    }

    private protected Task Reload() => Reloader.ReloadAsync(default);

    private protected CommandDefinition Find(string name) => Runner.Catalog.Find(name)!;

    private protected string? Execute(string name) => Runner.Execute(name) is var run && run.Status == RunStatus.Succeeded ? run.Value?.ToString() : $"{run.Status}: {run.Message}";
}
