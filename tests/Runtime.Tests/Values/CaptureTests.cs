namespace CommandRunner.Tests;

public sealed class CaptureTests
{
    private readonly Rig _rig = new();

    private Kinds.ArgumentResult Values => _rig.Runner.GetArguments(Kinds.Definition);

    [Fact]
    public void Pickers_read_the_project_s_own_objects_with_no_workspace()
    {
        var box = new Box { X = 3, Tint = new(1, 0, 0), Attributes = { ["Health"] = 80 } };
        _rig.Runner.Selection = [box, new Box()];

        Assert.All(["Target", "PickedX", "Health", "PickedTint"], name => Assert.Null(_rig.Runner.Capture(Kinds.Definition, name).Message));
        Assert.Equal((box, 3, 80.0, new Color3(1, 0, 0)), (Values.Target, Values.PickedX, Values.Health, Values.PickedTint));
    }

    [Fact]
    public void A_missing_attribute_gives_null()
    {
        _rig.Runner.SetArgument(Kinds.Definition, "Health", 5);
        _rig.Runner.Selection = [new Box()];

        Assert.True(_rig.Runner.Capture(Kinds.Definition, "Health").IsAccepted);
        Assert.Null(Values.Health);
    }

    [Fact]
    public void With_nothing_selected_the_old_value_stays()
    {
        _rig.Runner.Capture(Kinds.Definition, "PickedX");

        Assert.Equal(["Select an object first"], _rig.Notified);
        Assert.Equal(7, Values.PickedX);
    }

    [Fact]
    public void An_object_that_does_not_fit_is_explained()
    {
        _rig.Runner.Selection = [new Box()];
        _rig.Runner.Capture(Kinds.Definition, "PickedLabel");
        _rig.Runner.Selection = [new Preset(1)];
        _rig.Runner.Capture(Kinds.Definition, "Target");
        _rig.Runner.Capture(Kinds.Definition, "PickedX");

        Assert.Equal(["PickedLabel: Label of 'box' is not a color.", "Target must be a Box, but 'Preset' is a Preset."], _rig.Notified.Take(2));
        Assert.StartsWith("PickedX: X cannot be read from 'Preset'.", _rig.Notified.Last());
        Assert.Throws<ArgumentException>(() => _rig.Runner.Capture(Kinds.Definition, "Count"));
    }

    [Fact]
    public void A_workspace_reads_first_and_names_instances_across_a_restart()
    {
        var store = new MemoryStore();
        var (before, after) = (new Shelf(), new Shelf());
        var runner = new Rig(store, before).Runner;
        runner.Selection = [before.Box];
        runner.Capture(Kinds.Definition, "Target");
        runner.Capture(Kinds.Definition, "PickedX");

        var restored = new Rig(store, after).Runner.GetArguments(Kinds.Definition);

        Assert.Equal((after.Box, 42), (restored.Target, restored.PickedX));
        Assert.Null(new Rig(store).Runner.GetArguments(Kinds.Definition).Target);
    }

    private sealed class Shelf : CommandWorkspace
    {
        public Box Box { get; } = new();

        public override string? GetReference(object item) => item == Box ? "the box" : null;

        public override object? Resolve(string reference) => reference == "the box" ? Box : null;

        public override bool TryGetProperty(object item, string name, out object? value) => (value = 42) is not null;
    }
}
