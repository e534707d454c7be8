namespace CommandRunner.Panel.Tests;

public sealed class LayoutTests : PanelBench
{
    [SkippableFact]
    public async Task Commands_are_found_by_name_and_tag_and_an_added_tag_outlasts_a_restart()
    {
        var tab = await OpenAsync();
        await tab.Button("geometry").ClickAsync();
        await Expect(tab.Commands).ToHaveTextAsync(["Copy", "Nudge"]);
        await tab.Page.Keyboard.PressAsync("Control+k");
        await tab.Page.Keyboard.TypeAsync("ud #geometry\n");
        await Expect(tab.Title).ToHaveTextAsync("Nudge");

        await tab.Button("Add tag").ClickAsync();
        await Expect(tab.Field("New tag")).ToBeFocusedAsync();
        await tab.Page.Keyboard.TypeAsync("two words\n");
        await Expect(tab.Page.Locator(".problem")).ToContainTextAsync("one word");
        await tab.Field("New tag").FillAsync("daily");
        await tab.Button("Add").ClickAsync();
        await Expect(tab.Button("daily")).ToBeVisibleAsync();

        await StopAsync();
        tab = await OpenAsync("Nudge");
        await tab.Field("Search commands").FillAsync("#DAILY");
        await Expect(tab.Commands).ToHaveTextAsync(["Nudge"]);
        await tab.Button("Remove the tag daily").ClickAsync();
        await Expect(tab.Commands).ToHaveCountAsync(0);
    }

    [SkippableFact]
    public async Task Presets_and_a_copied_line_are_the_command_lines_own()
    {
        var tab = await OpenAsync("Nudge", "--select", "Box 7");
        await tab.Page.Context.GrantPermissionsAsync(["clipboard-read", "clipboard-write"]);
        await tab.EnterAsync("By", "-8");
        await tab.Button("New preset").ClickAsync();
        await tab.Field("Preset name").FillAsync("Far back");
        await tab.Button("Add").ClickAsync();
        await tab.Button("Defaults").ClickAsync();
        await Expect(tab.Field("By")).ToHaveValueAsync("1");
        await tab.Button("Delete the preset Far back").ClickAsync();
        await Expect(tab.Button("Far back")).ToHaveCountAsync(0);
        await tab.Button("Restore").ClickAsync();
        await tab.Button("Far back").ClickAsync();
        await Expect(tab.Field("By")).ToHaveValueAsync("-8");

        await tab.Button("Copy as command line").ClickAsync();
        await Expect(tab.Toasts).ToContainTextAsync(["Copied"]);
        Assert.Equal("app --select 'Box 7' nudge --by=-8", await tab.Page.EvaluateAsync<string>("navigator.clipboard.readText()"));
        await StopAsync();
        Assert.Equal(0, await RunAsync("nudge", "--preset", "far back", "--select", "Bob"));
        Assert.Equal("Ann=10 Bob=-8 Cy=0", Yard.Positions);
    }

    [SkippableFact]
    public async Task The_tree_selects_by_pointer_keyboard_and_pattern_and_draws_only_what_is_in_view()
    {
        var tab = await OpenAsync("Nudge");
        await tab.Row("Ann").ClickAsync();
        await tab.Row("Cy").ClickAsync(new() { Modifiers = [KeyboardModifier.Shift] });
        await tab.Row("Bob").ClickAsync(new() { Modifiers = [KeyboardModifier.ControlOrMeta] });
        await tab.ExecuteAsync();
        await ExpectPositionsAsync("Ann=11 Bob=0 Cy=1");
        await ExpectPictureAsync(102, 100);
        await tab.Button("Frame the selection").ClickAsync();
        await ExpectPictureAsync(102, 102);

        await tab.Row("Heap").ClickAsync();
        await tab.Page.Keyboard.PressAsync("ArrowRight");
        await Expect(tab.Row("Heap")).ToHaveAttributeAsync("aria-expanded", "true");
        foreach (var key in new[] { "End", "ArrowUp", "Shift+ArrowUp" })
        {
            await tab.Page.Keyboard.PressAsync(key);
        }

        await Expect(tab.SelectedRows).ToHaveTextAsync(["Box 4999", "Box 5000"]);
        await Expect(tab.Page.GetByRole(AriaRole.Tree)).ToHaveAttributeAsync("aria-activedescendant", (await tab.Row("Box 4999").GetAttributeAsync("id"))!);
        Assert.InRange(await tab.Page.GetByRole(AriaRole.Treeitem).CountAsync(), 5, 50);
        await tab.Page.Keyboard.PressAsync("ArrowLeft");
        await tab.Page.Keyboard.PressAsync("ArrowLeft");
        await Expect(tab.Page.GetByRole(AriaRole.Treeitem)).ToHaveCountAsync(6);

        await tab.Field("Select by path or pattern").FillAsync("Box 2500*");
        await tab.Page.Keyboard.PressAsync("Enter");
        await Expect(tab.Row("Box 2500")).ToBeInViewportAsync();
        await Expect(tab.SelectedRows).ToHaveTextAsync(["Box 2500"]);

        Task ExpectPictureAsync(int width, int height) =>
            Task.WhenAll(Expect(tab.Page.Locator("img")).ToHaveJSPropertyAsync("naturalWidth", width), Expect(tab.Page.Locator("img")).ToHaveJSPropertyAsync("naturalHeight", height));
    }

