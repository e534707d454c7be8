namespace CommandRunner.Cli.Tests;

/// <summary>What packages that add verbs rely on.</summary>
public sealed class SeamTests : HostBench
{
    [Fact]
    public void A_verb_gets_its_options_and_operands_without_loading_the_commands()
    {
        var (folder, port) = (new Flag("--commands", "DIR", ""), new Flag("--port", "N", ""));
        List<string?> loads = [];
        Host = new(session =>
        {
            loads.Add(session.Line.ValueOf(folder));
            return Tools.All;
        });
        Host.Flags.Add(folder);
        Host.Verbs.Add(new("serve", "Serves.")
        {
            Usage = "<what>",
            MostOperands = 1,
            Flags = [port],
            Run = session => Task.Run(() => session.Terminal.Print($"{session.Line.Operands[0]} {session.Line.ValueOf(port)} {session.Line.ValueOf(folder)}")),
        });

        Assert.Equal("tea 0 here\n", Run("serve", "tea", "--port", "0", "--commands", "here").Output);
        Run("--commands", "there", "survey").Succeeded();
        Assert.Equal(["there"], loads);
        Assert.Contains("serve <what>", Run("--help").Output);
    }

    [Fact]
    public void A_verb_that_yields_leaves_its_word_to_a_command_of_that_name()
    {
        var before = Run("survey");
        Host.Verbs.AddRange(Yielding("survey"), Yielding("serve"));
        var help = Run("--help").Output;

        Assert.Equal(before, Run("survey"));
        Assert.Equal("the verb\n", Run("serve").Output);
        Assert.Contains("The verb serve.", help);
        Assert.DoesNotContain("The verb survey.", help);
        Assert.DoesNotContain("run survey", Run("survey", "--help").Output);

        static Verb Yielding(string name) =>
            new(name, $"The verb {name}.") { YieldsToCommand = true, Run = session => Task.Run(() => session.Terminal.Print("the verb")) };
    }

    [Fact]
    public void A_program_can_explain_why_a_command_is_missing()
    {
        Host.ExplainMissing = (_, word) => word == "gone" ? "It did not compile." : null;

        AssertRefused(Run("gone"), "It did not compile.");
        AssertRefused(Run("survy"), "Did you mean 'survey'?");
    }

    [Fact]
    public void A_spelled_command_line_runs_with_the_same_values()
    {
        var stage = new Stage();
        var runner = new Runner(Tools.All, new() { Workspace = stage }) { Selection = stage.Select("Ann") };
        var values = new Dictionary<string, object?>
        {
            ["Name"] = "--it's",
            ["Count"] = 5,
            ["Limit"] = null,
            ["Loud"] = true,
            ["Safe"] = false,
            ["Target"] = stage.Select("Abe")[0],
            ["Caption"] = "Ann and Abe",
        };
        var words = CommandLineSpelling.Of(new(Host, new(TextWriter.Null, TextWriter.Null, () => Stream.Null), Box.Home, default), runner, Tools.EveryKind, values);

        Assert.Equal(["--select", "id:Ann", "every-kind", "--name=--it's", "--limit=", "--loud", "--safe=false", "--target", "id:Abe", "--caption", "value:Ann and Abe"], words);
        Assert.Equal(ValueJson.Of(runner.Execute("EveryKind", values).Value, stage)!.ToJsonString(), Json([.. words])["value"]!.ToJsonString());
        if (!OperatingSystem.IsWindows())
        {
            Assert.Equal(string.Concat(words.Select(word => word + "\n")), Shell.Run("sh", ["-c", $"printf '%s\\n' {CommandLineSpelling.Join(words)}"], Box.Root).Output);
        }
    }
}
