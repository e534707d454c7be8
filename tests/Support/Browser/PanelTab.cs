using System.Collections.Concurrent;
using Deque.AxeCore.Playwright;

namespace CommandRunner.Testing;

/// <summary>A tab that shows a panel. Things are found as a user finds them, by role and label.</summary>
internal sealed class PanelTab(IPage page)
{
    private readonly ConcurrentQueue<string> _errors = [];

    public IPage Page => page;

    /// <summary>What the page threw or logged as an error, which includes whatever its content security policy blocked.</summary>
    public IReadOnlyCollection<string> Errors => _errors;

    public ILocator Title => page.Locator(".form-title h2");

    public ILocator Commands => page.Locator(".commands .name");

    public ILocator Outcome => page.Locator(".outcome");

    public ILocator Toasts => page.Locator(".toast > p");

    public ILocator Steps => page.GetByRole(AriaRole.List, new() { Name = "History" }).GetByRole(AriaRole.Button);

    public ILocator SelectedRows => page.Locator("[role=treeitem][aria-selected=true] .name");

    public static async Task<PanelTab> OpenAsync(IBrowserContext profile, string address)
    {
        var tab = new PanelTab(await profile.NewPageAsync());
        tab.Page.PageError += (_, error) => tab._errors.Enqueue(error);
        tab.Page.Console += (_, message) =>
        {
            if (message.Type == "error")
            {
                tab._errors.Enqueue(message.Text);
            }
        };
        await tab.Page.GotoAsync(address);
        await tab.ReadyAsync();
        return tab;
    }

    public Task ReadyAsync() => page.Locator(".shell[data-ready]").WaitForAsync();

    public ILocator Button(string name) => page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    public ILocator Card(string argument) => page.Locator($"[data-card='{argument}']");

    public ILocator Button(string argument, string name) => Card(argument).GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    public ILocator Field(string label) => page.GetByLabel(label, new() { Exact = true });

    public ILocator Row(string name) => page.GetByRole(AriaRole.Treeitem, new() { Name = name, Exact = true });

    public async Task ChooseAsync(string command)
    {
        await page.GetByRole(AriaRole.Navigation).GetByRole(AriaRole.Button, new() { Name = command, Exact = true }).ClickAsync();
        await Expect(Title).ToHaveTextAsync(command);
    }

    /// <summary>Types into a field, and leaves it.</summary>
    public async Task EnterAsync(string label, string text)
    {
        await Field(label).FillAsync(text);
        await Field(label).BlurAsync();
    }

    public Task ExecuteAsync() => Button("Execute").ClickAsync();

    public async Task AssertAccessibleAsync()
    {
        var violations = (await page.RunAxe()).Violations.SelectMany(rule => rule.Nodes.Select(node => $"{rule.Id}: {node.Html} {string.Join(' ', node.Any.Select(check => check.Message))}")).ToList();
        Assert.True(violations.Count == 0, string.Join('\n', violations));
    }
}
