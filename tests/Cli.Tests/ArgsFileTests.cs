using System.Text;

namespace CommandRunner.Cli.Tests;

public sealed class ArgsFileTests : HostBench
{
    private const string AsPeopleWriteIt = """
        // Mine
        { "$schema": "every-kind.json",
          "NAME": "Zoë", /* why not */ " count ": "12", "offset": -1.5e0, "loud": "yes", "limit": null,
          "sides": ["top", "left",], "tint": [255, 0, 0], "target": "Abe", "notes": 7,
        }
        """;

    [Theory]
    [InlineData("utf-8", false, "\n")]
    [InlineData("utf-8", true, "\r\n")]
    [InlineData("utf-8", false, "\r")]
    [InlineData("utf-16", true, "\r\n")]
    [InlineData("utf-16", false, "\n")]
    [InlineData("utf-16BE", true, "\n")]
    [InlineData("utf-16BE", false, "\n")]
    [InlineData("utf-32", true, "\n")]
    public void A_file_gives_the_same_values_as_the_options_however_it_was_saved(string name, bool mark, string end)
    {
        var encoding = Encoding.GetEncoding(name);
        var file = Box.Write("a.json", [.. mark ? encoding.GetPreamble() : [], .. encoding.GetBytes(AsPeopleWriteIt.ReplaceLineEndings(end))]);
        Assert.Equal(
            Values("--name=Zoë", "--count=12", "--offset=-1.5", "--loud", "--limit=", "--sides=top,left", "--tint=#F00", "--target=Abe", "--notes=7").ToJsonString(),
            Values("--args", file).ToJsonString());
    }

    [Fact]
    public void A_dash_reads_standard_input()
    {
        Typed = """{ "dry_run": true }""";
        Assert.Equal("|||True\n", Run("clash", "--args", "-").Output);
    }

    [Theory]
    [InlineData("", "line 1: expected an object")]
    [InlineData("\n[1]", "line 2: expected an object")]
    [InlineData("{\n\"count\": 1\n\"name\": \"x\" }", "line 3: this is not valid JSON")]
    [InlineData("{\n\"count\": 1", "line 2: this is not valid JSON")]
    [InlineData("{}\n{}", "line 2: this is not valid JSON")]
    [InlineData("{\n\"cuont\": 1 }", "line 2: EveryKind has no argument named 'cuont'. Did you mean 'Count'?")]
    [InlineData("{ \"count\": 1,\n\"Count\": 2 }", "line 2: Count is given twice")]
    [InlineData("{\r\n\r\n\"count\": 0 }", "line 3: Count must be a whole number from 1 to 5000, not 0")]
    [InlineData("{ \"count\": null }", "line 1: Count must be a whole number from 1 to 5000, not null")]
    [InlineData("{ \"radius\": \"2,5\" }", "line 1: Radius must be")]
    [InlineData("{ \"name\": { \"a\": 1 } }", "line 1: Name must be text, not a nested")]
    [InlineData("{ \"sides\": [[[[[ }", "line 1: Sides must be")]
    [InlineData("{ \"name\": \"\\ud800\" }", "line 1: this is not valid text")]
    [InlineData("{\n\"name\": \"Zoë\" }", "line 2: the text is not valid UTF-8")]
    public void A_bad_file_is_refused_with_file_line_and_cause(string latin1, string message) =>
        AssertRefused(Run("every-kind", "--args", Box.Write("a.json", Encoding.Latin1.GetBytes(latin1))), $"a.json, {message}");

    [Fact]
    public void A_file_that_is_missing_too_large_or_too_deep_is_refused()
    {
        AssertRefused(Run("every-kind", "--args", Box["none.json"]), "none.json: there is no such file");
        AssertRefused(Run("every-kind", "--args", Box.Root), "it is a folder");
        AssertRefused(Run("every-kind", "--args", Box.Write("big.json", new string(' ', 5 << 20))), "limit of 4 MiB");
        AssertRefused(Run("every-kind", "--args", Box.Write("deep.json", "{\"$schema\":" + new string('[', 100_000))), "depth of 64");
    }
}
