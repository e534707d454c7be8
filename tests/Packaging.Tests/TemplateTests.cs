namespace CommandRunner.Packaging.Tests;

[Collection(nameof(LocalFeed))]
public sealed class TemplateTests(LocalFeed feed)
{
    [Fact]
    public void A_new_project_passes_its_test_and_runs_its_command()
    {
        var project = feed.NewProject("my-tools");
        string[] ownTemplates = ["--debug:custom-hive", Path.Join(project.Folder, "..", "templates")];
        project.Dotnet(["new", "install", feed.PathOf("CommandRunner.Templates"), .. ownTemplates]).Succeeded();
        project.Dotnet(["new", "commandrunner", .. ownTemplates]).Succeeded();
        project.WithFile("note.txt", "Hello\r\n");

        var test = project.Dotnet("test", "-warnaserror").Succeeded();
        project.Dotnet("run", "--no-build", "--", "add-header", "--text", "Top", "--select", "*.txt").Succeeded();

        Assert.Contains("--no-browser", project.Dotnet("run", "--no-build", "--", "panel", "--help").Succeeded().Output);
        Assert.Matches(@"Passed: +2\b", test.Output);
        Assert.Equal("Top\r\nHello\r\n", File.ReadAllText(Path.Join(project.Folder, "note.txt")));
    }
}
