namespace CommandRunner.Cli.Tests;

public sealed class SavedValueTests : HostBench
{
    private string LastFile => Directory.GetFiles(Box.Home, "last.json", SearchOption.AllDirectories).Single();

    [Fact]
    public void Values_are_the_defaults_unless_asked_for_and_later_layers_win()
    {
        Values("--count", "2", "--offset", "2", "--radius", "2", "--save-preset", "../My Preset", "--dry-run");
        Values("--name", "last", "--count", "1", "--offset", "1", "--radius", "1");
        var file = Box.Write("args.json", """{ "offset": 3, "radius": 3 }""");

        var values = Values("--radius", "4", "--args", file, "--preset", "../my preset", "--last");
        Assert.Equal("last 2 3 4", $"{values["Name"]} {values["Count"]} {values["Offset"]} {values["Radius"]}");
        Assert.Equal("world", (string?)Values()["Name"]);
        Assert.Equal("world", (string?)Values("--last")["Name"]);
        AssertRefused(Run("every-kind", "--preset", "other"), "no preset named 'other'. It has: ../My Preset.");
    }

    [Fact]
    public void A_chained_command_starts_from_its_last_values_only_under_last()
    {
        Values("--name", "kept");
        Assert.Equal(("world\n", "kept\n"), (Run("traced").Output, Run("traced", "--last").Output));
    }

    [Fact]
    public void Values_of_an_older_schema_in_format_1_are_kept_as_far_as_they_fit()
    {
        Values("--count", "2");
        File.WriteAllText(LastFile, """
            { "version": 1, "command": "EveryKind", "preset": null,
              "values": { "Removed": "x", "Count": "9999", "Offset": "tall", "Name": "12", "Mode": "B", "Loud": "true", "Target": "id:Gone" } }
            """);

        var json = Json("every-kind", "--last");
        var values = json["value"]!;

        Assert.Equal("5000 0 12 B true  1", $"{values["Count"]} {values["Offset"]} {values["Name"]} {values["Mode"]} {values["Loud"]} {values["Target"]} {values["Radius"]}");
        Assert.Equal(3, json["warnings"]!.AsArray().Count);
        Assert.EndsWith("not 9999. Using '5000'.", (string?)json["warnings"]![0]);
        Assert.Contains("\"Removed\": \"x\"", File.ReadAllText(LastFile));
    }

    [Theory]
    [InlineData("")]
    [InlineData("{ \"version\": 1, \"values\": { \"Count\": ")]
    [InlineData("[]")]
    [InlineData("{ \"version\": 1, \"values\": { \"Count\": [] } }")]
    public void A_damaged_file_is_set_aside_with_a_warning_each_time(string damaged)
    {
        Values("--count", "2");
        foreach (var (option, aside) in new[] { ("--last", ".damaged"), ("--loud", ".damaged-2") })
        {
            File.WriteAllText(LastFile, damaged);
            Assert.Contains($"set aside as last.json{aside}.", Run("every-kind", option, "--count", "3").Succeeded().Error);
            Assert.Equal(damaged, File.ReadAllText(LastFile + aside));
        }

        Assert.Equal(3, (int)Values("--last")["Count"]!);
    }

    [Fact]
    public void A_file_of_a_later_format_is_left_alone()
    {
        Values("--count", "2");
        File.WriteAllText(LastFile, """{ "version": 2 }""");

        Assert.Contains("format version 2", Run("every-kind", "--count", "3").Succeeded().Error);
        Assert.Equal(1, Run("every-kind", "--last").ExitCode);
        Assert.Equal("""{ "version": 2 }""", File.ReadAllText(LastFile));
    }

    [Fact]
    public void A_state_folder_that_cannot_be_written_is_only_a_warning()
    {
        File.WriteAllText(Box.Home, "a file");
        Assert.Contains("The last values could not be saved", Run("every-kind", "--count", "3").Succeeded().Error);
    }

    [Fact]
    public void Stores_that_save_at_once_lose_no_value_and_any_text_comes_back()
    {
        JsonArgumentStore Store() => new(Box.Home, null, message => Assert.Fail(message));
        static string Text(int i) => $"\"\\\0\r\n\u2028😀{i}";
        Parallel.For(0, 20, i => Store().Save("a/b", new Dictionary<string, string?> { [$"Key{i}"] = Text(i) }));
        Assert.Equal(Enumerable.Range(0, 20).ToDictionary(i => $"Key{i}", string? (i) => Text(i)), Store().Load("A/B").ToDictionary());
    }
}
