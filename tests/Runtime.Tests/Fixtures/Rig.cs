using System.Collections.Concurrent;

namespace CommandRunner.Tests;

/// <summary>A runner whose commands follow a test's scripts, with a record of what it did.</summary>
public sealed class Rig : IServiceProvider
{
    private readonly ConcurrentDictionary<Type, Script> _scripts = new();

    public Rig(IArgumentStore? store = null, CommandWorkspace? workspace = null, bool restoresSelection = false)
    {
        Runner = new(Tools.All, new RunnerOptions { Services = this, ArgumentStore = store, Workspace = workspace, TimeProvider = Clock, RestoreSelection = restoresSelection });
        Runner.Notified += Notifications.Add;
        Runner.Warned += Warnings.Add;
    }

    public Runner Runner { get; }

    public UndoHistory History => Runner.History;

    public FixedClock Clock { get; } = new();

    public Box Box { get; } = new();

    public ConcurrentQueue<string> Calls { get; } = new();

    public List<Notification> Notifications { get; } = [];

    public IEnumerable<string> Notified => Notifications.Select(notification => notification.Text);

    public List<string> Warnings { get; } = [];

    public Script Script<T>() => ScriptOf(typeof(T));

    public Script ScriptOf(Type command) => _scripts.GetOrAdd(command, _ => new());

    public object? GetService(Type serviceType) => serviceType == typeof(Rig) ? this : null;
}

public sealed class FixedClock : TimeProvider
{
    public TimeSpan Elapsed { get; set; }

    public override TimeZoneInfo LocalTimeZone => TimeZoneInfo.Utc;

    public override long TimestampFrequency => TimeSpan.TicksPerSecond;

    public override DateTimeOffset GetUtcNow() => new(2030, 1, 2, 15, 4, 5, TimeSpan.Zero);

    public override long GetTimestamp() => Elapsed.Ticks;
}

[System.Diagnostics.CodeAnalysis.SuppressMessage("Naming", "CA1710", Justification = "It is a store first.")]
public sealed class MemoryStore : Dictionary<string, string?>, IArgumentStore
{
    public bool IsBroken { get; set; }

    public IReadOnlyDictionary<string, string?> Load(string command) => IsBroken
        ? throw new IOException("The disk is gone.")
        : this.Where(entry => entry.Key.StartsWith($"{command}.", StringComparison.Ordinal)).ToDictionary(entry => entry.Key[(command.Length + 1)..], entry => entry.Value);

    public void Save(string command, IReadOnlyDictionary<string, string?> values)
    {
        foreach (var (name, text) in values)
        {
            this[$"{command}.{name}"] = IsBroken ? throw new IOException("The disk is gone.") : text;
        }
    }
}
