namespace CommandRunner.Analyzers.Tests;

public sealed class MissedUndoFixTests
{
    private const string Set = "Record with UndoScope.Set";

    [Theory]
    [InlineData("box.X = 1;", "UndoScope.Set(box, box.X, 1, static (owner, value) => owner.X = value);")]
    [InlineData("box.X *= /* why */ 1 + 2;", "/* why */")]
    [InlineData("box.X *= 1 + 2;", "UndoScope.Set(box, box.X, box.X * (1 + 2), static")]
    [InlineData("box.Field++;", "UndoScope.Set(box, box.Field, box.Field + 1, static")]
    [InlineData("box.Shade += 2;", "UndoScope.Set(box, box.Shade, (byte)(box.Shade + 2), static")]
    [InlineData("box.Corner.X = 1;", "UndoScope.Set(box, box.Corner.X, 1, static (owner, value) => owner.Corner.X = value);")]
    [InlineData("p.Boxes().First().X--; p.Boxes().Last().X--;", "var edited2 = p.Boxes().Last(); UndoScope.Set(edited2, edited2.X, edited2.X - 1, static")]
    [InlineData("box.Kids.ForEach(kid => kid.Parent = null);", "kid => UndoScope.Set(kid, kid.Parent, null, static (owner, value) => owner.Parent = value));")]
    [InlineData("box.X = 1; box.Depth = 2;", "owner.X = value); UndoScope.Set(box, box.Depth, 2,")]
    public async Task An_assignment_becomes_a_recorded_one(string statements, string expected)
    {
        var source = MissedUndoTests.Model + MissedUndoTests.Command(statements);

        Assert.Contains(expected, await Editor.Fix(source, "CMDR501", (await Editor.Titles(source, "CMDR501")).IndexOf(Set)));
    }

    [Theory]
    [InlineData("public int X { get; set; } = 2;", "box.X = 1; box.X++;", "[Undoable] public partial int X { get; set; } = 2;")]
    [InlineData("public int X = 2;", "box.X = 1;", "public partial int X { get; set; } = 2;")]
    [InlineData("public List<int> X { get; } = new List<int>();", "box.X.Add(1); box.X.Clear();", "UndoableList<int> X { get; } = new UndoableList<int>();")]
    [InlineData("public readonly System.Collections.Generic.HashSet<int> X = [];", "box.X.Add(1);", "public readonly UndoableSet<int> X = [];")]
    [InlineData("public Dictionary<int, List<int>> X { get; } = new();", "box.X[1] = [];", "public UndoableDictionary<int, List<int>> X { get; } = new();")]
    public async Task The_member_is_made_undoable_in_its_own_file(string member, string statements, string expected)
    {
        var command = Editor.Open(MissedUndoTests.Command(statements));
        var model = command.Project.AddDocument("Box.cs", $"public class Box {{ {member} }}");
        command = model.Project.GetDocument(command.Id)!;

        var fixedCommand = await Editor.Fix(command, "CMDR501", all: true);

        Assert.Contains(expected, (await fixedCommand.Project.GetDocument(model.Id)!.GetTextAsync()).ToString());
    }

    [Theory]
    [InlineData("box.Corner.X = 1;", Set)]
    [InlineData("box.Depth = 1;", Set)]
    [InlineData("box.X = 1; box.Cells[0] = 1;", "Make 'Box.X' undoable")]
    [InlineData("box.Kids.Clear(); List<Box> same = box.Kids;")]
    [InlineData("int.TryParse(\"1\", out box.Field);")]
    public async Task No_fix_is_offered_that_would_break_the_build_or_hide_another_edit(string statements, params string[] titles) =>
        Assert.Equal(titles, await Editor.Titles(MissedUndoTests.Model + MissedUndoTests.Command(statements), "CMDR501"));
}
