namespace CommandRunner.Tool.Tests;

public sealed class NewTests : ToolBench
{
    private string Template => Path.Join(Box.Home, "template.cs");

    [Theory]
    [InlineData("TidyUp", "TidyUp", "tidy-up")]
    [InlineData("tidy up.cs", "TidyUp", "tidy-up")]
    [InlineData("class", "Class", "class")]
    [InlineData("größe", "Größe", "größe")]
    [InlineData("List", "List", "run list")]
    public void A_new_command_runs_as_the_message_says_with_nothing_set_up(string typed, string name, string words)
    {
        Assert.Equal($"Created commands/{name}.cs\nRun it with: commandrunner {words}", Result("new", typed));

        Assert.Equal($"Hello from {name}, with 0 selected.\n", Run(words.Split(' ')).Succeeded().Log);
        Assert.Equal("1 command ready.", Result("check"));
        Assert.True(File.Exists(Box["commands/commands.csproj"]));
    }

    [Theory]
    [InlineData("../Out", "cannot name a command")]
    [InlineData("A { } class B", "cannot name a command")]
    [InlineData("3d", "cannot name a command")]
    [InlineData("", "cannot name a command")]
    [InlineData("nul", "on Windows")]
    [InlineData("SAY", "commands/Say.cs already exists")]
    [InlineData("Inner", "already a command named Inner, in commands/Other.cs")]
    [InlineData("Math", "would not compile")]
    [InlineData("Run", "would not compile")]
    public void A_name_that_would_break_something_is_refused(string name, string message)
    {
        Add("Say", "Math.PI");
        Write("Other.cs", Command("Inner"));

        AssertRefused(2, message, "new", name);
    }

    [Fact]
    public void The_template_is_there_to_edit_after_the_first_use()
    {
        Result("new", "First");
        File.WriteAllBytes(Template, Savings.Of(File.ReadAllText(Template).Replace("\"Hello\"", "\"Ahoy\""), "utf-16 marked", "\r\n"));

        Result("new", "Second");

        Assert.StartsWith("Ahoy from Second", Run("second").Log);
        Assert.DoesNotContain("template", Read("Second.cs"));
    }

    [Theory]
    [InlineData("class Fixed;", 2, "must have __Name__")]
    [InlineData("class __Name__ { bad }", 2, "correct the template")]
    [InlineData("// commandrunner template 2\nclass __Name__;", 1, "format version 2")]
    public void A_template_that_cannot_serve_is_named(string template, int exitCode, string message) =>
        AssertRefused(exitCode, message, "new", "Say", "--template", Box.Write("mine.cs", template));

    [Fact]
    public void A_dry_run_shows_the_source_and_writes_nothing()
    {
        Assert.Contains("+public partial class Say", Result("new", "Say", "--dry-run"));
        Assert.Empty(Box.Snapshot());
    }

    [Fact]
    public void A_project_of_the_users_own_is_left_alone()
    {
        Write("Mine.csproj", "<Project />");

        Result("new", "Say");

        Assert.Equal(["Mine.csproj", "Say.cs"], Directory.GetFileSystemEntries(Box["commands"]).Select(Path.GetFileName).Order());
    }

    [Fact]
    public void A_project_around_the_folder_is_warned_of()
    {
        Box.Write("App.csproj", "<Project />");

        Assert.Contains("<Compile Remove=\"commands/**\" />", Run("new", "First").Error);
        Assert.DoesNotContain("App.csproj", Run("new", "Second").Error);
    }

    [Fact]
    public void The_projects_paths_are_written_again_after_a_clone_or_an_update()
    {
        Result("new", "Say");
        var settings = Read(".commandrunner/tool.props");

        Directory.Delete(Box["commands/.commandrunner"], recursive: true);
        Result("check");
        Assert.Equal(settings, Read(".commandrunner/tool.props"));

        Write(".commandrunner/tool.props", "<!-- Of another installation. -->");
        Result("say");
        Assert.Equal(settings, Read(".commandrunner/tool.props"));
        Assert.DoesNotContain(AppContext.BaseDirectory, Read("commands.csproj"));
    }
}
