using System.Runtime.CompilerServices;
using System.Runtime.Loader;
using CommandRunner.Files;

namespace CommandRunner.Tool.Tests;

public sealed class CollectionTests : ReloadBench
{
    private readonly List<WeakReference> _contexts = [];

    [Fact]
    public async Task Old_code_is_collected_over_50_reloads_with_runs_values_and_history()
    {
        Box.Write("a.txt", "");
        Write("Stamp.cs", Version(0));
        Start();
        Runner.Selection = Runner.Workspace.Select("a.txt");
        for (var version = 1; version <= 50; version++)
        {
            Use();
            Write("Stamp.cs", Version(version));
            await Reload();
        }

        Assert.Equal("Right 51", Use());
        await Until(() => CountAlive(_contexts) == 1);
        Assert.Equal((51, 51), (_contexts.Count, Runner.History.UndoCount));
        while (Runner.History.Undo())
        {
        }

        Assert.Equal("", ((FileEntry)Runner.Selection[0]).ReadText());
    }

    [Fact]
    public async Task Old_code_stays_for_as_long_as_an_undo_step_needs_it()
    {
        Write("Stamp.cs", "[Command] partial class Stamp { void Run(Props props) { var log = (List<string>)props.FirstSelected!; UndoScope.Record(() => log.Add(\"undone\"), () => { }); } }");
        Start();
        List<string> log = [];
        Runner.Selection = [log];
        Track();
        Execute("Stamp");
        Add("Stamp");
        await Reload();

        Assert.Equal(1, CountAlive(_contexts));
        Runner.History.Undo();
        Assert.Equal(["undone"], log);

        Runner.History.Clear();
        await Until(() => CountAlive(_contexts) == 0);
    }

    private static string Version(int number) => $$"""
        enum Side { Left, Right }
        record Tally(int Runs);

        [Command] partial class Stamp
        {
            [DropdownArgument] public Side Side { get; init; }
            [OutputArgument] public string Log { get; init; } = "";
            [ButtonArgument("Go")] void Go(Props props) => props.Output().Print("pressed");

            async Task<string> Run(Props props)
            {
                await Task.Yield();
                ((FileEntry)props.FirstSelected!).WriteText("{{number}}");
                var tally = new Tally(props.Configuration.Get("tally", new Tally(0)).Runs + 1);
                props.Configuration.Set("tally", tally);
                return $"{props.RunCommand(new Callee.ArgumentResult { Side = Side })} {tally.Runs}";
            }
        }

        [Command] partial class Callee
        {
            [DropdownArgument] public Side Side { get; init; }
            Side Run() => Side;
        }
        """;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private string? Use()
    {
        Track();
        Runner.Activate(Find("Stamp"));
        Runner.SetArgument(Find("Stamp"), "Side", "Right");
        Runner.Press(Find("Stamp"), "Go");
        return (string?)Task.Run(() => Runner.ExecuteAsync("Stamp")).Result.Value;
    }

    /// <summary>A reference that tracks resurrection, so it lasts until the context has really gone.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Track() => _contexts.Add(new(AssemblyLoadContext.GetLoadContext(Find("Stamp").GetType().GenericTypeArguments[0].Assembly), trackResurrection: true));
}
