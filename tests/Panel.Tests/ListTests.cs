namespace CommandRunner.Panel.Tests;

public sealed class ListTests : PanelBench
{
    [SkippableFact]
    public async Task Lists_paths_and_vectors_are_filled_in_and_are_there_after_a_restart()
    {
        const string Result = "c,a|2,1|Monday,Friday|Ann,Bob|7|notes.txt|-2|42";
        var file = Box.Write("notes.txt", "");
        var tab = await OpenAsync("Pack");

        foreach (var (index, name) in "abc".Index())
        {
            await tab.Button("Names", "Add").ClickAsync();
            await Expect(tab.Field($"Names {index + 1}")).ToBeFocusedAsync();
            await tab.EnterAsync($"Names {index + 1}", $"{name}");
            await Expect(tab.Card("Names").Locator(".draft")).ToHaveCountAsync(0);
        }

        await tab.Button("Remove Names 2").ClickAsync();
        await tab.Button("Move Names 2 up").ClickAsync();
        await Expect(tab.Field("Names 1")).ToHaveValueAsync("c");

        await tab.Button("Ids", "Add").ClickAsync();
        await Expect(tab.Card("Ids")).ToContainTextAsync("Ids must have 2 to 3 items, not 1.");
        await tab.Button("Ids", "Add").ClickAsync();
        await Expect(tab.Field("Ids 2")).ToHaveValueAsync("1");
        await tab.Button("Ids", "Increase").First.ClickAsync();
        await tab.Button("Points", "Add").ClickAsync();
        await Expect(tab.Field("Points 1 X")).ToBeFocusedAsync();
        await tab.EnterAsync("Points 1 Y", "7");

        await tab.Field("Friday").CheckAsync();
        await tab.Field("Monday").CheckAsync();
        await tab.Row("Ann").ClickAsync();
        await tab.Row("Bob").ClickAsync(new() { Modifiers = [KeyboardModifier.Control] });
        await tab.Button("Crates", "Use selection").ClickAsync();

        await tab.Field("Source").FillAsync(Box.Root + Path.DirectorySeparatorChar);
        await tab.Field("Source").PressAsync("Enter");
        await tab.Field("Source").PressSequentiallyAsync("no", new() { Delay = 100 });
        await Expect(tab.Field("Source")).ToHaveValueAsync(Box["no"]);
        await Expect(tab.Card("Source").Locator("option")).ToHaveAttributeAsync("value", file);
        await tab.EnterAsync("Source", file);
        await tab.EnterAsync("Move by Y", "-2");

        await Expect(tab.Card("Seed")).ToHaveCountAsync(0);
        await tab.Page.GetByRole(AriaRole.Group, new() { Name = "Randomness" }).GetByLabel("Use fixed seed").CheckAsync();
        await tab.EnterAsync("Seed", "42");
        await tab.AssertAccessibleAsync();
        await tab.Field("Use fixed seed").UncheckAsync();
        await tab.ExecuteAsync();
        await Expect(tab.Outcome).ToContainTextAsync(Result);

        await StopAsync();
        tab = await OpenAsync("Pack");
        await Expect(tab.Card("Crates")).ToContainTextAsync("2 items: Ann, Bob");
        await tab.ExecuteAsync();
        await Expect(tab.Outcome).ToContainTextAsync(Result);
    }

    [SkippableFact]
    public async Task What_is_refused_reverts_and_its_card_says_why()
    {
        var tab = await OpenAsync("Pack");
        await tab.Button("Ids", "Add").ClickAsync();
        await tab.Button("Ids", "Add").ClickAsync();
        await Expect(tab.Field("Ids 2")).ToHaveValueAsync("1");

        await tab.EnterAsync("Ids 2", "many");
        await tab.EnterAsync("Move by X", "1, 2, 3");
        await Expect(tab.Field("Move by Y")).ToHaveValueAsync("2");
        await tab.EnterAsync("Move by Y", "2,5");
        await tab.EnterAsync("Source", Box["gone.txt"]);

        await Expect(tab.Card("Ids")).ToContainTextAsync("Item 2 of Ids must be a whole number from 1 to 9, not 'many'.");
        await Expect(tab.Field("Ids 2")).ToHaveValueAsync("1");
        await Expect(tab.Card("Offset")).ToContainTextAsync("must be 3 numbers");
        await Expect(tab.Field("Move by Y")).ToHaveValueAsync("2");
        await Expect(tab.Card("Source")).ToContainTextAsync("gone.txt' does not exist");
    }
}
