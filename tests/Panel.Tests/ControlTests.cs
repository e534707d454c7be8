using System.Text.RegularExpressions;

namespace CommandRunner.Panel.Tests;

public sealed class ControlTests : PanelBench
{
    [SkippableFact]
    public async Task Each_control_gives_its_value_to_the_run_and_has_it_again_after_a_restart()
    {
        const string Result = "Bo|7|6|True|False|Z|Ann|#C4281C|151|10|90|#0080FF";
        var tab = await OpenAsync("EveryKind");
        await Expect(tab.Page.Locator(".card-label > :first-child")).ToHaveTextAsync(
            ["Count", "Name", "Story", "Report", "Loud", "Safe", "Status", "Along", "Target", "Tint", "Spacing", "Place", "Health", "Sample", "Log", "Count clicks"]);
        await Expect(tab.Field("Name")).ToHaveAttributeAsync("placeholder", "Your name");

        await tab.EnterAsync("Name", "Bo");
        await tab.EnterAsync("Story", "One\nTwo");
        await tab.Button("Count", "Increase").ClickAsync();
        await tab.Page.GetByRole(AriaRole.Checkbox, new() { Name = "Loud" }).CheckAsync();
        await tab.Page.GetByRole(AriaRole.Switch, new() { Name = "Safe" }).UncheckAsync();
        await tab.Field("Along").SelectOptionAsync("Z");
        await tab.EnterAsync("Tint", "bright red");
        await tab.Field("Spacing").PressAsync("ArrowRight");
        await tab.Row("Ann").ClickAsync();
        foreach (var picker in new[] { "Target", "Place", "Health", "Sample" })
        {
            await tab.Button(picker, "Use selection").ClickAsync();
        }

        await tab.ExecuteAsync();
        await Expect(tab.Outcome).ToContainTextAsync(Result);
        await ExpectShownAsync();

        Assert.Equal(0, await StopAsync());
        await Expect(tab.Page.Locator("#connection")).ToContainTextAsync("The panel has closed");
        tab = await OpenAsync("EveryKind");
        await ExpectShownAsync();
        await tab.ExecuteAsync();
        await Expect(tab.Outcome).ToContainTextAsync(Result);

        async Task ExpectShownAsync()
        {
            foreach (var (label, text) in new[] { ("Name", "Bo"), ("Story", "One\nTwo"), ("Count", "6"), ("Along", "Z"), ("Tint", "#C4281C"), ("Spacing", "151"), ("Exact value", "151") })
            {
                await Expect(tab.Field(label)).ToHaveValueAsync(text);
            }

            await Expect(tab.Page.Locator(".capture output")).ToHaveTextAsync(["Shed/Ann", "10", "90", "#0080FF"]);
            await Expect(tab.Field("Loud")).ToBeCheckedAsync();
            await Expect(tab.Field("Safe")).Not.ToBeCheckedAsync();
        }
    }

    [SkippableFact]
    public async Task Text_is_committed_when_it_is_left_and_invalid_text_reverts_and_says_why()
    {
        var tab = await OpenAsync("EveryKind");
        await tab.Field("Name").PressSequentiallyAsync("no");
        await tab.Field("Name").PressAsync("Escape");
        await tab.Field("Name").PressSequentiallyAsync("Bo");
        await tab.Field("Name").PressAsync("Tab");
        await ExpectCallsAsync("Name=Bo");

        foreach (var (label, text, kept) in new[] { ("Count", "2,5", "5"), ("Count", "many", "5"), ("Tint", "reddish", "#FF0000") })
        {
            await tab.EnterAsync(label, text);
            await Expect(tab.Card(label).GetByRole(AriaRole.Alert)).ToHaveTextAsync(new Regex($"^{label} must be .*{text}"));
            await Expect(tab.Field(label)).ToHaveValueAsync(kept);
        }

        await Expect(tab.Toasts).ToHaveCountAsync(0);
        await tab.EnterAsync("Count", "99");
        await Expect(tab.Field("Count")).ToHaveValueAsync("50");
        await Expect(tab.Card("Count").GetByRole(AriaRole.Alert)).ToHaveCountAsync(0);
        await tab.EnterAsync("Exact value", "3.3");
        await Expect(tab.Field("Spacing")).ToHaveValueAsync("3.5");

        // Far more than a circuit takes in one message by default.
        await tab.EnterAsync("Story", new string('x', 40_000));
        await tab.ExecuteAsync();
        await Expect(tab.Outcome).ToContainTextAsync("Bo|40000|50|");
    }

