namespace CommandRunner.Tool.Tests;

public sealed class EditorTests : ToolBench
{
    [Theory]
    [InlineData("code --reuse-window", "vim", "nano", "code|--reuse-window")]
    [InlineData(" ", "\"/opt/my editor/edit\" -n", "nano", "/opt/my editor/edit|-n")]
    [InlineData(null, "", "nano", "nano")]
    public void The_first_variable_that_names_an_editor_wins(string? ours, string visual, string editor, string words)
    {
        var start = Editor.Describe("/a b.cs", name => name switch { Editor.Variable => ours, "VISUAL" => visual, "EDITOR" => editor, _ => null });

        Assert.Equal([.. words.Split('|'), "/a b.cs"], start.ArgumentList.Prepend(start.FileName));
    }

    [SkippableFact]
    public void A_files_name_is_only_a_name()
    {
        Skip.If(OperatingSystem.IsWindows(), "It uses touch for an editor.");
        const string Name = "it's $(echo a) `echo b`; & \"c\".cs";

        Editor.Open(Box[Name], _ => "touch");

        Assert.Equal([Box[Name]], Directory.GetFiles(Box.Root));
    }

    [Theory]
    [InlineData("no-such-editor", "could not be started")]
    [InlineData("dotnet exec", "ended with exit code")]
    public void An_editor_that_fails_is_named_with_the_way_to_choose_another(string editor, string how)
    {
        var error = Assert.Throws<IOException>(() => Editor.Open(Box["A.cs"], _ => editor));

        Assert.Contains(how, error.Message);
        Assert.EndsWith($"Name yours in COMMANDRUNNER_EDITOR. The file is {Box["A.cs"]}", error.Message);
    }
}
