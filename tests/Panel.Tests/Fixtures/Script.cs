namespace CommandRunner.Panel.Tests;

/// <summary>Uses a panel from the inside, as the tool does.</summary>
internal sealed class Script(Func<PanelSession, Task> use) : PanelExtension
{
    public override Task RunAsync(PanelSession panel, CancellationToken closing) => use(panel);
}
