using CommandRunner.Files;

namespace CommandRunner.Tool.Tests;

public sealed class ReloadTests : ReloadBench
{
    [Fact]
    public async Task Selection_values_configuration_and_history_survive()
    {
        string Version(string mark, string sides) => $$"""
            enum Side { {{sides}} }
            [Command] partial class Stamp
            {
                [DropdownArgument] public Side Side { get; init; }
                [InstanceArgument] public FileEntry? Target { get; init; }
                string Run(Props props)
                {
                    var file = (FileEntry)props.FirstSelected!;
                    file.WriteText(file.ReadText() + "{{mark}}");
                    props.Configuration.Set("runs", props.Configuration.Get("runs", 0) + 1);
                    return $"{Side} {Target!.Name} {props.Configuration.Get("runs", 0)} {file.ReadText()}";
                }
            }
            """;
        Box.Write("a.txt", "");
        Write("Stamp.cs", Version("1", "Left, Right"));
        Start();
        Runner.Selection = Runner.Workspace.Select("a.txt");
        Runner.SetArgument(Find("Stamp"), "Side", "Right");
        Runner.Capture(Find("Stamp"), "Target");
        Execute("Stamp");

        Write("Stamp.cs", Version("2", "Top, Left, Right"));
        await Reload();

        Assert.Equal("Right a.txt 2 12", Execute("Stamp"));
        Assert.True(Runner.History.Undo() && Runner.History.Undo());
        Assert.Equal("", ((FileEntry)Runner.Selection[0]).ReadText());
    }

    [Fact]
    public async Task A_command_that_breaks_keeps_its_last_good_version_while_the_others_move_on()
    {
        Write("Helper.cs", "static class Helper { public const int N = 1; }");
        Add("User", "Helper.N");
        Add("Mangled", "1");
        Add("Other", "1");
        Start();

        Write("Helper.cs", "static class Helper { public const int N = ; }");
        Write("Mangled.cs", "[Comm");
        await Reload();
        Add("Other", "2");
        await Reload();

        Assert.Equal(("1", "1", "2"), (Execute("User"), Execute("Mangled"), Execute("Other")));
        Assert.Equal(["Mangled", "User"], Reloader.State.Kept.Select(command => command.Name));
        Assert.Contains(Reloader.State.Build.Errors, error => error.Path == "Helper.cs");

        Write("Helper.cs", "static class Helper { public const int N = 3; }");
        File.Delete(Box["commands/Mangled.cs"]);
        await Reload();
        Assert.Equal("3", Execute("User"));
        Assert.Equal(["Other", "User"], Runner.Catalog.Names);
        Assert.Empty(Reloader.State.Build.Problems);
    }

    [Fact]
    public async Task OnDeselected_runs_the_latest_code_when_the_active_command_is_deleted()
    {
        List<string> notes = [];
        string Leaving(string text) => $"void OnDeselected(Props props) => props.SendNotification(\"{text}\");";
        var path = Add("Say", members: Leaving("old"));
        Start();
        Runner.Notified += note => notes.Add(note.Text);
        Runner.Activate(Find("Say"));

        Add("Say", members: Leaving("new"));
        await Reload();
        Assert.Equal(Find("Say"), Runner.Active);
        File.Delete(path);
        await Reload();

        Assert.Equal(["new"], notes);
        Assert.Null(Runner.Active);
    }

    [Fact]
    public async Task A_run_in_progress_finishes_first()
    {
        Write("Slow.cs", "[Command] partial class Slow { async Task<object?> Run(Props props) { await (Task)props.FirstSelected!; return props.RunCommand(\"Say\"); } }");
        Add("Say", "1");
        Start();
        var (gate, swapping, swap) = (new TaskCompletionSource(), new TaskCompletionSource(), Reloader.Swap);
        Reloader.Swap = (catalog, convert) => Task.WhenAll(swap(catalog, convert), Task.Run(swapping.SetResult));
        Runner.Selection = [gate.Task];
        var run = Runner.ExecuteAsync("Slow");

        Add("Say", "2");
        var reload = Reload();
        await swapping.Task;
        Assert.NotSame(reload, await Task.WhenAny(reload, Task.Delay(100)));
        gate.SetResult();
        await reload;

        Assert.Equal((1, "2"), ((await run).Value, Execute("Say")));
    }

    [Fact]
    public async Task While_paused_the_old_code_stays_and_resuming_catches_up()
    {
        Add("Say", "1");
        Start();
        await Reloader.SetPausedAsync(true, default);

        Add("Say", "2");
        await Reload();
        Assert.Equal(("1", true), (Execute("Say"), Reloader.State.IsBehind));

        await Reloader.SetPausedAsync(false, default);
        Assert.Equal(("2", false), (Execute("Say"), Reloader.State.IsBehind));
    }

    [Fact]
    public async Task Code_that_throws_as_it_loads_leaves_the_last_version_and_says_why()
    {
        Add("Say", "1");
        Start();

        var path = Write("Start.cs", "static class Start { [System.Runtime.CompilerServices.ModuleInitializer] internal static void Go() => throw new IOException(\"Boom\"); }");
        await Reload();
        Assert.Equal("1", Execute("Say"));
        Assert.Contains("Boom", Reloader.State.Failure);

        Reloader.Dispose();
        Start();
        Assert.Contains("Boom", Reloader.State.Failure);

        File.Delete(path);
        await Reload();
        Assert.Equal((null, "1"), (Reloader.State.Failure, Execute("Say")));
    }

    [Fact]
    public async Task Each_way_of_saving_is_noticed()
    {
        Start();
        using var stop = new CancellationTokenSource();
        var watching = Reloader.WatchAsync(stop.Token);

        var path = Add("Say", "1");
        await Until(() => Execute("Say") == "1");
        Runner.Activate(Find("Say"));

        File.Move(Write(".Say.cs.swp", Command("Say", "2")), path, overwrite: true);
        await Until(() => Execute("Say") == "2");

        File.Move(path, path + "~");
        Add("Say", "Helper.N");
        Write("new/Helper.cs", "class Helper { public const int N = 3; }");
        await Until(() => Execute("Say") == "3");

        Write("new/Helper.cs", "class Helper { public const int N = 4; }");
        await Until(() => Execute("Say") == "4");
        Assert.Equal(Find("Say"), Runner.Active);

        Box.Write("next/Say.cs", Command("Say", "5"));
        Directory.Move(Box["commands"], Box["old"]);
        Directory.Move(Box["next"], Box["commands"]);
        await Until(() => Execute("Say") == "5");

        await stop.CancelAsync();
        await watching;
    }
}
