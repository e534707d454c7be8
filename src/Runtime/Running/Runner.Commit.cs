using System.Collections;

namespace CommandRunner;

public sealed partial class Runner
{
    private const int DeepestEvents = 64;

    /// <summary>
    /// Commits a value, as a form field does: parses text, clamps to the range, saves, and calls <c>On&lt;Name&gt;Changed</c>.
    /// A value that does not fit leaves the old one, and is notified and warned of.
    /// </summary>
    /// <exception cref="ArgumentException">The command has no such argument.</exception>
    public Verdict SetArgument(CommandDefinition command, string name, object? value) => Commit(Setting(command, name, value), nameof(SetArgumentAsync));

    /// <summary>Commits a value once the work in progress is over, without blocking.</summary>
    /// <exception cref="ArgumentException">The command has no such argument.</exception>
    public Task<Verdict> SetArgumentAsync(CommandDefinition command, string name, object? value, CancellationToken cancellationToken = default) =>
        CommitAsync(Setting(command, name, value), cancellationToken);

    /// <summary>Commits what an instance or picker argument reads from the first selected object; a list takes the whole selection.</summary>
    /// <exception cref="ArgumentException">The command has no such argument, or it is of another kind.</exception>
    public Verdict Capture(CommandDefinition command, string name) => Commit(Capturing(command, name), nameof(CaptureAsync));

    /// <summary>Captures from the selection as it is once the work in progress is over, without blocking.</summary>
    /// <exception cref="ArgumentException">The command has no such argument, or it is of another kind.</exception>
    public Task<Verdict> CaptureAsync(CommandDefinition command, string name, CancellationToken cancellationToken = default) =>
        CommitAsync(Capturing(command, name), cancellationToken);

    internal Verdict SetArgumentFromHook(CommandDefinition command, string name, object? value) => Save(Setting(command, name, value), out _);

    private static Entry Setting(CommandDefinition command, string name, object? value)
    {
        ArgumentNullException.ThrowIfNull(command);
        return new(command, command.Body.GetArgument(name), (argument, props) =>
            argument.Schema.IsInput ? argument.Commit(value, props) : ArgumentRequest.NotAnInput(argument));
    }

    private static Entry Capturing(CommandDefinition command, string name)
    {
        RequireCaptured(command, name);
        return new(command, command.Body.GetArgument(name), static (argument, props) => argument.CaptureSelection(props));
    }

    private Verdict Commit(Entry entry, string asyncForm)
    {
        if (IsEcho(entry))
        {
            return Verdict.Proceed;
        }

        // A form that keeps one field in step with another does so from inside the turn that changed the first.
        if (Ambient.Event is { IsOver: false, Name: not nameof(BusyChanged) } raising && Turnstile.IsHeldByCaller)
        {
            return raising.Depth < DeepestEvents
                ? CommitNow(entry)
                : throw new InvalidOperationException($"Event handlers keep setting {entry.Command.Name}.{entry.Argument.Schema.Name} to new values.");
        }

        return InTurn(asyncForm, () => CommitNow(entry));
    }

    private Task<Verdict> CommitAsync(Entry entry, CancellationToken token) =>
        IsEcho(entry) ? Task.FromResult(Verdict.Proceed) : InTurnAsync(() => CommitNow(entry), token);

    private Verdict CommitNow(Entry entry)
    {
        var (command, argument, _) = entry;
        var verdict = Save(entry, out var value);

        // If a handler has corrected the value, the hook has heard of that one.
        if (verdict.IsAccepted && argument.OnChanged is { } onChanged && AreSame(entry, value, StateOf(command).ValueOf(argument)))
        {
            HookCall.CallOnFreshInstance(
                Props.ForTurn(this, command, isRun: false, canAwait: false, CancellationToken.None),
                $"On{argument.Schema.Name}Changed",
                $"{command.Name}: {argument.Schema.Name}",
                (instance, own) => onChanged(instance, own, value));
        }

        return verdict;
    }

    private Verdict Save(Entry entry, out object? value)
    {
        var props = Reading(entry.Command);
        (value, var error) = Guarded(entry.Argument, props, entry.Read);
        if (error is not null)
        {
            Warn(error);
            Notify(new Notification(error) { Severity = Severity.Warning });
            return Verdict.Abort(error);
        }

        StateOf(entry.Command).Save(entry.Argument, value, props);
        RaiseArgumentChanged(entry.Command, entry.Argument.Schema.Name);
        return Verdict.Proceed;
    }

    /// <summary>Whether a field is writing back what it was told to show. That can be a label's text, too.</summary>
    private bool IsEcho(Entry entry)
    {
        if (!IsHandling(nameof(ArgumentChanged)))
        {
            return false;
        }

        var props = Reading(entry.Command);
        var (value, error) = Guarded(entry.Argument, props, entry.Read);
        return !entry.Argument.Schema.IsInput || (error is null && AreSame(entry, value, entry.Argument.Get(props.Values)));
    }

    private bool AreSame(Entry entry, object? first, object? second)
    {
        var haveSameItems = entry.Argument.Schema.IsList && first is IEnumerable items && second is IEnumerable others
            && items.Cast<object?>().SequenceEqual(others.Cast<object?>());
        if (haveSameItems || Equals(first, second))
        {
            return true;
        }

        // A parsed type may lack Equals. Two objects of a workspace may have one name.
        return entry.Argument.Schema.Kind != ArgumentKind.Instance && TextOf(first) is { } text && text == TextOf(second);

        string? TextOf(object? value) => FormatArgument(entry.Command, entry.Argument.Schema.Name, value);
    }

    /// <summary>A value on its way into an argument.</summary>
    private readonly record struct Entry(CommandDefinition Command, ArgumentBinding Argument, Func<ArgumentBinding, Props, ValueOutcome> Read);
}
