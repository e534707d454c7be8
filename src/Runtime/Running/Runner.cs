using System.Collections.Concurrent;

namespace CommandRunner;

/// <summary>
/// Runs commands, and holds what they share: the selection, the undo history and their saved values.
/// It does one top-level thing at a time; overlapping calls, from any thread, wait their turn.
/// </summary>
public sealed partial class Runner
{
    private readonly ConcurrentDictionary<CommandDefinition, CommandState> _states = new();
    private volatile IReadOnlyList<object> _selection = [];

    /// <summary>Creates a runner that works in memory.</summary>
    public Runner(CommandCatalog catalog)
        : this(catalog, new RunnerOptions())
    {
    }

    /// <summary>Creates a runner with a host's services, workspace, store or clock.</summary>
    public Runner(CommandCatalog catalog, RunnerOptions options)
    {
        ArgumentNullException.ThrowIfNull(catalog);
        ArgumentNullException.ThrowIfNull(options);
        Catalog = catalog;
        Services = options.Services ?? new NoServices();
        Workspace = options.Workspace ?? new EmptyWorkspace();
        ArgumentStore = options.ArgumentStore;
        TimeProvider = options.TimeProvider ?? TimeProvider.System;
        History = new UndoHistory(Turnstile);
    }

    /// <summary>Raised for each notification: a command's own, and those of a rejection or failure.</summary>
    public event Action<Notification>? Notified;

    /// <summary>Raised when a hook throws, a value is refused, or something else goes wrong that its author should hear of.</summary>
    public event Action<string>? Warned;

    /// <summary>Raised after <see cref="Selection"/> is set.</summary>
    public event Action? SelectionChanged;

    /// <summary>Raised after <see cref="Active"/> changes.</summary>
    public event Action? ActiveChanged;

    /// <summary>Raised with a command and the name of an argument whose value changed, labels and outputs included.</summary>
    public event Action<CommandDefinition, string>? ArgumentChanged;

    /// <summary>Raised with a command, the name of its output argument and each line written to it.</summary>
    public event Action<CommandDefinition, string, OutputLine>? OutputWritten;

    /// <summary>Raised by <see cref="Props.ReportProgress"/>.</summary>
    public event Action<RunProgress>? ProgressReported;

    /// <summary>Raised by <see cref="Props.FocusView"/>.</summary>
    public event Action<ViewFocus>? ViewFocused;

    /// <summary>Raised after each hook of a command that has <c>Debug</c> on.</summary>
    public event Action<HookTrace>? Traced;

    /// <summary>The undo steps of this runner's commands.</summary>
    public UndoHistory History { get; }

    /// <summary>What commands act on; an empty workspace if the host gave none.</summary>
    public CommandWorkspace Workspace { get; }

    /// <summary>The selected objects. Setting it takes a copy.</summary>
    public IReadOnlyList<object> Selection
    {
        get => _selection;
        set => Select(value);
    }

    internal IServiceProvider Services { get; }

    internal IArgumentStore? ArgumentStore { get; }

    internal TimeProvider TimeProvider { get; }

    internal Turnstile Turnstile { get; } = new();

    internal CommandState StateOf(CommandDefinition command) =>
        _states.GetOrAdd(command, static (key, runner) => new CommandState(runner, key), this);

    internal void Select(IEnumerable<object> objects)
    {
        ArgumentNullException.ThrowIfNull(objects);
        var copy = objects.ToArray();
        if (Array.Exists(copy, item => item is null))
        {
            throw new ArgumentException("A selection cannot hold null.", nameof(objects));
        }

        _selection = copy.AsReadOnly();
        SelectionChanged?.Invoke();
    }

    internal void Notify(Notification notification) => Notified?.Invoke(notification);

    internal void Warn(string message) => Warned?.Invoke(message);

    internal void RaiseArgumentChanged(CommandDefinition command, string name) => ArgumentChanged?.Invoke(command, name);

    internal void RaiseOutputWritten(CommandDefinition command, string name, OutputLine line) => OutputWritten?.Invoke(command, name, line);

    internal void RaiseProgress(CommandDefinition command, double fraction, string? text) => ProgressReported?.Invoke(new(command, fraction, text));

    internal void RaiseViewFocused(ViewFocus focus) => ViewFocused?.Invoke(focus);

    internal void RaiseTraced(Props props, string hook, long started, Exception? error)
    {
        var elapsed = TimeProvider.GetElapsedTime(started);
        try
        {
            Traced?.Invoke(new(props.Definition, hook, props.Arguments, elapsed, error));
        }
        catch (Exception failure)
        {
            // Watching a run must not change how it ends, and its step is still open here.
            Warn($"The trace of {props.Definition.Name}.{hook} failed: {failure.Message}");
        }
    }

    /// <summary>Does something that cannot be cancelled, in a turn of its own.</summary>
    private T InTurn<T>(Func<T> action)
    {
        Turnstile.Enter(CancellationToken.None);
        try
        {
            return action();
        }
        finally
        {
            Turnstile.Exit();
        }
    }

    private sealed class NoServices : IServiceProvider
    {
        public object? GetService(Type serviceType) => null;
    }
}
