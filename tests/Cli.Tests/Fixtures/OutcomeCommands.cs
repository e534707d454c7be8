using CommandRunner.Files;

namespace CommandRunner.Cli.Tests;

public enum Ending
{
    Succeed,
    Reject,
    Refuse,
    Throw,
    TimeOut,
    Cancel,
    CancelUnnoticed,
    Ask,
    AskAndThrow,
    AskForEver,
}

[Command]
public partial class Act(CancellationTokenSource user)
{
    [DropdownArgument] public Ending Ending { get; init; }

    private Verdict Validate() => Ending switch { Ending.Reject => Verdict.Abort("Not today"), Ending.Refuse => false, _ => Verdict.Proceed };

    private async Task<int> Run(Props props, CancellationToken token)
    {
        Stage.Change(props, "act");
        props.FocusView(props.Selected, 3);
        switch (Ending)
        {
            case Ending.Throw:
                throw new InvalidOperationException("It broke");
            case Ending.TimeOut:
                throw new TaskCanceledException("It timed out");
            case Ending.Cancel or Ending.CancelUnnoticed:
                await user.CancelAsync();
                await Task.Delay(0, Ending == Ending.Cancel ? token : default);
                break;
            case >= Ending.Ask:
                Ask(props);
                break;
        }

        return props.Selected.Count;
    }

    private void Ask(Props props) =>
        props.SendNotification(new Notification("More?") { Buttons = [new("Yes", Accept), new("No", (Props own) => Stage.Change(own, "no"))] });

    private void Accept(Props props)
    {
        Stage.Change(props, Ending == Ending.AskAndThrow ? throw new InvalidOperationException("No more") : "yes");
        if (Ending == Ending.AskForEver)
        {
            Ask(props);
        }
    }
}

/// <summary>For real processes.</summary>
[Command]
public partial class Linger
{
    [NumberArgument] public int Seconds { get; init; }
    [SwitchArgument] public bool Stubborn { get; init; }

    private async Task Run(Props props, CancellationToken token)
    {
        ((FileWorkspace)props.Workspace).Create("made.txt");
        props.ReportProgress(0.5, "[bold]half[/]");
        Console.WriteLine("started");
        await Task.Delay(TimeSpan.FromSeconds(Seconds), Stubborn ? default : token);
        props.SendNotification(new Notification("[red]Again?") { Severity = Severity.Warning, Buttons = [new("Yes", () => ((FileWorkspace)props.Workspace).Create("again.txt"))] });
    }
}
