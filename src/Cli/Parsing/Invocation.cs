namespace CommandRunner.Cli;

/// <summary>What a command line asks for.</summary>
internal sealed class Invocation
{
    private readonly Dictionary<Flag, List<string>> _given = [];

    public Verb? Verb { get; set; }

    /// <summary>The command to run, or to press a button of.</summary>
    public CommandDefinition? Command { get; set; }

    public List<Flag> CommandFlags { get; set; } = [];

    /// <summary>The words that are neither a verb, a command nor an option.</summary>
    public List<string> Operands { get; } = [];

    /// <summary>The lists that were asked to be empty, with --no-name.</summary>
    public List<Flag> Emptied { get; } = [];

    /// <summary>The argument that the command's next operand is for: the first that has no value yet, or else a list.</summary>
    public Flag? NextPositional => PositionalsOf(CommandFlags).FirstOrDefault(flag => flag.Argument!.IsList || !_given.ContainsKey(flag));

    public bool HasPositionals => CommandFlags.Exists(flag => flag.Argument!.Position is not null);

    public static IEnumerable<Flag> PositionalsOf(IEnumerable<Flag> flags) =>
        flags.Where(flag => flag.Argument?.Position is not null).OrderBy(flag => flag.Argument!.Position);

    public bool Has(Flag flag) => ValueOf(flag) is { } value && (flag.ValueName is not null || flag.Argument is not null || value == "true");

    public string? ValueOf(Flag flag) => _given.TryGetValue(flag, out var values) ? values[0] : null;

    public List<string> ValuesOf(Flag flag) => _given.TryGetValue(flag, out var values) ? values : [];

    public void Add(Flag flag, string value)
    {
        if (!_given.TryGetValue(flag, out var values))
        {
            _given[flag] = values = [];
        }
        else if (!flag.IsRepeatable && values[0] != value)
        {
            throw new UsageException($"{flag.Name} is given twice, as '{values[0]}' and '{value}'.");
        }

        values.Add(value);
    }
}
