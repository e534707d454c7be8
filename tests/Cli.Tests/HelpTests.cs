using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Spectre.Console;

namespace CommandRunner.Cli.Tests;

public sealed class HelpTests : HostBench
{
    [Theory]
    [InlineData("Has [red]every[/] kind.")]
    [InlineData("--name <TEXT> Who it is for. [default: world]")]
    [InlineData("--count <NUMBER> [a whole number from 1 to 5000; default: 5]")]
    [InlineData("--safe [default: true]")]
    [InlineData("--mode <OPTION> [one of A, B, FastLane; default: A]")]
    [InlineData("--lane <OPTION> [one of Main, Lane5; default: Main]")]
    [InlineData("default: #FF7A00]")]
    [InlineData("--target <SELECTOR>")]
    [InlineData("--paint <SELECTOR> [the Color of the object that the selector names")]
    [InlineData("press every-kind speak Say it. Says the values aloud.")]
    [InlineData("Prints: Status Log")]
    public void A_commands_help_comes_from_its_schema(string expected) => Assert.Contains(expected, Regex.Replace(Run("every-kind", "--help").Succeeded().Output, @"\s+", " "));

    [Fact]
    public void Every_command_and_verb_has_help_even_when_the_workspace_cannot_open()
    {
        Host.WithWorkspace(_ => throw new IOException("It is gone."));
        Assert.All(Tools.All.Names, name => Assert.Contains("Usage:", Run("help", "run", name).Succeeded().Output));
        Assert.All(Verb.NamesOf(Host), name => Assert.Contains($"app {name}", Run(name, "-h").Succeeded().Output));
        Assert.Contains("app run undo", Run("run", "undo", "-h").Output);
        AssertRefused(Run("survey"), "Cannot open the workspace: It is gone.");
    }

    [Theory]
    [InlineData("ev", "every-kind")]
    [InlineData("hist", "history")]
    [InlineData("run cl", "clash")]
    [InlineData("every-kind --co", "--count")]
    [InlineData("every-kind --count 3 --mode ", "A", "B", "FastLane")]
    [InlineData("every-kind --lane l", "Lane5")]
    [InlineData("every-kind --preset ", "big")]
    [InlineData("press every-kind ", "speak")]
    [InlineData("--dr", "--dry-run")]
    public void Completion_offers_what_fits(string line, params string[] expected)
    {
        Run("every-kind", "--save-preset", "big");
        Assert.Equal(expected, Run($"[suggest:{line.Length}]", line).Output.Split('\n', StringSplitOptions.RemoveEmptyEntries));
    }

    [Theory]
    [InlineData("#client")]
    [InlineData("every-kind")]
    [InlineData("KIND", "#demo")]
    public void List_searches_names_and_tags(params string[] query)
    {
        Assert.Equal("every-kind  #demo #client  Has [red]every[/] kind.\n", Run(["list", .. query]).Output);
        Assert.Equal("EveryKind", (string?)Json(["list", .. query])["value"]!.AsArray().Single()!["name"]);
    }

    [Fact]
    public void Schema_prints_one_command_or_all()
    {
        var schema = JsonNode.Parse(Tools.EveryKind.Schema.ToJsonSchema());
        Assert.True(JsonNode.DeepEquals(schema, JsonNode.Parse(Run("schema", "every-kind").Output)));
        Assert.True(JsonNode.DeepEquals(schema, JsonNode.Parse(Run("schema").Output)!["EveryKind"]));
    }

    [Fact]
    public void A_rich_terminal_shows_markup_as_text_and_breaks_no_line()
    {
        var screen = new StringWriter();
        var settings = new AnsiConsoleSettings { Out = new AnsiConsoleOutput(screen), Ansi = AnsiSupport.Yes, ColorSystem = ColorSystemSupport.Standard };
        var terminal = new RichTerminal(screen, () => Stream.Null, () => AnsiConsole.Create(settings));
        var line = string.Concat(Enumerable.Repeat("[/] [blue]x ", 40));

        terminal.Table(["A"], [["[red]cell\e[2J"]]);
        terminal.Tell(line, Tone.Error);

        Assert.Contains("[red]cell\\u001b[2J", screen.ToString());
        Assert.Contains($"m{line}\e[0m", screen.ToString());
    }
}
