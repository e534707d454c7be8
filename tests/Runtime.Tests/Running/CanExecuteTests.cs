namespace CommandRunner.Tests;

public sealed partial class CanExecuteTests
{
    private readonly Rig _rig = new();

    private Runner Runner => _rig.Runner;

    [Fact]
    public void It_follows_Validate_and_runs_nothing()
    {
        _rig.Script<A>().Validate = props => props.FirstSelected is null ? Verdict.Abort("Select a box") : true;

        Assert.Equal("Select a box", Runner.CanExecute(A.Definition).Message);
        Runner.Selection = [_rig.Box];
        Assert.True(Runner.CanExecute(A.Definition).IsAccepted);
        Assert.Equal(["A.Validate", "A.Validate"], _rig.Calls);
    }

    [Fact]
    public void Nothing_that_Validate_says_sets_or_throws_reaches_the_host()
    {
        var events = 0;
        Runner.SelectionChanged += () => events++;
        Runner.BusyChanged += () => events++;
        Runner.ArgumentChanged += (_, _) => events++;
        Runner.Traced += _ => events++;
        _rig.Script<Traced>().Validate = props =>
        {
            props.SendNotification("No");
            props.SetSelection(_rig.Box);
            props.SetArgument("Count", 1);
            throw new IOException("disk");
        };

        Assert.Equal("Traced.Validate failed: disk", Runner.CanExecute(Traced.Definition).Message);
        Assert.Equal((0, 0, 0), (events, _rig.Notifications.Count, _rig.Warnings.Count));
    }

    [Fact]
    public void A_missing_value_and_a_missing_button_say_no()
    {
        Assert.Contains("Name", Runner.CanExecute(Named.Definition).Message);
        Assert.False(Runner.CanExecute(Helper.Definition).IsAccepted);
    }

    [Fact]
    public void What_only_a_run_can_tell_counts_as_yes()
    {
        _rig.Script<A>().Validate = props => props.RunCommand(B.Definition) < 0;

        Assert.True(Runner.CanExecute(A.Definition).IsAccepted);
        Assert.True(Runner.CanExecute(ValidatesLater.Definition).IsAccepted);
        Assert.Equal(["A.Validate"], _rig.Calls);
    }

    [Fact]
    public void A_hook_commits_its_own_commands_value_without_the_changed_hook()
    {
        var changed = new List<string>();
        Runner.ArgumentChanged += (_, name) => changed.Add(name);
        _rig.Script<A>().OnOther = (props, _) => Assert.Equal((true, false), (props.SetArgument("count", 99).IsAccepted, props.SetArgument("Count", "many").IsAccepted));

        var press = Runner.Press(A.Definition, "Click");

        Assert.Equal((RunStatus.Succeeded, 10), (press.Status, Runner.GetArguments(A.Definition).Count));
        Assert.Equal(("A.Click(1)", "Count"), (Assert.Single(_rig.Calls), Assert.Single(changed)));
    }

    [Command]
    public sealed partial class Named
    {
        [Argument] public required string Name { get; init; }

        private string Run() => Name;
    }

    [Command]
    public sealed partial class ValidatesLater
    {
        private static Task<bool> Validate() => Task.FromResult(false);

        private static void Run()
        {
        }
    }
}
