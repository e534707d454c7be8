namespace CommandRunner.Panel.Tests;

public sealed class ConnectionTests : PanelBench
{
    [SkippableFact]
    public async Task Two_tabs_agree()
    {
        var first = await OpenAsync();
        var second = await NewTabAsync();
        await first.ChooseAsync("Nudge");
        await second.EnterAsync("By", "3");
        await second.Row("Bob").ClickAsync();
        await Expect(first.Field("By")).ToHaveValueAsync("3");
        await Expect(first.SelectedRows).ToHaveTextAsync(["Bob"]);

        await first.ExecuteAsync();
        await Expect(second.Steps).ToHaveTextAsync(["Nudge", "Start"]);
        await second.Button("Undo").ClickAsync();
        await Expect(first.Button("Redo")).ToBeEnabledAsync();
    }

    [SkippableFact]
    public async Task A_dropped_connection_comes_back_with_its_state_and_commits_what_was_typed()
    {
        await (await ProfileAsync()).AddInitScriptAsync("window.WebSocket = class extends WebSocket { constructor(...all) { super(...all); window.socket = this; } }");
        var tab = await OpenAsync("Nudge", "--select", "Bob");
        await tab.Field("Search commands").FillAsync("#geometry");
        await Expect(tab.Commands).ToHaveCountAsync(2);
        await tab.Field("By").FillAsync("4");

        var isBack = new TaskCompletionSource();
        await tab.Page.RouteAsync("**/_blazor/negotiate*", async request =>
        {
            await isBack.Task;
            await request.ContinueAsync();
        });
        await tab.Page.EvaluateAsync("socket.close()");
        await Expect(tab.Page.Locator("#connection")).ToContainTextAsync("Trying again");
        await tab.Field("By").BlurAsync();
        isBack.SetResult();

        await tab.ExecuteAsync();
        await ExpectPositionsAsync("Ann=10 Bob=4 Cy=0");
        await Expect(tab.Commands).ToHaveCountAsync(2);
        Assert.Equal(["+Nudge"], Yard.Calls);
    }
}
