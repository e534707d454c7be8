namespace CommandRunner.Tests;

public sealed class ReplaceCatalogTests
{
    private readonly Runner _runner = new(new(FirstVersion.Definition));
    private readonly Box _box = new();

    public ReplaceCatalogTests()
    {
        _runner.Selection = [_box];
        _runner.Activate(FirstVersion.Definition);
        _runner.SetArgument(FirstVersion.Definition, "Size", 80);
        _runner.SetArgument(FirstVersion.Definition, "Mode", "Z");
        _runner.Capture(FirstVersion.Definition, "Target");
        _runner.Execute(FirstVersion.Definition);
    }

    [Fact]
    public void The_new_version_takes_over_values_configuration_output_and_history()
    {
        _runner.ReplaceCatalog(new(SecondVersion.Definition));

        Assert.Equal("50 Z box ran once 1", _runner.Execute("Versioned").Value);
        Assert.True(_runner.History.Undo());
        Assert.Equal(0, _box.X);
    }

    [Fact]
    public void The_active_command_stays_active_and_is_deselected_by_the_latest_code()
    {
        var changes = 0;
        _runner.CatalogChanged += () => changes++;

        _runner.ReplaceCatalog(new(SecondVersion.Definition));
        Assert.Equal((SecondVersion.Definition, "box", 1), (_runner.Active, _box.Label, changes));
        _runner.Deactivate();

        Assert.Equal("left by the second", _box.Label);
    }

    [Fact]
    public void Configuration_is_converted_for_the_new_version()
    {
        _runner.ReplaceCatalog(new(SecondVersion.Definition), value => (int)value + 6);

        Assert.Equal("50 Z box ran once 7", _runner.Execute("Versioned").Value);
    }

    [Fact]
    public void Configuration_that_cannot_be_converted_is_forgotten_with_a_warning()
    {
        List<string> warnings = [];
        _runner.Warned += warnings.Add;

        _runner.ReplaceCatalog(new(SecondVersion.Definition), _ => throw new InvalidCastException("Its type is gone."));

        Assert.Equal("50 Z box ran once 0", _runner.Execute("Versioned").Value);
        Assert.Equal(["Versioned forgot 'runs' in its configuration: Its type is gone."], warnings);
    }

    [Fact]
    public void A_late_use_of_an_earlier_version_does_not_displace_the_current_state()
    {
        _runner.ReplaceCatalog(new(SecondVersion.Definition));
        _runner.SetArgument(FirstVersion.Definition, "Size", 7);

        _runner.ReplaceCatalog(new(SecondVersion.Definition, A.Definition));

        Assert.Equal("50 Z box ran once 1", _runner.Execute("Versioned").Value);
    }

    [Fact]
    public void An_active_command_that_is_gone_is_deselected()
    {
        _runner.ReplaceCatalog(new(A.Definition));

        Assert.Equal((null, "left by the first"), (_runner.Active, _box.Label));
    }
}
