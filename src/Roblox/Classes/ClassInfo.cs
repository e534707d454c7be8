using System.Collections.Concurrent;

namespace CommandRunner.Roblox;

/// <summary>A class in the table, with the properties and defaults that it inherits.</summary>
/// <param name="name">Its name.</param>
/// <param name="baseName">The class that it derives from.</param>
/// <param name="flags">An s for a service, and an n if it cannot be created.</param>
/// <param name="body">The lines of its own properties and defaults.</param>
internal sealed class ClassInfo(string name, string? baseName, string flags, ReadOnlyMemory<char> body)
{
    private Members? _members;

    public string Name => name;

    public ClassInfo? Base => string.IsNullOrEmpty(baseName) ? null : field ??= ClassTable.Find(baseName);

    public bool IsService => flags.Contains('s', StringComparison.Ordinal);

    public bool IsCreatable => flags.Length == 0;

    public IEnumerable<PropertyInfo> Properties => Parsed.BySpelling.Values.Distinct();

    private Members Parsed => _members ?? Interlocked.CompareExchange(ref _members, Parse(), null) ?? _members;

    public bool IsA(string className, StringComparison comparison = StringComparison.Ordinal) =>
        name.Equals(className, comparison) || Base?.IsA(className, comparison) == true;

    public PropertyInfo? Find(string spelling) => Parsed.BySpelling.GetValueOrDefault(spelling);

    public PropertyInfo? FindIgnoringCase(string spelling) =>
        Find(spelling) ?? Parsed.BySpelling.FirstOrDefault(entry => entry.Key.Equals(spelling, StringComparison.OrdinalIgnoreCase)).Value;

    /// <summary>Whether the table gives it a default, as it does for all that Studio writes today, references aside.</summary>
    public bool StatesDefault(PropertyInfo property) => Parsed.StatedDefaults.ContainsKey(property.Name);

    /// <summary>The value in a new instance; null if that is not known.</summary>
    public Property? DefaultOf(PropertyInfo property) =>
        Parsed.Defaults.GetOrAdd(property, static (property, owner) => owner.WorkOutDefault(property), this);

    private Property? WorkOutDefault(PropertyInfo property)
    {
        if (Parsed.StatedDefaults.TryGetValue(property.Name, out var stated))
        {
            return new(property.StoredName, property.Type, DefaultValues.Parse(property, stated));
        }

        var derived = property switch
        {
            { Successors: [var successor, ..] } when StatesDefault(successor) => Succession.ToOld(property, DefaultOf(successor)!.Value),
            { Predecessor: { } old } when StatesDefault(old) => Succession.ToNew(old, DefaultOf(old)!.Value),
            { IsSaved: true, Type: PropertyType.String or PropertyType.SharedString or PropertyType.Content } => "",
            _ => null,
        };
        var isKnown = derived is not null || property is { IsSaved: true, Type: PropertyType.Ref };
        return isKnown ? new(property.StoredName, property.Type, derived) : null;
    }

    private Members Parse()
    {
        var members = new Members(new(Base?.Parsed.BySpelling ?? []), new(Base?.Parsed.StatedDefaults ?? []), new());
        var declared = new List<PropertyInfo>();
        foreach (var line in body.ToString().Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries))
        {
            var fields = line.Split('\t');
            if (fields is ["=", var property, var value])
            {
                members.StatedDefaults[property] = value;
            }
            else
            {
                declared.Add(new(this, fields));
            }
        }

        foreach (var property in declared)
        {
            Array.ForEach(property.Spellings, spelling => members.BySpelling[spelling] = property);
        }

        foreach (var old in declared)
        {
            old.Successors = Array.ConvertAll(old.SuccessorNames, successor => members.BySpelling[successor]);
            Array.ForEach(old.Successors, successor => successor.Predecessor = old);
        }

        return members;
    }

    private sealed record Members(
        Dictionary<string, PropertyInfo> BySpelling, Dictionary<string, string> StatedDefaults, ConcurrentDictionary<PropertyInfo, Property?> Defaults);
}
