using System.Globalization;

namespace CommandRunner.Cli.Tests;

public sealed class ArgumentTests : HostBench
{
    [Theory]
    [InlineData("Offset", "-1.5", "--offset", "-1.5")]
    [InlineData("Name", "", "--name=", "--loud")]
    [InlineData("Name", "", "--name", "")]
    [InlineData("Name", " ", "--name", " ")]
    [InlineData("Name", "\"quoted", "--name", "\"quoted")]
    [InlineData("Name", "@bob", "--name", "@bob")]
    [InlineData("Name", "a=b:c", "--name=a=b:c")]
    [InlineData("Name", "--dry-run", "--name=--dry-run")]
    [InlineData("Name", "-h", "--name", "-h")]
    [InlineData("Name", "-- a comment", "--name", "-- a comment")]
    [InlineData("Name", "undo", "--name", "undo")]
    [InlineData("Notes", "two\nlines", "--notes", "two\nlines")]
    [InlineData("Count", "1000", "--count", "1e3")]
    [InlineData("Count", "3", "--Count", "3")]
    [InlineData("Limit", null, "--limit=")]
    [InlineData("Radius", "2.3", "--radius", "2.3")]
    [InlineData("Loud", "true", "--loud")]
    [InlineData("Safe", "false", "--safe", "false")]
    [InlineData("Safe", "false", "--safe=off")]
    [InlineData("Safe", "false", "--no-safe")]
    [InlineData("Mode", "B", "--mode", "b")]
    [InlineData("Mode", "FastLane", "--mode", "fast-lane")]
    [InlineData("Sides", "Top, Left", "--sides", "top,left")]
    [InlineData("Sides", "Top, Left", "--sides", "top", "--sides", "left")]
    [InlineData("Lane", "Lane9", "--lane", "Lane9", "--count", "9")]
    [InlineData("Tint", "#C4281C", "--tint", "Bright red")]
    [InlineData("Target", "Abe", "--target", "Abe")]
    [InlineData("Target", null, "--target=")]
    [InlineData("Height", "180", "--height", "Abe")]
    [InlineData("Height", "12", "--height", "12")]
    [InlineData("Caption", "Abe", "--caption", "id:Abe")]
    [InlineData("Caption", "Zed!", "--caption", "value:Zed!")]
    [InlineData("Health", "90", "--health", "Ann")]
    [InlineData("Health", null, "--health", "Abe")]
    [InlineData("Paint", "#0000FF", "--paint", "Abe")]
    [InlineData("Wait", "00:01:30", "--wait", "00:01:30")]
    public void A_value_arrives_as_it_was_written_under_any_culture(string name, string? expected, params string[] args)
    {
        CultureInfo.CurrentCulture = new("tr-TR");
        Assert.Equal(expected, Values(args)[name]?.ToString());
        Assert.Equal(expected, Values("--last")[name]?.ToString());
    }

    [Theory]
    [InlineData("--mode: Mode must be one of A, B, FastLane, not '99'.", "--mode", "99")]
    [InlineData("not 'A,B'", "--mode", "A,B")]
    [InlineData("--radius: Radius must be a number from 0 to 10, not '2,5'.", "--radius", "2,5")]
    [InlineData("--offset: Offset must be", "--offset", "NaN")]
    [InlineData("--count: Count must be a whole number from 1 to 5000, not 0.", "--count", "0")]
    [InlineData("--count: ", "--count", "1.5")]
    [InlineData("--count: ", "--count=")]
    [InlineData("--count needs a value: a whole number", "--count")]
    [InlineData("--count is given twice", "--count", "1", "--count", "2")]
    [InlineData("--name needs a value, but the option --dry-run follows", "--name", "--dry-run")]
    [InlineData("--name needs a value", "--name", "--dyr-run")]
    [InlineData("--loud: Loud must be true or false", "--loud=maybe")]
    [InlineData("--dry-run must be true or false", "--dry-run=maybe")]
    [InlineData("--lane: Lane must be one of Main, Lane5", "--lane", "Lane9")]
    [InlineData("--target: 'Zed' matches nothing", "--target", "Zed")]
    [InlineData("--caption: 'Zed' matches nothing", "--caption", "Zed")]
    [InlineData("--target: No shouting.", "--target", "Ann!")]
    [InlineData("no option '--cuont'. Did you mean '--count'?", "--cuont", "1")]
    [InlineData("Did you mean '--count'?", "-count", "1")]
    [InlineData("Status is written by the command", "--status", "x")]
    [InlineData("Speak is a button. Use: press every-kind speak", "--speak")]
    [InlineData("Unexpected 'extra'", "extra")]
    [InlineData("put the glob in quotes", "--select", "Ann", "Abe")]
    [InlineData("--select 'Zed' matches nothing", "--select", "Zed")]
    [InlineData("--in needs a value", "--in=")]
    public void A_mistake_is_refused_with_its_cause(string message, params string[] args) => AssertRefused(Run(["every-kind", .. args]), message);

