namespace CommandRunner.Cli;

/// <summary>Something the host does other than running a command by its name.</summary>
/// <param name="name">The word that asks for it.</param>
/// <param name="description">Its line in help.</param>
internal sealed class Verb(string name, string description)
{
    public const string RunName = "run";
    public const string PressName = "press";

    private static readonly string[] BuiltInNames = ["list", "schema", "history", "undo", "redo", RunName, PressName];

    public string Name => name;

    public string Description => description;

    /// <summary>Its operands as help shows them: "[query]".</summary>
    public string Usage { get; init; } = "";

    public int MostOperands { get; init; }

    /// <summary>Options of its own, which win over the host's after its name.</summary>
    public IReadOnlyList<Flag> Flags { get; init; } = [];

    /// <summary>Does it. To fail, throw a <see cref="UsageException"/> or any other, or call <see cref="Report.End(Ending)"/>.</summary>
    public Func<HostSession, Task>? Run { get; init; }

    /// <summary>Whether a command of the same name wins. Every verb added after the first release yields, so that it takes no word from a user.</summary>
    public bool YieldsToCommand { get; init; }

    /// <summary>Whether a command and its options follow, as they do for run and press.</summary>
    public bool TakesCommand { get; private init; }

    public static IEnumerable<string> NamesOf(CommandHost host) => BuiltInNames.Concat(host.Verbs.Select(verb => verb.Name));

    /// <summary>The verb that a command line's first word asks for, if any.</summary>
    public static Verb? Reached(HostSession session, string word)
    {
        var verb = Find(session.Host, word);
        return verb is { YieldsToCommand: true } && CommandNames.Find(session.Catalog, word) is not null ? null : verb;
    }

    /// <summary>Whether a command of this name needs "run" before it.</summary>
    public static bool Hides(CommandHost host, string word) => Find(host, word) is { YieldsToCommand: false };

    private static Verb? Find(CommandHost host, string word)
    {
        foreach (var verb in host.Verbs)
        {
            if (verb.Name == word)
            {
                return verb;
            }
        }

        return Array.IndexOf(BuiltInNames, word) >= 0 ? BuiltIn(word) : null;
    }

    private static Verb BuiltIn(string word) => word switch
    {
        "list" => new(word, "List the commands, or those that match: name words and #tags.") { Usage = "[query]", MostOperands = int.MaxValue, Run = Now(CatalogVerbs.List) },
        "schema" => new(word, "Print a command's inputs as JSON Schema, or every command's.") { Usage = "[command]", MostOperands = 1, Run = Now(CatalogVerbs.Schema) },
        "history" => new(word, "List the workspace's saves.") { Run = Now(JournalVerbs.History) },
        "undo" => new(word, "Take back the workspace's latest save.") { Run = Now(JournalVerbs.Undo) },
        "redo" => new(word, "Make the save that was undone last again.") { Run = Now(JournalVerbs.Redo) },
        RunName => new(word, "Run a command, even one named like a verb.") { Usage = "<command>", TakesCommand = true },
        _ => new(word, "Press one of a command's buttons.") { Usage = "<command> <button>", TakesCommand = true, MostOperands = 1 },
    };

    private static Func<HostSession, Task> Now(Action<HostSession> run) => session =>
    {
        run(session);
        return Task.CompletedTask;
    };
}
