using CommandRunner.Files;

namespace CommandRunner.Panel.Tests;

public sealed class SavingTests : PanelBench
{
    [SkippableFact]
    public async Task The_unsaved_mark_follows_runs_undo_and_saves_and_a_failed_save_keeps_the_panel_open()
    {
        var tab = await OpenAsync("Nudge", "--select", "Bob");
        await Expect(tab.Button("Save")).ToBeDisabledAsync();
        await tab.ExecuteAsync();
        await Expect(tab.Button("Unsaved")).ToBeVisibleAsync();
        await tab.Page.Keyboard.PressAsync("Control+s");
        await Expect(tab.Button("Unsaved")).ToBeHiddenAsync();
        await tab.Button("Undo").ClickAsync();
        await Expect(tab.Button("Unsaved")).ToBeVisibleAsync();

        Yard.SaveFailure = "The disk is full.";
        await tab.Button("Quit").ClickAsync();
        await tab.Button("Save and quit").ClickAsync();
        await Expect(tab.Toasts).ToHaveTextAsync(["Could not save: The disk is full."]);
        Yard.SaveFailure = null;
        await tab.Button("Quit").ClickAsync();
        await tab.Button("Save and quit").ClickAsync();

        Assert.Equal(0, await EndAsync());
        Assert.Equal(["Panel: Nudge", "Panel"], Yard.Saves);
    }

    [SkippableFact]
    public async Task With_out_the_mark_is_about_the_copy_and_discarding_keeps_nothing()
    {
        var tab = await OpenAsync("Nudge", "--select", "Bob", "--out", Box["copy"]);
        await tab.ExecuteAsync();
        await tab.Button("Save").ClickAsync();
        await Expect(tab.Button("Unsaved")).ToBeHiddenAsync();
        await tab.Button("Undo").ClickAsync();
        await tab.Button("Quit").ClickAsync();
        await tab.Button("Discard and quit").ClickAsync();

        Assert.Equal(0, await EndAsync());
        Assert.Equal(["Ann=10 Bob=1 Cy=0 to copy"], Yard.Saves);
        Assert.False(Directory.Exists(Path.Join(Box.Home, "unsaved")));
    }

    [SkippableFact]
    public async Task A_file_that_changed_on_disk_is_not_overwritten_and_reopening_takes_it_up()
    {
        Host.WithWorkspace(FileWorkspace.Open);
        Box.Write("note.txt", "first");
        var tab = await OpenAsync("Shout", "--in", Box.Root, "--select", "note.txt");
        await tab.ExecuteAsync();
        await Expect(tab.Button("Unsaved")).ToBeVisibleAsync();
        Box.Write("note.txt", "second");
        await tab.Button("Save").ClickAsync();
        await Expect(tab.Toasts).ToContainTextAsync(["Could not save"]);

        await tab.Button("Reopen from disk").ClickAsync();
        await tab.Button("Reopen").ClickAsync();
        await Expect(tab.Steps).ToHaveTextAsync(["Start"]);
        await Expect(tab.SelectedRows).ToHaveTextAsync(["note.txt"]);
        await tab.ExecuteAsync();
        await tab.Button("Unsaved").ClickAsync();
        await Expect(tab.Page.Locator(".changes .added").Last).ToHaveTextAsync("+SECOND");
    }
}
