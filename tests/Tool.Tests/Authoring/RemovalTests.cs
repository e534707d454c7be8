namespace CommandRunner.Tool.Tests;

public sealed class RemovalTests : ToolBench
{
    [Fact]
    public void A_command_goes_to_the_trash_with_all_of_its_files_and_can_be_put_back()
    {
        Write("Say.cs", "enum Own { A }\n" + Command("Say", "Own.A"));
        Write("more/Say.Hooks.cs", "partial class Say { bool Validate() => true; }");
        Add("Other");
        var edits = Removal.Plan(Workshop, "Say", default);

        Workshop.Apply(edits);

        Assert.Equal(["Other.cs"], Workshop.Folder.Read().Files.Select(file => file.Path));
        Assert.Contains("Validate", Trashed("Say.Hooks.cs"));

        Workshop.Apply([.. edits.Select(edit => edit.Reverse())]);
        Assert.Equal("A", Result("say"));
    }

    [Theory]
    [InlineData("[Command] partial class Neighbour { void Run() { } }\n", "1")]
    [InlineData("enum Shared { A }\n", "Shared.A")]
    public void What_others_need_stays_in_its_file(string rest, string use)
    {
        var source = $"{rest}/// <summary>Goes too.</summary>\n{Command("Say")}";
        Write("Say.cs", source);
        Add("Other", use);

        Workshop.Apply(Removal.Plan(Workshop, "Say", default));

        Assert.Equal((rest, source), (Read("Say.cs"), Trashed("Say.cs")));
        Result("check");
    }
}
