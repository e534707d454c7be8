namespace CommandRunner.Tests;

/// <summary>What a scripted command's hooks do in one test.</summary>
public sealed class Script
{
    public Func<Props, Verdict> Validate { get; set; } = _ => Verdict.Proceed;

    public Action<Props> Run { get; set; } = _ => { };

    public Func<Props, CancellationToken, Task> RunAsync { get; set; } = (_, _) => Task.CompletedTask;

    public Action<Props> OnExecuted { get; set; } = _ => { };

    public Action<Props, Exception> OnError { get; set; } = (_, _) => { };

    /// <summary>For OnSelected, OnDeselected, the changed-hook and the button.</summary>
    public Action<Props, string> OnOther { get; set; } = (_, _) => { };
}

[Command]
public abstract partial class Scripted(Rig rig)
{
    [NumberArgument(Min = 0, Max = 10)] public int Count { get; init; } = 5;

    protected Script Enter(string hook)
    {
        rig.Calls.Enqueue($"{GetType().Name}.{hook}");
        return rig.ScriptOf(GetType());
    }

    private Verdict Validate(Props props) => Enter("Validate").Validate(props);

    private int Run(Props props, ArgumentResult args)
    {
        Enter("Run").Run(props);
        return args.Count;
    }

    private void OnExecuted(Props props, int result) => Enter($"OnExecuted({result})").OnExecuted(props);

    private void OnError(Props props, Exception error) => Enter("OnError").OnError(props, error);

    private void OnSelected(Props props) => Enter("OnSelected").OnOther(props, "OnSelected");

    private void OnDeselected(Props props) => Enter("OnDeselected").OnOther(props, "OnDeselected");

    private void OnCountChanged(Props props, int value) => Enter($"OnCountChanged({value}, {Count})").OnOther(props, "Changed");

    [ButtonArgument("Click me")]
    private void Click(Props props, int clickCount) => Enter($"Click({clickCount})").OnOther(props, "Click");
}

[Command]
public sealed partial class A(Rig rig) : Scripted(rig);

[Command]
public sealed partial class B(Rig rig) : Scripted(rig);

[Command]
public sealed partial class C(Rig rig) : Scripted(rig);

[Command(RollbackOnError = true)]
public sealed partial class Careful(Rig rig) : Scripted(rig);

[Command(AutoRecordChanges = false)]
public sealed partial class Unrecorded(Rig rig) : Scripted(rig);

[Command(AutoRecordChanges = false, RollbackOnError = true)]
public sealed partial class UnrecordedCareful(Rig rig) : Scripted(rig);

[Command(DisableExecuteButton = true)]
public sealed partial class Helper(Rig rig) : Scripted(rig);

[Command(Debug = true)]
public sealed partial class Traced(Rig rig) : Scripted(rig);

[Command]
public sealed partial class Slow(Rig rig) : Scripted(rig)
{
    private async Task<int> Run(Props props, CancellationToken token)
    {
        await Enter("Run").RunAsync(props, token);
        return Count;
    }

    [ButtonArgument]
    private async ValueTask Fetch(Props props, CancellationToken token) => await Enter("Fetch").RunAsync(props, token);
}

[Command(RollbackOnError = true)]
public sealed partial class SlowCareful(Rig rig) : Scripted(rig)
{
    private async ValueTask<int> Run(Props props, CancellationToken token)
    {
        await Enter("Run").RunAsync(props, token);
        return Count;
    }
}

[CommandCatalog]
public static partial class Tools;
