namespace CommandRunner.Panel.Tests;

/// <summary>A panel's state with no server and no browser.</summary>
public abstract class SessionBench : IDisposable
{
    private protected SessionBench() => Panel = Open();

    private protected Sandbox Box { get; } = new();

    private protected Yard Yard { get; } = new();

    private protected PanelSession Panel { get; set; }

    private protected string[] Messages => [.. Panel.Messages.NewestFirst.Select(message => message.Text)];

    private protected string[] Selected => [.. Panel.Tree.Selection.Objects.Select(item => $"{item}")];

    public void Dispose()
    {
        Panel.Dispose();
        Box.Dispose();
        GC.SuppressFinalize(this);
    }

    private protected PanelSession Open()
    {
        var host = new HostSession(new(Tools.All) { ProgramName = "app" }, new(TextWriter.Null, TextWriter.Null, () => Stream.Null), Box.Home, default);
        return PanelRun.Open(host, new(), Yard, services: null);
    }

    private protected async Task RunAsync(string command, string selector)
    {
        await Panel.ChooseAsync(command);
        await Panel.SelectAsync(selector);
        await Panel.ExecuteAsync(command);
    }
}
