using System.Globalization;
using System.Text.Json.Nodes;

namespace CommandRunner.Cli.Tests;

public sealed class OutcomeTests : HostBench
{
    [Theory]
    [InlineData("throw", 1, "Failed", "Act failed: It broke")]
    [InlineData("time-out", 1, "Failed", "Act failed: It timed out")]
    [InlineData("reject", 3, "Rejected", "Not today")]
    [InlineData("refuse", 3, "Rejected", "Act cannot run now: its Validate said no.")]
    [InlineData("cancel", 130, "Canceled", "Act was canceled.")]
    [InlineData("cancel-unnoticed", 130, "Canceled", "Act was canceled.")]
    public void A_run_that_does_not_succeed_saves_nothing_and_says_so_once(string ending, int exitCode, string status, string message)
    {
        Assert.Equal(new(exitCode, "", $"{message}\nNothing was saved.\n"), Run("act", "--ending", ending, "--save-preset", "p"));
        Assert.Empty(Stage.Saves);
        Assert.False(Directory.Exists(Box.Home));

        var json = Json("act", "--ending", ending);
        Assert.Equal((status, false, "[]"), ((string)json["status"]!, (bool)json["saved"]!, json["changes"]!.ToJsonString()));
        Assert.EndsWith((string)json["message"]!, message);
    }

    [Fact]
    public void A_success_is_saved_under_the_commands_name_in_place_or_elsewhere()
    {
        Run("act").Succeeded();
        Assert.Equal(["Act"], Stage.Saves);
        Run("act", "--out", "copy").Succeeded();
        Assert.Equal(["Act to copy"], Stage.Saves);
        Run("survey").Succeeded();
        Assert.Empty(Stage.Saves);
    }

    [Fact]
    public void A_dry_run_prints_the_changes_and_saves_nothing()
    {
        var run = Run("act", "--dry-run", "--out", "copy", "--ending", "succeed");
        Assert.Equal(new(0, "act: changed\n-old\n+new\ncopy: created\n0\n", "Dry run: 2 changes. Nothing was saved.\n"), run);
        Assert.Empty(Stage.Saves);
        Assert.False(Directory.Exists(Box.Home));
    }

    [Fact]
    public void A_button_gets_the_values_and_prints_its_output_and_last_label()
    {
        Assert.Equal("Bo 180\ncareful\nspoken\n", Run("press", "every-kind", "say it", "--name", "Bo", "--height", "Abe").Succeeded().Output);
        Assert.Equal(["EveryKind: Say it"], Stage.Saves);
        Assert.Equal(new(1, "", "Panelled.Explode failed: bang\nNothing was saved.\n"), Run("press", "panelled", "explode"));
        Assert.Empty(Stage.Saves);
    }

    [Fact]
    public void Json_is_one_object_with_every_key()
    {
        var expected = JsonNode.Parse("""
            { "status": "Succeeded", "value": null, "message": null,
              "output": [
                { "command": "EveryKind", "name": "Log", "text": "world 0", "severity": "Info" },
                { "command": "EveryKind", "name": "Log", "text": "careful", "severity": "Warning" },
                { "command": "EveryKind", "name": "Status", "text": "spoken", "severity": "Info" } ],
              "notifications": [], "changes": [ { "target": "voice", "summary": "changed", "diff": "-old\n+new\n" } ], "warnings": [], "saved": true }
            """);
        Assert.Equal(expected!.ToJsonString(), Json("press", "every-kind", "speak").ToJsonString());
        Assert.Equal("""[{"text":"More?","severity":"Info","buttons":["Yes","No"]}]""", Json("act", "--ending", "ask")["notifications"]!.ToJsonString());
    }

    [Theory]
    [InlineData("nope", "--json")]
    [InlineData("act", "--nope", "--json")]
    [InlineData("act", "--ending", "--json")]
    [InlineData("--json")]
    public void A_usage_error_is_json_too(params string[] args)
    {
        var result = Run(args);
        Assert.Equal((2, "Rejected"), (result.ExitCode, (string?)JsonNode.Parse(result.Output)!["status"]));
    }

    [Fact]
    public void A_returned_object_is_written_the_same_under_every_culture_and_may_refer_to_itself()
    {
        CultureInfo.CurrentCulture = new("de-DE");
        Assert.Equal("1.5 long\n", Run("survey").Output);
        Assert.Equal("""{"Length":1.5,"Tags":["a"],"Owner":"Ann","Self":"1.5 long"}""", Json("survey", "--select", "Ann")["value"]!.ToJsonString());
        Assert.Contains("Count: 5\n", Run("every-kind").Output);
    }

    [Theory]
    [InlineData(null, "--dry-run=false", "act")]
    [InlineData(null, "--yes", "act yes")]
    [InlineData("2\n", "--dry-run=false", "act no")]
    [InlineData("what\nyes\n", "--dry-run=false", "act yes")]
    [InlineData("\n", "--dry-run=false", "act")]
    [InlineData("", "--dry-run=false", "act")]
    public void A_notifications_button_is_pressed_only_when_chosen_and_shares_the_save(string? typed, string option, string changes)
    {
        Typed = typed;
        Run("act", "--ending", "ask", option).Succeeded();
        Assert.Equal(changes, string.Join(' ', Stage.Changes.Select(change => change.Target)));
        Assert.Single(Stage.Saves);
    }

    [Theory]
    [InlineData("ask-and-throw", "No more")]
    [InlineData("ask-for-ever", "More than 1000 notifications")]
    public void A_callback_that_fails_or_never_ends_fails_the_run(string ending, string message)
    {
        var result = Run("act", "--ending", ending, "--yes");
        Assert.Equal((1, 0), (result.ExitCode, Stage.Saves.Count));
        Assert.Contains(message, result.Error);
    }

    [Fact]
    public void Debug_traces_each_hook_with_its_values_and_time() =>
        Assert.Matches(@"^\[debug] Traced.Validate\(Size=1.5\) \d+\.\d ms\n\[debug] Traced.Run\(Size=1.5\) \d+\.\d ms\n$", Run("traced").Error);

    [Fact]
    public void A_picture_is_written_after_a_run_after_a_dry_run_and_with_no_command()
    {
        Run("act", "--picture", Box["run.svg"], "--select", "*").Succeeded();
        Run("act", "--picture", Box["dry.svg"], "--dry-run").Succeeded();
        Run("--picture", Box["none.svg"], "--select", "Ann").Succeeded();
        Assert.Equal(("<svg>2 3</svg>", "<svg>0 3</svg>", "<svg>1 </svg>"), (Box.Read("run.svg"), Box.Read("dry.svg"), Box.Read("none.svg")));

        AssertRefused(Run("act", "--picture", Box["level.rbxl"]), "must end in .svg");
        Assert.Empty(Stage.Saves);
    }

    [Fact]
    public void Control_codes_in_a_users_text_are_spelled_out() =>
        Assert.Equal("my own undo of \\u001b[2J\\u000dé\t\\u009b\n", Run("run", "undo", "--what", "\e[2J\ré\t\u009b").Output);
}
