using System.Numerics;

namespace CommandRunner.Tests;

public sealed class ShapeTests : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();
    private readonly MemoryStore _store = [];
    private readonly Runner _runner;

    public ShapeTests() => _runner = new Rig(_store).Runner;

    public void Dispose() => _folder.Delete(recursive: true);

    [Theory]
    [InlineData("Offset", "1,-2.5 , 3e2", "1, -2.5, 300")]
    [InlineData("Offset", "<1, 2, 3>", "1, 2, 3")]
    [InlineData("Plane", " ", null)]
    [InlineData("Since", "1.2.3", "1.2.3")]
    [InlineData("Pages", "2..7", "2..7")]
    [InlineData("Chapters", """["1..2"]""", """["1..2"]""")]
    public void Text_is_read_and_saved(string name, string text, string? saved)
    {
        Assert.Null(_runner.SetArgument(Shapes.Definition, name, text).Message);
        Assert.Equal(saved, _store[$"Shapes.{name}"]);
    }

    [Theory]
    [InlineData("Offset", "1, 2", "Offset must be 3 numbers such as 1.5, -2, 3, not '1, 2'.")]
    [InlineData("Offset", "1,5, 2, 3", "3 numbers")]
    [InlineData("Offset", "1, NaN, 3", "3 numbers")]
    [InlineData("Offset", "1, 1e99, 3", "3 numbers")]
    [InlineData("Since", "one", "a version")]
    [InlineData("Pages", "2", "Pages cannot be '2': Write it as 1..5.")]
    [InlineData("Chapters", """["1..2", "3"]""", "Item 2 of Chapters cannot be '3': Write it as 1..5.")]
    [InlineData("Output", "a\0b", "the path of a file")]
    public void Wrong_text_is_refused(string name, string text, string message) =>
        Assert.Contains(message, _runner.SetArgument(Shapes.Definition, name, text).Message);

    [Fact]
    public void A_vector_with_no_number_in_it_rejects_the_run() =>
        Assert.Equal(Rejection.Value, _runner.Execute(new Shapes.ArgumentResult { Offset = new Vector3(float.NaN) }).Rejection);

    [Fact]
    public void A_committed_path_is_saved_in_full()
    {
        _runner.SetArgument(Shapes.Definition, "Output", "out.txt");

        Assert.Equal(Path.GetFullPath("out.txt"), _store["Shapes.Output"]);
    }

    [Fact]
    public void A_missing_path_is_named_when_it_is_given_and_when_it_is_gone_by_the_run()
    {
        var file = Path.Combine(_folder.FullName, new string('n', 80) + ".txt");
        var missing = $"Input must be an existing file, but '{file}' does not exist.";
        Assert.Equal(missing, _runner.SetArgument(Shapes.Definition, "Input", file).Message);
        File.WriteAllText(file, "");
        Assert.EndsWith("is a file.", _runner.SetArgument(Shapes.Definition, "Folder", file).Message);
        Assert.True(_runner.SetArgument(Shapes.Definition, "Input", file).IsAccepted);

        File.Delete(file);

        Assert.Equal(missing, _runner.Execute(Shapes.Definition).Message);
        Assert.Equal(missing, new Rig(_store).Runner.Execute(Shapes.Definition).Message);
    }

    [Fact]
    public void Each_run_sees_the_disk_as_it_is()
    {
        var file = Path.Combine(_folder.FullName, "out.txt");
        _runner.SetArgument(Shapes.Definition, "Output", file);
        var before = _runner.Execute(Shapes.Definition).Value;
        File.WriteAllText(file, "");

        Assert.Equal((false, true), (before, _runner.Execute(Shapes.Definition).Value));
    }
}
