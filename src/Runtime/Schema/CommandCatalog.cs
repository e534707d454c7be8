using System.Collections;
using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using CommandRunner.Text;

namespace CommandRunner;

/// <summary>A set of commands in name order. A command's definition is built only when that command is asked for.</summary>
[SuppressMessage("Naming", "CA1710", Justification = "A catalog is what its users call it.")]
public sealed class CommandCatalog : IReadOnlyCollection<CommandDefinition>
{
    private static readonly StringComparer NameOrder = StringComparer.OrdinalIgnoreCase;

    private readonly string[] _names;
    private readonly Lazy<IReadOnlyList<string>[]> _tags;
    private readonly Func<int, CommandDefinition> _definitionAt;

    /// <summary>Creates a catalog of these commands.</summary>
    /// <exception cref="ArgumentException">Two of them share a name.</exception>
    public CommandCatalog(params CommandDefinition[] commands)
    {
        var sorted = commands.Distinct().OrderBy(command => command.Name, NameOrder).ToArray();
        _names = Array.ConvertAll(sorted, command => command.Name);
        _tags = new(() => Array.ConvertAll(sorted, command => command.Schema.Tags));
        _definitionAt = index => sorted[index];
        if (_names.Where((name, index) => index > 0 && NameOrder.Equals(name, _names[index - 1])).FirstOrDefault() is { } shared)
        {
            throw SharedName(shared, nameof(commands));
        }
    }

    /// <summary>For generated code, which lists the names in ordinal order without case.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public CommandCatalog(string[] names, Func<IReadOnlyList<string>[]> tags, Func<int, CommandDefinition> definitionAt)
    {
        _names = names;
        _tags = new(tags);
        _definitionAt = definitionAt;
    }

    /// <summary>How many commands there are.</summary>
    public int Count => _names.Length;

    /// <summary>The commands' names, which are known without building any of them.</summary>
    public IReadOnlyList<string> Names => _names.AsReadOnly();

    /// <summary>The command with this name in any case, or null.</summary>
    public CommandDefinition? Find(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        return IndexOf(name) is var index and >= 0 ? _definitionAt(index) : null;
    }

    /// <summary>The commands whose name contains every bare word, and which have a tag for every <c>#word</c>, without case.</summary>
    public IReadOnlyList<CommandDefinition> Search(string query)
    {
        ArgumentNullException.ThrowIfNull(query);
        var words = query.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        return [.. Enumerable.Range(0, Count).Where(index => words.All(word => Matches(index, word))).Select(_definitionAt)];
    }

    /// <summary>The commands of both catalogs. One that is in both is listed once.</summary>
    /// <exception cref="ArgumentException">Two different commands share a name.</exception>
    public CommandCatalog Concat(CommandCatalog other)
    {
        ArgumentNullException.ThrowIfNull(other);
        var entries = Enumerable.Range(0, Count).Select(index => (Catalog: this, Index: index)).ToList();
        for (var index = 0; index < other.Count; index++)
        {
            if (Find(other._names[index]) is not { } own)
            {
                entries.Add((other, index));
            }
            else if (own != other._definitionAt(index))
            {
                throw SharedName(own.Name, nameof(other));
            }
        }

        var sorted = entries.OrderBy(entry => entry.Catalog._names[entry.Index], NameOrder).ToArray();
        return new CommandCatalog(
            Array.ConvertAll(sorted, entry => entry.Catalog._names[entry.Index]),
            () => Array.ConvertAll(sorted, entry => entry.Catalog._tags.Value[entry.Index]),
            index => sorted[index].Catalog._definitionAt(sorted[index].Index));
    }

    /// <inheritdoc/>
    public IEnumerator<CommandDefinition> GetEnumerator() => Enumerable.Range(0, Count).Select(_definitionAt).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal string DescribeMissing(string name) => $"There is no command named {Quoting.Quote(name)}.{Spelling.DidYouMean(name, _names)}";

    private static ArgumentException SharedName(string name, string parameter) =>
        new($"Two different commands are named '{name}'. Give one of them another name: [Command(\"...\")].", parameter);

    private int IndexOf(string name)
    {
        // The compiler that sorted the names may have had other case tables for letters outside ASCII.
        var index = Array.BinarySearch(_names, name, NameOrder);
        return index >= 0 ? index : Array.FindIndex(_names, candidate => NameOrder.Equals(candidate, name));
    }

    private bool Matches(int index, string word) => word switch
    {
        "#" => true,
        ['#', .. var wanted] => _tags.Value[index].Any(tag => NameOrder.Equals(tag.TrimStart('@'), wanted.TrimStart('@'))),
        _ => _names[index].Contains(word, StringComparison.OrdinalIgnoreCase),
    };
}
