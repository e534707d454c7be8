namespace CommandRunner.Tests;

public sealed class ArgumentStoreTests
{
    [Fact]
    public void Saved_values_outlive_a_changed_schema()
    {
        var store = new MemoryStore
        {
            ["Kinds.Count"] = "500",
            ["Kinds.Free"] = "once it was text",
            ["Kinds.Removed"] = "1",
            ["Kinds.Toggle"] = "false",
            ["Kinds.Direction"] = "W",
            ["Kinds.Status"] = "once it was typed",
            ["Kinds.Title"] = null,
        };
        var runner = new Rig(store).Runner;

        Assert.Equal(new Kinds.ArgumentResult { Count = 50, Toggle = false }, runner.GetArguments(Kinds.Definition));
        runner.SetArgument(Kinds.Definition, "Tick", true);
        Assert.Equal(("true", "1", "W"), (store["Kinds.Tick"], store["Kinds.Removed"], store["Kinds.Direction"]));
    }

    [Fact]
    public void A_computed_option_that_is_absent_at_first_comes_back_with_its_name()
    {
        var runner = new Rig(new MemoryStore { ["Kinds.Preset"] = "Huge" }).Runner;

        Assert.Null(runner.GetArguments(Kinds.Definition).Preset);
        runner.Selection = [new Box(), new Box()];
        Assert.Equal(100, runner.GetArguments(Kinds.Definition).Preset!.Size);
    }

    [Fact]
    public void A_store_that_fails_is_warned_of_and_the_value_is_still_set()
    {
        var rig = new Rig(new MemoryStore { IsBroken = true });

        rig.Runner.SetArgument(Kinds.Definition, "Count", 9);

        Assert.Equal(9, rig.Runner.GetArguments(Kinds.Definition).Count);
        Assert.Equal(2, rig.Warnings.Count(warning => warning.EndsWith("The disk is gone.", StringComparison.Ordinal)));
    }
}
