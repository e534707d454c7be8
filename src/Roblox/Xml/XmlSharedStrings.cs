using System.Security.Cryptography;

namespace CommandRunner.Roblox;

/// <summary>The shared strings of one save: the entries to add, and those that edits have left unused.</summary>
internal sealed class XmlSharedStrings
{
    private readonly XmlPlaceFile _file;
    private Dictionary<string, string>? _keysByHash;

    /// <param name="file">The file.</param>
    /// <param name="instances">All that is saved.</param>
    public XmlSharedStrings(XmlPlaceFile file, IReadOnlyCollection<Instance> instances)
    {
        _file = file;

        // The table may come before the items that use it, so all keys are found first.
        var edits = instances.SelectMany(instance => instance.Origin.Stored is null ? instance.OwnProperties() : instance.Edits);
        var used = edits.Where(edit => edit.Type == PropertyType.SharedString).Select(edit => KeyOf(edit.Value)).ToHashSet();
        var isUntouched = used.Count == 0 && instances.Count(instance => instance.Origin.IsLoaded) == file.ItemCount;
        if (isUntouched || file.SharedStrings.Count == 0)
        {
            return;
        }

        foreach (var instance in instances)
        {
            used.UnionWith(instance.Origin.Stored is XmlItem item ? KeysIn(item.Properties.Where(property => instance.FindEdit(property.Name) is null)) : []);
        }

        var hasLostUsers = KeysIn(PropertiesBelow(file.Root)).Any(key => !used.Contains(key) && file.SharedStrings.ContainsKey(key));
        Unused = hasLostUsers ? [.. file.SharedStrings.Where(entry => !used.Contains(entry.Key)).Select(entry => entry.Value)] : [];
    }

    public Dictionary<string, byte[]> Added { get; } = [];

    public List<XmlSharedString> Unused { get; } = [];

    /// <summary>Others may use the old entry, so an edited value gets its own. Any distinct 16 bytes serve as a key.</summary>
    public string KeyOf(object? value)
    {
        var data = PropertyValues.BytesOf(value);
        var hash = HashOf(data);
        _keysByHash ??= _file.SharedStrings
            .Select(entry => (Hash: HashOf(XmlValueReader.ReadBase64(entry.Value.Open, _file)), entry.Key))
            .DistinctBy(entry => entry.Hash)
            .ToDictionary();
        if (_keysByHash.TryAdd(hash, hash))
        {
            Added[hash] = data;
        }

        return _keysByHash[hash];
    }

    private static string HashOf(byte[] data) => Convert.ToBase64String(SHA256.HashData(data).AsSpan(0, 16));

    private static IEnumerable<XmlProperty> PropertiesBelow(XmlItem root)
    {
        var pending = new Stack<XmlItem>([root]);
        while (pending.TryPop(out var item))
        {
            item.Children.ForEach(pending.Push);
            foreach (var property in item.Properties)
            {
                yield return property;
            }
        }
    }

    /// <summary>A type that is not known may name an entry too.</summary>
    private IEnumerable<string> KeysIn(IEnumerable<XmlProperty> properties) => properties
        .Where(property => property.Type is PropertyType.SharedString or PropertyType.Unknown)
        .Select(property => XmlValueReader.ReadWord(property.Open, _file));
}