    [Theory]
    [InlineData("no command named 'evry-kind'. Did you mean 'every-kind'?", "evry-kind")]
    [InlineData("Did you mean 'history'?", "histroy")]
    [InlineData("A command's own options follow its name", "--radius", "1", "every-kind")]
    [InlineData("Name a command: run <command>", "run")]
    [InlineData("--what: What is required", "run", "undo")]
    [InlineData("used through its buttons: press panelled explode", "panelled")]
    [InlineData("Its buttons: speak.", "press", "every-kind")]
    [InlineData("no button named 'spaek'. Did you mean 'speak'?", "press", "every-kind", "spaek")]
    [InlineData("no command named ''", "")]
    public void A_wrong_command_or_button_is_refused_with_a_hint(string message, params string[] args) => AssertRefused(Run(args), message);

    [Fact]
    public void A_commands_argument_wins_after_its_name_and_the_hosts_option_before_it()
    {
        Assert.Equal("h|v|f|True\n", Run("clash", "--help", "h", "--version", "v", "--file", "f", "--dry-run").Output);
        Assert.Equal(["Clash"], Stage.Saves);
        Assert.EndsWith("|||False\n", Run("--dry-run", "clash").Output);
        Assert.Empty(Stage.Saves);
        Assert.Contains("--help <TEXT>", Run("--help", "clash").Succeeded().Output);
        Assert.Contains("--help <TEXT>", Run("clash", "-h").Succeeded().Output);
    }

    [Fact]
    public void Run_reaches_a_command_named_like_a_verb()
    {
        Assert.Equal("my own undo of x\n", Run("run", "undo", "--what", "x").Output);
        Assert.Equal("1\n2\n", Run("run", "list").Output);
        Assert.Contains("every-kind", Run("list").Output);
    }

    [Fact]
    public void Selectors_add_up_and_one_that_misses_or_is_ambiguous_is_warned_of()
    {
        var result = Run("--select", "Abe", "act", "--select", "*", "--select", "Zed");
        Assert.Equal("2\n", result.Output);
        Assert.Contains("Warning: --select 'Zed' matches nothing", result.Error);
        Assert.Contains("matches 2 objects. Target takes the first, Ann.", Run("every-kind", "--target", "*").Error);
    }

    [Fact]
    public void Workspace_options_are_refused_without_a_workspace()
    {
        Host = new(Tools.All);
        AssertRefused(Run("survey", "--select", "x"), "--select needs a workspace");
        AssertRefused(Run("undo"), "undo needs a workspace");
        Assert.DoesNotContain("--select", Run("--help").Output);
    }

    [Fact]
    public void Only_the_command_that_runs_is_built()
    {
        string[] names = [.. Enumerable.Range(0, 999).Select(i => $"Other{i}").Append("EveryKind").Order(StringComparer.OrdinalIgnoreCase)];
        HashSet<string> built = [];
        Host = new(new CommandCatalog(names, () => throw new InvalidOperationException(), index =>
        {
            built.Add(names[index]);
            return EveryKind.Definition;
        }));

        Run("every-kind", "--count", "2").Succeeded();
        Run("every-kind", "--help").Succeeded();
        Assert.Contains("Did you mean 'other12'?", Run("otehr12").Error);
        Assert.Equal(["EveryKind"], built);
    }
}
