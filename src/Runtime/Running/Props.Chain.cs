namespace CommandRunner;

// Where a hook call stands: in which turn, under which callers, and in which undo scope.
public sealed partial class Props : IAmbientFrame
{
    private const int DeepestChain = 64;

    /// <summary>The hook call that led here: one of this runner's, or one of another runner that uses this one.</summary>
    private readonly Props? _outer;
    private readonly IAmbientFrame? _outerFrame;
    private readonly int _turn;
    private readonly byte _depth;
    private readonly Role _role;
    private bool _isOnChain;

    private Props(Runner runner, CommandDefinition definition, Role role, Props? outer, int depth, CancellationToken token)
    {
        Runner = runner;
        Definition = definition;
        Selected = runner.Selection;
        Token = token;
        _role = role;
        _outer = outer;
        _outerFrame = role == Role.Reading ? null : Ambient.Base ?? outer;
        _turn = runner.Turnstile.Turn;
        _depth = (byte)depth;
    }

    private enum Role : byte
    {
        Reading,
        Trial,
        Unrecorded,
        Recorded,
    }

    IAmbientFrame? IAmbientFrame.Outer => _outerFrame;

    bool IAmbientFrame.IsOver => !IsInProgress;

    internal CancellationToken Token { get; }

    /// <summary>Whether the whole chain of callers awaits this call.</summary>
    internal bool CanAwait { get; private init; }

    internal bool HasOuterFrame => _outerFrame is not null;

    internal bool IsTopLevel => _outer?.Runner != Runner;

    internal string TopLevelName => IsTopLevel ? Definition.Name : _outer!.TopLevelName;

    /// <summary>Whether the scopes that are open around this call are hidden from it.</summary>
    internal bool IsUnrecorded => _role == Role.Unrecorded;

    /// <summary>Whether the host only asks if the command could run. Nothing that it says or sets then reaches the host.</summary>
    internal bool IsTrial => _role == Role.Trial;

    /// <summary>The failure of a callee that was last thrown here. The user has been told of it already.</summary>
    internal Exception? RelayedError { get; private set; }

    internal bool IsInProgress => _role >= Role.Unrecorded && _turn == Runner.Turnstile.Turn;

    /// <summary>For the first hook call of a turn that the caller holds.</summary>
    internal static Props ForTurn(Runner runner, CommandDefinition command, bool isRun, bool canAwait, CancellationToken token) =>
        new(runner, command, Role.Recorded, OtherRunnersHook(), isRun ? 1 : 0, token) { _isOnChain = isRun, CanAwait = canAwait };

    /// <summary>For <c>OnSelected</c> and <c>OnDeselected</c>.</summary>
    internal static Props Unrecorded(Runner runner, CommandDefinition command, Props? caller) =>
        new(runner, command, Role.Unrecorded, caller ?? OtherRunnersHook(), caller?._depth + 1 ?? 0, CancellationToken.None);

    /// <summary>For computing values and options, which takes no turn.</summary>
    internal static Props ForReading(Runner runner, CommandDefinition command) => new(runner, command, Role.Reading, outer: null, 0, CancellationToken.None);

    /// <summary>For asking <c>Validate</c>, which takes no turn either.</summary>
    internal static Props ForTrial(Runner runner, CommandDefinition command) => new(runner, command, Role.Trial, outer: null, 0, CancellationToken.None);

    /// <summary>The innermost hook call of the current flow that holds this turnstile.</summary>
    internal static Props? InProgressAt(Turnstile turnstile)
    {
        var props = Ambient.Hook;
        while (props is not null && !(props.Runner.Turnstile == turnstile && props.IsInProgress))
        {
            props = props._outer;
        }

        return props;
    }

    /// <summary>A timeout of the command's own is a failure; only the caller's token cancels.</summary>
    internal bool IsCanceledBy(Exception error) => Token.IsCancellationRequested && IsCancellation(error);

    /// <summary>Lets <c>OnError</c> retry its own command.</summary>
    internal void LeaveChain() => _isOnChain = false;

    private static Props? OtherRunnersHook() => Ambient.Hook is { IsInProgress: true } hook ? hook : null;

    /// <summary>Parallel loops and <c>Task.Wait</c> wrap theirs.</summary>
    private static bool IsCancellation(Exception error) =>
        error is OperationCanceledException || (error is AggregateException several && several.InnerExceptions.All(IsCancellation));

    /// <summary>The hook call that is calling. A notification's callback may well use the props of the run that sent it.</summary>
    private Props Caller(string member)
    {
        if (IsTrial)
        {
            throw new UndecidedException();
        }

        return InProgressAt(Runner.Turnstile) ?? (IsInProgress
            ? this
            : throw new InvalidOperationException($"{member} works only while a hook is running, and that of {Definition.Name} is over. Await the work inside the hook."));
    }

    private Props ForCallee(CommandDefinition callee, bool isAwaited, CancellationToken token)
    {
        for (var caller = this; caller?.Runner == Runner; caller = caller._outer)
        {
            if (caller._isOnChain && caller.Definition == callee)
            {
                throw new CommandCycleException([.. PathFrom(caller), callee.Name]);
            }
        }

        RequireRoomFor(callee);
        return new(Runner, callee, Role.Recorded, this, _depth + 1, token) { _isOnChain = true, CanAwait = isAwaited && CanAwait };
    }

    private void RequireRoomFor(CommandDefinition callee)
    {
        if (_depth >= DeepestChain)
        {
            throw new InvalidOperationException(
                $"Commands may be chained {DeepestChain} deep, and this chain is deeper: ... -> {Definition.Name} -> {callee.Name}");
        }
    }

    private List<string> PathFrom(Props first)
    {
        var path = new List<string> { Definition.Name };
        for (var props = this; props != first; props = props._outer)
        {
            path.Insert(0, props._outer!.Definition.Name);
        }

        return path;
    }
}