    [SkippableTheory]
    [InlineData(ColorScheme.Light, "light")]
    [InlineData(ColorScheme.Dark, "dark")]
    public async Task Axe_finds_no_fault_in_either_theme(ColorScheme scheme, string theme)
    {
        var tab = await OpenAsync("Nudge", "--select", "Ann");
        await tab.Page.SetViewportSizeAsync(1280, 1700);
        await tab.Page.EmulateMediaAsync(new() { ColorScheme = scheme });
        await Expect(tab.Page.Locator("html")).ToHaveAttributeAsync("data-theme", theme);
        await tab.ExecuteAsync();
        await tab.ChooseAsync("Buttons");
        await tab.Button("Ask").ClickAsync();
        await tab.ChooseAsync("EveryKind");
        await tab.Button("Count clicks").ClickAsync();
        await tab.Button("Choose a colour").ClickAsync();
        await tab.EnterAsync("Count", "many");
        await tab.Button("Add tag").ClickAsync();
        await Expect(tab.Page.Locator(".problem")).ToBeVisibleAsync();
        await tab.AssertAccessibleAsync();

        await tab.ChooseAsync("Oddities");
        await tab.Button("Messages").ClickAsync();
        await tab.ExecuteAsync();
        await Expect(tab.Outcome).ToContainTextAsync("Done");
        await tab.AssertAccessibleAsync();
        await tab.Button("Unsaved").ClickAsync();
        await Expect(tab.Page.GetByRole(AriaRole.Dialog)).ToContainTextAsync("1 change");
        await tab.AssertAccessibleAsync();
        await tab.Page.Keyboard.PressAsync("Escape");
        await Expect(tab.Button("Unsaved")).ToBeFocusedAsync();
    }

    [SkippableFact]
    public async Task A_host_without_a_workspace_has_no_save_and_the_looks_are_remembered_and_fit_a_narrow_window()
    {
        Host = new CommandHost(Tools.All).WithPanel();
        var tab = await OpenAsync("EveryKind");
        await Expect(tab.Page.Locator(".tree, img").Or(tab.Button("Save"))).ToHaveCountAsync(0);
        await tab.Button("Switch between light and dark").ClickAsync();
        await tab.Button("Show or hide the commands").ClickAsync();
        await tab.Page.ReloadAsync();
        await tab.ReadyAsync();
        await Expect(tab.Page.Locator("html")).ToHaveAttributeAsync("data-theme", "dark");
        await Expect(tab.Page.GetByRole(AriaRole.Navigation)).ToBeHiddenAsync();
        await Expect(tab.Button("Execute")).ToBeInViewportAsync();

        await tab.Page.SetViewportSizeAsync(360, 640);
        await Expect(tab.Button("Execute")).ToBeInViewportAsync();
        Assert.Equal(0, await tab.Page.EvaluateAsync<int>("Math.max(...[...document.querySelectorAll('html, main, .top-bar')].map(part => part.scrollWidth - part.clientWidth))"));
    }
}
