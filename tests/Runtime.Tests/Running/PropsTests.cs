namespace CommandRunner.Tests;

public sealed class PropsTests
{
    private readonly Rig _rig = new();

    private Kinds.ArgumentResult Values => _rig.Runner.GetArguments(Kinds.Definition);

    [Fact]
    public void Output_lines_keep_their_severity_and_the_value_is_their_text()
    {
        Act(props => props.Output().Print("gone").Clear().Print("one\r\ntwo").Warn("three").Error("four"));
        Act(props => props.AppendOutput("Plain", "bare"));

        Assert.Equal("[15:04:05] one\n[15:04:05] two\n[15:04:05] three\n[15:04:05] four", Values.Log);
        Assert.Equal([Severity.Info, Severity.Info, Severity.Warning, Severity.Error], _rig.Runner.GetOutput(Kinds.Definition, "Log").Select(line => line.Severity));
        Assert.Equal("bare", Values.Plain);
        Act(props => props.ClearOutput("Plain"));
        Assert.Equal("", Values.Plain);
    }

    [Fact]
    public void An_output_keeps_the_last_10000_lines_and_announces_every_one()
    {
        var announced = 0;
        _rig.Runner.OutputWritten += (_, _, _) => announced++;

        Act(props => _ = Enumerable.Range(1, 10_005).Aggregate(props.Output("Plain"), (output, number) => output.Print($"{number}")));

        var lines = _rig.Runner.GetOutput(Kinds.Definition, "Plain");
        Assert.Equal((10_000, "6", 10_005), (lines.Count, lines[0].Text, announced));
    }

    [Fact]
    public void Labels_and_fixed_paragraphs_are_written_by_the_command_only()
    {
        var changed = new List<string>();
        _rig.Runner.ArgumentChanged += (_, name) => changed.Add(name);

        Act(props => props.SetLabelText("Report", $"was {props.GetLabelText("Status")}"));
        Act(props => props.SetLabelText("Status", "busy"));

        Assert.False(_rig.Runner.SetArgument(Kinds.Definition, "Status", "typed").IsAccepted);
        Assert.Equal("busy", _rig.Runner.GetLabelText(Kinds.Definition, "Status"));
        Assert.Equal(("was idle", "busy"), (Values.Report, Values.Status));
        Assert.Equal(["Report", "Status"], changed);
    }

    [Fact]
    public void A_name_of_the_wrong_kind_or_spelling_is_explained()
    {
        Assert.Equal("Kinds.Notes is not a label, or a paragraph with IsEditable = false: its kind is Paragraph.", Act(props => props.SetLabelText("Notes", "")).Message);
        Assert.Equal("Kinds has no argument named 'Lgo'. Did you mean 'Log'?", Act(props => props.Output("Lgo")).Message);
    }

    [Fact]
    public void Configuration_belongs_to_one_command_in_one_runner()
    {
        static int Next(Props props)
        {
            props.Configuration.Set("n", props.Configuration.Get("n", 0) + 1);
            return props.Configuration.Get("n", 0);
        }

        var seen = new List<int>();
        var other = new Rig();
        _rig.Script<A>().Run = _rig.Script<B>().Run = other.Script<A>().Run = props => seen.Add(Next(props));

        _rig.Runner.Execute(A.Definition);
        _rig.Runner.Execute(A.Definition);
        _rig.Runner.Execute(B.Definition);
        other.Runner.Execute(A.Definition);

        Assert.Equal([1, 2, 1, 1], seen);
    }

    [Fact]
    public void Progress_focus_and_selection_reach_the_host()
    {
        var heard = new List<string>();
        _rig.Runner.ProgressReported += progress => heard.Add($"{progress.Command} {progress.Fraction} {progress.Text}");
        _rig.Runner.ViewFocused += focus => heard.Add($"{focus.Objects[0]} {focus.Padding}");
        _rig.Runner.SelectionChanged += () => heard.Add($"{_rig.Runner.Selection.Count} selected");
        _rig.Script<A>().Run = props =>
        {
            props.ReportProgress(7, "over");
            props.FocusView([_rig.Box], 2);
            props.SetSelection(new List<Box> { _rig.Box, new() });
        };

        _rig.Runner.Execute(A.Definition);

        Assert.Equal(["A 1 over", "box 2", "2 selected"], heard);
    }

    [Fact]
    public void A_notification_takes_two_buttons_at_most()
    {
        var button = new NotificationButton("OK", () => { });

        Assert.Throws<ArgumentException>(() => new Notification("?") { Buttons = [button, button, button] });
    }

    private RunResult Act(Action<Props> action)
    {
        _rig.Runner.Selection = [action];
        return _rig.Runner.Press(Kinds.Definition, "Act");
    }
}
