namespace CommandRunner.Tool.Tests;

public sealed class LibraryTests : ToolBench
{
    private string SavedFile => Assert.Single(Directory.GetFiles(Workshop.Library.Folder, "*.json"));

    [Fact]
    public void A_command_comes_to_another_folder_with_what_it_needs_byte_for_byte()
    {
        var helper = Savings.Of("static class Helper\n{\n    public static string Text => \"café\";\n}\n", "utf-16 marked", "\r\n");
        var own = Savings.Of(Command("Say", "new StringBuilder(Helper.Text).Append(props.RunCommand(\"Callee\")).ToString()"), "utf-8 marked", "\r\n");
        Box.Write("commands/lib/Helper.cs", helper);
        Box.Write("commands/Say.cs", own);
        Write("Usings.cs", "global using System.Text;");
        Add("Callee");
        Add("Unrelated", "broken");

        Assert.Equal("Saved Say to the library: Say.cs, Callee.cs, Usings.cs, lib/Helper.cs", Result("library", "save", "say"));
        Result("--commands", "there", "library", "load", "SAY");

        Assert.Equal("caféran", Result("--commands", "there", "say"));
        Assert.Equal([helper, own], [File.ReadAllBytes(Box["there/lib/Helper.cs"]), File.ReadAllBytes(Box["there/Say.cs"])]);
        Assert.Equal("Say is here already.", Result("--commands", "there", "library", "load", "say"));
    }

    [Fact]
    public void Saving_overwrites_only_when_told_to_and_keeps_the_old_one()
    {
        Add("Say", "111");
        Result("library", "save", "say");
        Add("Say", "222");

        AssertFails(Run("library", "save", "say"), 1, "--force");
        Result("library", "save", "say", "--force", "--dry-run");
        Assert.Contains("111", File.ReadAllText(SavedFile));

        Result("library", "save", "say", "--force");
        Assert.Contains("222", File.ReadAllText(SavedFile));
        Assert.Contains("111", Trashed("*.json"));
    }

    [Fact]
    public void Loading_overwrites_only_when_told_to_and_keeps_the_old_one()
    {
        Add("Say", "111");
        Result("library", "save", "say");
        Add("Say", "222");

        AssertRefused(1, "would overwrite commands/Say.cs", "library", "load", "say");

        Result("library", "load", "say", "--force");
        Assert.Equal(("111", Command("Say", "222")), (Result("say"), Trashed("Say.cs")));
    }

    [Fact]
    public void A_load_that_would_break_a_command_here_is_refused()
    {
        Write("Mine.cs", Command("Rename"));

        AssertRefused(1, "CMDR004", "library", "load", "rename");
    }

    [Fact]
    public void A_saved_command_hides_a_bundled_one_until_it_is_removed()
    {
        Add("Rename");
        AssertFails(Run("library", "save", "rename"), 1, "already has");

        Result("library", "save", "rename", "--force");
        Assert.StartsWith("Rename  saved", Result("library", "list", "rename"));

        Result("library", "remove", "rename");
        Assert.StartsWith("Rename  bundled", Result("library", "list", "rename"));
        Assert.Contains("class Rename", Trashed("*.json"));
        AssertFails(Run("library", "remove", "rename"), 2, "is bundled");
    }

    [Theory]
    [InlineData("save broken", 1, "does not compile")]
    [InlineData("save nothing", 2, "no command named 'nothing'")]
    [InlineData("load recolr", 2, "Did you mean 'recolor'?")]
    [InlineData("load", 2, "Name one command")]
    [InlineData("lod x", 2, "Did you mean 'load'?")]
    public void A_mistake_is_named(string words, int exitCode, string message)
    {
        Add("Broken", "bad");

        AssertRefused(exitCode, message, ["library", .. words.Split(' ')]);
    }

    [Fact]
    public void A_file_of_format_version_1_opens()
    {
        Store("""
            {
              "version": 1, "name": "Say", "description": "Says it.", "tags": ["talk"],
              "files": [
                { "path": "Say.cs", "text": "[Command] partial class Say { int Run() => H.N; }" },
                { "path": "lib/H.cs", "base64": "Y2xhc3MgSHtwdWJsaWMgY29uc3QgaW50IE49Nzt9" }
              ]
            }
            """);

        Assert.Equal("Say  saved  #talk  Says it.", Result("library", "list", "#talk"));
        Result("library", "load", "say");
        Assert.Equal("7", Result("say"));
    }

    [Theory]
    [InlineData("""{ "version": 2 }""", "format version 2")]
    [InlineData("""{ "version": 1, "na""", "is damaged")]
    [InlineData("[]", "is damaged")]
    [InlineData("""{ "version": 1, "name": "Say", "description": "", "tags": [], "files": [{ "path": "../Out.cs", "text": "" }] }""", "'../Out.cs' is not a .cs file inside")]
    [InlineData("""{ "version": 1, "name": "Say", "description": "", "tags": [], "files": [{ "path": "/Out.cs", "text": "" }] }""", "'/Out.cs' is not a .cs file inside")]
    [InlineData("""{ "version": 1, "name": "Say", "description": "", "tags": [], "files": [{ "path": "commands.csproj", "text": "" }] }""", "is not a .cs file inside")]
    public void A_file_that_cannot_be_read_is_named_once_and_left_alone(string content, string message)
    {
        Store(content);

        var list = Run("library", "list").Succeeded();

        Assert.Contains("Recolor", list.Output);
        Assert.Contains(message, Assert.Single(list.Error.TrimEnd().Split('\n')));
        AssertRefused(2, message, "library", "load", "say");
        Assert.Equal(content, File.ReadAllText(SavedFile));
    }

    [Fact]
    public void A_damaged_entry_is_not_taken_for_the_bundled_one_and_can_be_removed()
    {
        Add("SnapToGrid");
        Result("library", "save", "snap-to-grid", "--force");
        File.WriteAllText(SavedFile, "{");

        AssertRefused(1, "is damaged", "--commands", "there", "library", "load", "snap-to-grid");

        Result("library", "remove", "snap-to-grid");
        Assert.Equal("{", Trashed("*.json"));
    }

    private void Store(string content) => File.WriteAllText(Path.Join(Directory.CreateDirectory(Workshop.Library.Folder).FullName, "copied in.json"), content);
}
