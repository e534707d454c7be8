using System.Collections.Concurrent;

namespace CommandRunner.Tool.Tests;

public sealed class PanelReloadTests : PanelBench
{
    [SkippableFact]
    public async Task Errors_show_as_text_over_the_last_good_version_and_a_pause_holds_edits_back()
    {
        string Version(string argument) => $"[Command(Debug = true)] partial class Say {{ [Argument] public int {argument} {{ get; init; }} void Run(Props props) => props.SendNotification(\"Ran {argument}\"); }}\n";
        Write("Say.cs", Version("First"));
        Add("Never", "bad");
        await OpenAsync();
        await Tab.ChooseAsync("Say");
        await Expect(Tab.Page.GetByText(Workshop.Dump.Folder)).ToBeVisibleAsync();

        Write("Say.cs", Version("Second") + "#error <b>bold</b>");
        await Expect(Problems).ToContainTextAsync("2 errors. The last good version stays for Say. Left out: Never.");
        await Expect(Problems.GetByRole(AriaRole.Listitem).Last).ToHaveTextAsync("Say.cs(2,8): error CS1029: #error: '<b>bold</b>'");
        await Expect(Tab.Page.GetByText("This is its last good version.")).ToBeVisibleAsync();
        await Tab.AssertAccessibleAsync();
        await Tab.ExecuteAsync();
        await ExpectToastAsync("Ran First");

        await ClickAsync("Pause reloading");
        await Expect(Tab.Button("Resume reloading")).ToBeVisibleAsync();
        Write("Say.cs", Version("Third"));
        Add("Never");
        await Expect(Tab.Page.GetByText("Paused, with edits waiting")).ToBeVisibleAsync();
        await Expect(Tab.Card("First")).ToBeVisibleAsync();

        await ClickAsync("Resume reloading");
        await Expect(Tab.Card("Third")).ToBeVisibleAsync();
        await Expect(Problems).ToHaveCountAsync(0);
        await Expect(Tab.Commands).ToHaveTextAsync(["Never", "Say"]);
    }

    [SkippableFact]
    public async Task An_open_page_keeps_its_state_through_reloads_and_none_of_the_old_code()
    {
        const int Versions = 4;
        ConcurrentQueue<WeakReference> contexts = [];
        AppContext.SetData(Box.Folder, contexts);
        string Version(int number) => $$"""
            enum Side { Left, Right }
            [Command] partial class Stamp
            {
                [DropdownArgument] public Side Side { get; init; }
                [LabelArgument] public string Version{{number}} { get; init; } = "";
                Side Run(Props props)
                {
                    var context = System.Runtime.Loader.AssemblyLoadContext.GetLoadContext(GetType().Assembly);
                    ((System.Collections.Concurrent.ConcurrentQueue<WeakReference>)AppContext.GetData(@"{{Box.Folder}}")!).Enqueue(new(context, trackResurrection: true));
                    var file = (FileEntry)props.FirstSelected!;
                    file.WriteText($"{{number}} after {props.Configuration.Get("last", Side.Left)}");
                    props.Configuration.Set("last", Side);
                    return Side;
                }
            }
            """;
        Box.Write("a.txt", "");
        Box.Write("mine/Stamp.cs", Version(1));
        await OpenAsync("--select", "a.txt", "--commands", "mine");
        await Tab.ChooseAsync("Stamp");
        await Tab.Card("Side").Locator("select").SelectOptionAsync(new SelectOptionValue { Label = "Right" });

        for (var number = 1; number <= Versions; number++)
        {
            await Tab.ExecuteAsync();
            await Expect(Tab.Steps).ToHaveCountAsync(number + 1);
            Box.Write("mine/Stamp.cs", Version(number + 1));
            await Expect(Tab.Card($"Version{number + 1}")).ToBeVisibleAsync();
        }

        Assert.Equal(Versions, contexts.Count);
        await Until(() => CountAlive(contexts) == 0);
        await ClickAsync("Undo");
        await ClickAsync("Save");
        await Until(() => Box.Read("a.txt") == $"{Versions - 1} after Right");
        await Tab.Page.Context.GrantPermissionsAsync(["clipboard-write"]);
        await ClickAsync("Copy as command line");
        await ExpectToastAsync($"commandrunner --commands mine --in {Box.Root} --select a.txt stamp --side Right");
    }
}
