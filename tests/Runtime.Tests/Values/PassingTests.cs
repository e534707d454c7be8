namespace CommandRunner.Tests;

public sealed class PassingTests
{
    private readonly Rig _rig = new();

    [Fact]
    public void A_passed_value_arrives_unaltered_and_is_not_saved()
    {
        var values = new Kinds.ArgumentResult { Mix = 0.1 + 0.2, Stride = 2, Small = 0.1f, Sides = Sides.Left | Sides.Top };

        Assert.Same(values, _rig.Runner.Execute(values).Value);
        Assert.Equal(new Kinds.ArgumentResult(), _rig.Runner.GetArguments(Kinds.Definition));
    }

    [Theory]
    [InlineData("Count", 51, "Count must be a whole number from 1 to 50, not 51.")]
    [InlineData("Count", "3", "Count must be a whole number from 1 to 50, not the text '3'.")]
    [InlineData("Count", 2.5, "Count must be a whole number from 1 to 50, not 2.5.")]
    [InlineData("Count", 4294967297L, "Count must be a whole number from 1 to 50, not 4294967297.")]
    [InlineData("Free", double.NaN, "Free must be a number, not NaN.")]
    [InlineData("Title", null, "Title has no value, and must be text.")]
    [InlineData("Direction", (Axis)99, "Direction must be one of X, Y, Z, Back, not 99.")]
    [InlineData("Direction", 1, "Direction must be one of X, Y, Z, Back, not 1.")]
    [InlineData("Sides", (Sides)9, "Sides must be any of None, Top, Left, Right, not 9.")]
    [InlineData("Scale", 3.0, "Scale must be one of 1, 2, 4, not 3.")]
    [InlineData("Status", "x", "Status is written by the command, and cannot be given a value.")]
    [InlineData("Cont", 1, "Kinds has no argument named 'Cont'. Did you mean 'Count'?")]
    public void A_value_that_does_not_fit_rejects_the_run(string name, object? value, string message)
    {
        var run = _rig.Runner.Execute("Kinds", new Dictionary<string, object?> { [name] = value });

        Assert.Equal((RunStatus.Rejected, Rejection.Value, message), (run.Status, run.Rejection, run.Message));
    }

    [Fact]
    public void Typed_values_are_checked_before_any_hook()
    {
        Assert.Equal(Rejection.Value, _rig.Runner.Execute(new A.ArgumentResult { Count = -1 }).Rejection);
        Assert.Empty(_rig.Calls);
    }

    [Fact]
    public void A_number_of_another_type_is_taken_if_nothing_is_lost()
    {
        var run = _rig.Runner.Execute("Kinds", new Dictionary<string, object?> { ["Free"] = 3, ["Count"] = 4L, ["Price"] = 0.1 });

        Assert.Equal(new Kinds.ArgumentResult { Free = 3, Count = 4, Price = 0.1m }, run.Value);
    }

    [Fact]
    public void A_required_value_must_be_given_and_zero_counts()
    {
        Assert.Equal("Name is required, and must be text.", _rig.Runner.Execute(Needy.Definition).Message);
        _rig.Runner.SetArgument(Needy.Definition, "Name", "a");

        Assert.Equal("Size is required, and must be a whole number.", _rig.Runner.Execute(Needy.Definition).Message);
        Assert.Equal("a:0", _rig.Runner.Execute(Needy.Definition, saved => saved with { Size = 0 }).Value);
        Assert.Equal("b:1", _rig.Runner.Execute(new Needy.ArgumentResult { Name = "b", Size = 1 }).Value);
    }

    [Fact]
    public void Text_for_a_run_is_parsed_and_never_clamped()
    {
        Assert.True(_rig.Runner.TryParseArgument(Kinds.Definition, "Mix", "0.25", out var value, out _));
        Assert.Equal(0.25, value);
        Assert.False(_rig.Runner.TryParseArgument(Kinds.Definition, "Mix", "2", out _, out var error));
        Assert.Equal("Mix must be a number from 0 to 1, not 2.", error);
    }
}
