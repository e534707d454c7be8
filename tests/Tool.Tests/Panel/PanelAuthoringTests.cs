namespace CommandRunner.Tool.Tests;

public sealed class PanelAuthoringTests : PanelBench
{
    [SkippableFact]
    public async Task From_no_folder_a_command_is_made_given_an_argument_deleted_and_brought_back()
    {
        await OpenAsync();
        await ClickAsync("New command");
        await Tab.Field("Name").FillAsync("<b>");
        await ClickAsync("Create");
        await Expect(Refusal).ToContainTextAsync("'<b>' cannot name a command.");
        await Tab.Field("Name").FillAsync("tidy up");
        await Tab.Field("Name").PressAsync("Enter");
        await Expect(Tab.Title).ToHaveTextAsync("TidyUp");

        await ClickAsync("Create argument");
        await Expect(Tab.Field("Kind")).ToHaveCSSAsync("opacity", "1");
        await Expect(Tab.Field("Kind").Locator("option")).ToHaveCountAsync(Enum.GetValues<ArgumentKind>().Length);
        await Tab.Field("Name").FillAsync("Size");
        await Tab.Field("Placeholder").FillAsync("Not for a dropdown");
        await Tab.Field("Kind").SelectOptionAsync("Dropdown");
        await Tab.Field("No custom").CheckAsync();
        await ClickAsync("Create");
        await Expect(Refusal).ToContainTextAsync("A dropdown needs its values, as in Options");
        await Tab.AssertAccessibleAsync();
        await Tab.Field("Options").FillAsync("Small, Large");
        await ClickAsync("Create");
        await Expect(Tab.Card("Size")).ToBeVisibleAsync();
        var source = Read("TidyUp.cs");
        Assert.Contains("[DropdownArgument(\"Small\", \"Large\", AllowCustom = false)] public string Size", source);

        await ClickAsync("Delete command");
        await Expect(Tab.Commands).ToHaveCountAsync(0);
        Assert.Equal((false, source), (File.Exists(Box["commands/TidyUp.cs"]), Trashed("TidyUp.cs")));
        await ClickAsync("Restore it");
        await Expect(Tab.Card("Size")).ToBeVisibleAsync();
        Assert.Equal(source, Read("TidyUp.cs"));
    }

    [SkippableFact]
    public async Task The_library_is_saved_to_and_loaded_from_and_asks_before_it_overwrites()
    {
        Write("Say.cs", "/// <summary>&lt;i&gt;First&lt;/i&gt;</summary>\n" + Command("Say"));
        await OpenAsync();
        await Tab.ChooseAsync("Say");
        await ClickAsync("Save to library");
        await ExpectToastAsync("Saved Say to the library: Say.cs");
        await ClickAsync("Save to library");
        await ClickAsync("Replace it");
        await ExpectToastAsync("What was there is kept in");

        Add("Say", "222");
        await Expect(Tab.Page.Locator(".description")).ToHaveCountAsync(0);
        await ClickAsync("Library");
        await Tab.Field("Search the library").FillAsync("say");
        await Expect(Tab.Page.Locator(".library li")).ToContainTextAsync(["<i>First</i>"]);
        await ClickAsync("Load Say");
        await Expect(Refusal).ToContainTextAsync("would overwrite");
        await Tab.AssertAccessibleAsync();
        Assert.Contains("222", Read("Say.cs"));
        await ClickAsync("Load anyway");
        await Expect(Tab.Page.Locator(".description")).ToHaveTextAsync("<i>First</i>");

        await ClickAsync("Library");
        await ClickAsync("Remove Say");
        await Expect(Tab.Button("Load Say")).ToHaveCountAsync(0);
        await ClickAsync("Load Replace");
        await Expect(Tab.Title).ToHaveTextAsync("Replace");
    }
}
