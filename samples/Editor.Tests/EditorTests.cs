using System.Numerics;
using CommandRunner;

namespace Editor.Tests;

public sealed class EditorTests
{
    private readonly Box _crate = new("Crate");
    private readonly Scene _scene;
    private readonly Runner _runner;

    public EditorTests()
    {
        _scene = new Scene { Boxes = { _crate } };
        _runner = new Runner(Tools.All, new RunnerOptions { Workspace = _scene }) { Selection = [_crate] };
    }

    [Fact]
    public void Duplicating_makes_a_row_selects_it_and_undoes_in_one_step()
    {
        RunResult<List<Box>> run = _runner.Execute(new DuplicateAlong.ArgumentResult { Count = 3, Direction = Axis.Z });

        Assert.Equal([4f, 8f, 12f], run.Value.Select(box => box.Position.Z));
        Assert.Equal(run.Value, _runner.Selection);
        _runner.History.Undo();
        Assert.Equal([_crate], _scene.Boxes);
    }

    [Fact]
    public void Duplicating_nothing_is_rejected()
    {
        _runner.Selection = [];

        Assert.Equal("Select a box first", _runner.Execute(Tools.DuplicateAlong).Message);
    }

    [Fact]
    public void The_form_shows_the_length_of_the_row()
    {
        _runner.Activate(Tools.DuplicateAlong);
        _runner.SetArgument(Tools.DuplicateAlong, nameof(DuplicateAlong.Spacing), "2.6");

        Assert.Equal("12.5 units", _runner.GetArguments(Tools.DuplicateAlong).Length);
    }

    [Fact]
    public void A_colour_can_be_sampled_from_one_box_and_painted_on_another()
    {
        _runner.Selection = [new Box("Sample") { Color = Color3.Parse("#00FF00") }];
        _runner.Capture(Tools.Recolor, nameof(Recolor.Sample));
        _runner.Selection = [_crate];

        Assert.Equal(1, _runner.Execute(Tools.Recolor).Value);
        Assert.Equal("#00FF00", _crate.Color.ToHex());
    }

    [Fact]
    public void Scatter_stays_within_its_radius()
    {
        _runner.Execute(Tools.Scatter, saved => saved with { Radius = 2 });

        Assert.InRange(Vector3.Distance(Vector3.Zero, _crate.Position), 0.01, 2);
    }

    [Fact]
    public void The_counter_counts_presses()
    {
        _runner.Press(Tools.Counter, "Add");
        _runner.SetArgument(Tools.Counter, nameof(Counter.Amount), 10);
        _runner.Press(Tools.Counter, "Add");

        Assert.Equal("Total: 11", _runner.GetArguments(Tools.Counter).Total);
    }

    [Fact]
    public void The_macro_is_one_step_and_redo_gives_the_same_scene()
    {
        var before = _scene.ToString();
        var copies = _runner.Execute(new Decorate.ArgumentResult { Count = 2 }).Value;
        var after = _scene.ToString();

        Assert.Equal(["#FF7A00", "#FF7A00"], copies.Select(box => box.Color.ToHex()));
        Assert.True(_runner.History.Undo());
        Assert.Equal(before, _scene.ToString());
        Assert.True(_runner.History.Redo());
        Assert.Equal(after, _scene.ToString());
    }
}
