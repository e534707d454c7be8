using System.Collections.Immutable;

namespace CommandRunner.Tests;

public sealed class ListTests
{
    private readonly MemoryStore _store = [];
    private readonly Runner _runner;

    public ListTests() => _runner = new Rig(_store).Runner;

    private Lists.ArgumentResult Values => _runner.GetArguments(Lists.Definition);

    [Fact]
    public void A_list_shows_its_item_s_kind_and_bounds_and_starts_empty()
    {
        var ids = Lists.Definition.Schema.Arguments[1];

        Assert.Equal((ArgumentKind.Number, true, 1, 9, typeof(List<int>), typeof(int)), (ids.Kind, ids.IsList, ids.Min, ids.Max, ids.Type, ids.Item!.Type));
        Assert.Equal("a list, each a whole number from 1 to 9", ids.Accepts);
        Assert.Equal((0, 0), (Values.Weights.Length, Values.Colors!.Length));
    }

    [Theory]
    [InlineData("Names", """ [ "a\"\n\u00e9", "b,c" ] """, """["a\"\né","b,c"]""")]
    [InlineData("Ids", """[1, "2", 99]""", """["1","2","9"]""")]
    [InlineData("Ids", "", "[]")]
    [InlineData("Votes", """[true, null, "no"]""", """["true",null,"false"]""")]
    [InlineData("Faces", """["top,left"]""", """["Top, Left"]""")]
    [InlineData("Chosen", """["big"]""", """["Big"]""")]
    public void A_list_is_committed_and_saved_as_a_JSON_array_of_text_forms(string name, string text, string saved)
    {
        Assert.Null(_runner.SetArgument(Lists.Definition, name, text).Message);
        Assert.Equal(saved, _store[$"Lists.{name}"]);
    }

    [Theory]
    [InlineData("Ids", """[1, "x"]""", "Item 2 of Ids must be a whole number from 1 to 9, not 'x'.")]
    [InlineData("Names", """["a", null]""", "Item 2 of Names has no value, and must be text.")]
    [InlineData("Axes", """["X", "Y", "W"]""", "Item 3 of Axes must be one of X, Y, Z, Back, not 'W'.")]
    [InlineData("Names", "a,b", "JSON array")]
    [InlineData("Names", """["a",]""", "JSON array")]
    [InlineData("Names", """["a"] b""", "JSON array")]
    [InlineData("Names", """[["a"]]""", "JSON array")]
    [InlineData("Names", """["\u12""", "JSON array")]
    public void Wrong_text_is_refused_with_the_place_of_the_item(string name, string text, string message)
    {
        Assert.Contains(message, _runner.SetArgument(Lists.Definition, name, text).Message);
        Assert.Empty(_store);
    }

    [Fact]
    public void A_run_takes_any_sequence_of_fitting_items_and_clamps_none()
    {
        Assert.Equal(3, Pass(ImmutableArray.Create(1L, 2L)).Value);
        Assert.Equal("Item 2 of Ids must be a whole number from 1 to 9, not 10.", Pass(new List<int> { 1, 10 }).Message);
        Assert.Equal(RunStatus.Rejected, Pass("[1]").Status);
        Assert.Equal(RunStatus.Succeeded, _runner.Execute(new Lists.ArgumentResult { Weights = default }).Status);
    }

    [Fact]
    public void A_list_holds_ten_thousand_items_and_a_longer_one_is_not_read_to_its_end()
    {
        Assert.Equal(RunStatus.Succeeded, Pass(Enumerable.Repeat(1, 10_000)).Status);
        Assert.Equal("Ids has too many items: a list holds at most 10000.", Pass(Enumerable.InfiniteSequence(1, 0)).Message);
        Assert.Contains("at most 10000", _runner.SetArgument(Lists.Definition, "Ids", "[" + string.Concat(Enumerable.Repeat("1,", 20_000))).Message);
    }

    [Fact]
    public void No_run_hook_or_caller_can_alter_the_saved_list_or_the_default()
    {
        List<int> mine = [4];
        _runner.SetArgument(Lists.Definition, "Ids", mine);
        var exact = new Lists.ArgumentResult { Ids = mine };
        mine.Add(5);
        Values.Ids.Clear();

        Assert.Equal([2, 2, 3, 3], new[] { Run(), Run(), _runner.Execute(exact).Value, _runner.Execute(exact).Value });
        Assert.Equal([4], Values.Ids);
        Assert.Equal(["a"], Values.Names);

        int Run() => _runner.Execute(Lists.Definition).Value;
    }

    [Fact]
    public void Records_compare_lists_by_item_and_paths_by_place()
    {
        Assert.Equal(Make(), Make());
        Assert.Equal(Make().GetHashCode(), Make().GetHashCode());
        Assert.NotEqual(Make(), Make() with { Ids = [2, 1] });
        Assert.NotEqual(Make(), Make() with { Colors = null });

        static Lists.ArgumentResult Make() => new() { Ids = [1, 2], Weights = [0.5], Files = [new("a.txt")] };
    }

    [Fact]
    public void Saved_text_outlives_a_value_becoming_a_list_and_an_option_going_away()
    {
        (_store["Lists.Names"], _store["Lists.Ids"], _store["Lists.Axes"]) = ("[0]", "3", """["Z","Gone","Y"]""");

        Assert.Equal(["[0]"], Values.Names);
        Assert.Equal([3], Values.Ids);
        Assert.Equal([Axis.Z, Axis.Y], Values.Axes);
    }

    [Fact]
    public void The_whole_selection_is_captured_unless_an_object_does_not_fit()
    {
        Box[] boxes = [new(), new()];
        _runner.Selection = boxes;
        _runner.Capture(Lists.Definition, "Targets");
        _runner.Selection = [boxes[0], new Preset(1)];

        Assert.StartsWith("Item 2 of Targets must be a Box", _runner.Capture(Lists.Definition, "Targets").Message);
        Assert.Equal(boxes, Values.Targets);
    }

    private RunResult<object?> Pass(object ids) => _runner.Execute(Lists.Definition, new Dictionary<string, object?> { ["Ids"] = ids });
}
