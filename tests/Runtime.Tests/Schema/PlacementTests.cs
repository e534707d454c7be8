namespace CommandRunner.Tests;

public sealed class PlacementTests
{
    private static readonly IReadOnlyList<ArgumentSchema> Arguments = Conditional.Definition.Schema.Arguments;

    private readonly Rig _rig = new();

    private IEnumerable<string> Shown => Arguments.Select(argument => argument.Name).Where(name => _rig.Runner.IsVisible(Conditional.Definition, name));

    [Fact]
    public void The_schema_shows_labels_groups_letters_and_positions()
    {
        Assert.Equal(["Use fixed seed", "Seed", "Why so large?", "HTTP port URLs", "Roll again"], Arguments.Select(argument => argument.Label));
        Assert.Equal(["Random", null, null, null, "Random"], Arguments.Select(argument => argument.Group));
        Assert.Equal(('f', null, null, 0), (Arguments[0].Short, Arguments[0].Position, Arguments[1].Short, Arguments[1].Position));
    }

    [Fact]
    public void An_argument_is_shown_by_a_switch_or_a_method_and_keeps_its_value_while_hidden()
    {
        Assert.Equal(["UseFixedSeed", "HTTPPortURLs"], Shown);
        _rig.Runner.SetArgument(Conditional.Definition, "Seed", 500);
        Assert.Equal(["UseFixedSeed", "Reason", "HTTPPortURLs"], Shown);
        Assert.Equal(500, _rig.Runner.Execute(Conditional.Definition).Value);
        _rig.Runner.SetArgument(Conditional.Definition, "UseFixedSeed", true);
        Assert.Equal(Arguments.Select(argument => argument.Name), Shown);
    }

    [Fact]
    public void A_condition_that_throws_hides_nothing_and_is_warned_of()
    {
        _rig.Runner.SetArgument(Conditional.Definition, "Seed", -1);

        Assert.True(_rig.Runner.IsVisible(Conditional.Definition, "reason"));
        Assert.StartsWith("Conditional.IsLarge failed", Assert.Single(_rig.Warnings));
        Assert.Throws<ArgumentException>(() => _rig.Runner.IsVisible(Conditional.Definition, "Nothing"));
    }
}