    [SkippableFact]
    public async Task A_button_writes_labels_and_output_with_times_and_colours_which_can_be_cleared()
    {
        var tab = await OpenAsync("EveryKind");
        await Expect(tab.Field("Log")).ToHaveTextAsync("Nothing yet");
        await tab.Button("Name", "Help").HoverAsync();
        await Expect(tab.Page.GetByRole(AriaRole.Tooltip)).ToHaveTextAsync("Who to greet.");
        await tab.Page.Keyboard.PressAsync("Escape");
        await Expect(tab.Page.GetByRole(AriaRole.Tooltip)).ToBeHiddenAsync();

        await tab.Button("Count clicks").DblClickAsync();

        var lines = tab.Field("Log").Locator(".block > div");
        await Expect(tab.Field("Status")).ToHaveTextAsync("Clicked 2");
        await Expect(tab.Field("Report")).ToHaveValueAsync("One\nTwo");
        await Expect(tab.Field("Report")).Not.ToBeEditableAsync();
        await Expect(lines).ToHaveTextAsync([.. "plain careful broken plain careful broken".Split(' ').Select(text => new Regex($@"^\[\d\d:\d\d:\d\d\] {text}$"))]);
        Assert.Equal(3, (await lines.EvaluateAllAsync<string[]>("lines => lines.map(line => getComputedStyle(line).color)")).Distinct().Count());
        await tab.Button("Log", "Clear").ClickAsync();
        await Expect(tab.Field("Log")).ToHaveTextAsync("Nothing yet");
    }

    [SkippableFact]
    public async Task A_colour_comes_from_presets_sliders_or_the_square_and_a_capture_needs_a_selection()
    {
        var tab = await OpenAsync("EveryKind");
        await tab.Button("Choose a colour").ClickAsync();
        await tab.Field("Hue").FillAsync("120");
        await Expect(tab.Field("Tint")).ToHaveValueAsync("#00FF00");
        await tab.Field("Brightness").FillAsync("0");
        await Expect(tab.Field("Tint")).ToHaveValueAsync("#000000");

        // Black has no hue, but the picker still has its own.
        await tab.Page.Locator(".shades").ClickAsync();
        await Expect(tab.Field("Tint")).ToHaveValueAsync("#408040");
        await tab.Button("Bright blue").ClickAsync();
        await Expect(tab.Field("Tint")).ToHaveValueAsync("#0D69AC");
        await Expect(tab.Field("Hue")).ToHaveValueAsync("205");

        await tab.Button("Target", "Use selection").ClickAsync();
        await Expect(tab.Toasts).ToHaveTextAsync(["Select an object first"]);
        await tab.Row("Bob").ClickAsync();
        await tab.Button("Target", "Use selection").ClickAsync();
        await Expect(tab.Field("Target")).ToHaveTextAsync("Shed/Bob");
        await tab.Button("Target", "Clear").ClickAsync();
        await Expect(tab.Field("Target")).ToHaveTextAsync("None");
    }

    [SkippableFact]
    public async Task Nullable_custom_combined_and_computed_values_are_exact()
    {
        var tab = await OpenAsync("Oddities");
        await tab.Field("Code").FocusAsync();
        await Expect(tab.Field("Code")).ToHaveValueAsync("");
        await tab.Field("Ratio").FillAsync("0.1");
        await Expect(tab.Field("Code")).ToHaveValueAsync("old");
        await tab.Field("Ratio").PressAsync("ArrowUp");
        await tab.Field("Ratio").PressAsync("ArrowUp");
        await tab.Button("Big", "Increase").DblClickAsync();
        await tab.Button("Small", "Decrease").ClickAsync();
        await tab.Field("Options").SelectOptionAsync("Slate");
        await Expect(tab.Field("Material")).ToHaveValueAsync("Slate");
        await tab.EnterAsync("Material", "Glass");
        await tab.Field("Maybe").SelectOptionAsync("X");
        await tab.Field("Left").CheckAsync();
        await Expect(tab.Field("Both")).ToBeCheckedAsync();
        await tab.Field("Top").UncheckAsync();
        await tab.Row("Cy").ClickAsync();
        await tab.Field("Pick").SelectOptionAsync("Cy");
        await tab.Field("Sure").CheckAsync();
        await tab.EnterAsync("Wait", "0:2:30");
        await tab.ExecuteAsync();
        await Expect(tab.Outcome).ToContainTextAsync("old|0.3|9007199254740995|0|Glass|X|Left|Cy|True|00:02:30");

        await tab.EnterAsync("Code", "new");
        await tab.EnterAsync("Ratio", "");
        await tab.Field("Maybe").SelectOptionAsync(new SelectOptionValue { Label = "None" });
        await tab.Field("Left").UncheckAsync();
        await tab.Field("Pick").SelectOptionAsync(new SelectOptionValue { Label = "None" });
        await tab.Button("Sure", "Clear").ClickAsync();
        await tab.ExecuteAsync();
        await Expect(tab.Outcome).ToContainTextAsync("new||9007199254740995|0|Glass||None|||00:02:30");
    }
}
