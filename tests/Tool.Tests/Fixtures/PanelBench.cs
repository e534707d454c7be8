using System.IO.Pipelines;

namespace CommandRunner.Tool.Tests;

/// <summary>Serves the tool's panel from this process, and shows it in a tab.</summary>
public abstract class PanelBench : ToolBench, IAsyncLifetime
{
    private readonly CancellationTokenSource _user = new();
    private readonly StringWriter _error = new();
    private IBrowserContext? _profile;
    private Task<int>? _run;

    private protected PanelTab Tab { get; private set; } = null!;

    private protected ILocator Problems => Tab.Page.GetByRole(AriaRole.Region, new() { Name = "Problems" });

    private protected ILocator Refusal => Tab.Page.GetByRole(AriaRole.Dialog).GetByRole(AriaRole.Alert);

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        if (_run is not null)
        {
            Assert.Empty(Tab.Errors);
            await _profile!.CloseAsync();
            await _user.CancelAsync();
            Assert.Equal(0, await _run.WaitAsync(TimeSpan.FromMinutes(1)));
            Assert.DoesNotContain("Panel error", _error.ToString());
        }
    }

    public override void Dispose()
    {
        _user.Dispose();
        _error.Dispose();
        base.Dispose();
        GC.SuppressFinalize(this);
    }

    private protected async Task OpenAsync(params string[] options)
    {
        _profile = await Chromium.NewProfileAsync();
        var output = new Pipe();
        var run = StartSession(["panel", "--no-browser", .. options], new StreamWriter(output.Writer.AsStream()) { AutoFlush = true }, _error, _user.Token);
        var address = new StreamReader(output.Reader.AsStream()).ReadLineAsync();
        Assert.True(await Task.WhenAny(address, run) == address, _error.ToString());
        (Tab, _run) = (await PanelTab.OpenAsync(_profile, (await address)!), run);
    }

    private protected Task ClickAsync(string button) => Tab.Button(button).ClickAsync();

    private protected Task ExpectToastAsync(string text) => Expect(Tab.Toasts.Filter(new() { HasText = text })).ToBeVisibleAsync();
}
