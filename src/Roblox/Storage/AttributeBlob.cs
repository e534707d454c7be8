namespace CommandRunner.Roblox;

/// <summary>
/// An instance's attributes. Each keeps its bytes and its place, so an edit to one leaves the others alone.
/// Values have no length, so one of an unknown type hides all that follow it; those are carried along as they are.
/// </summary>
internal sealed class AttributeBlob
{
    private readonly List<(string Name, object Value, byte[] Bytes)> _entries = [];
    private readonly byte[] _hiddenBytes = [];
    private readonly int _hiddenCount;

    public AttributeBlob(byte[] blob, object where)
    {
        var reader = new ByteReader(blob, where);
        for (var left = blob.Length == 0 ? 0 : reader.Count(5); left > 0; left--)
        {
            var start = reader.Rest;
            var (name, type) = (reader.Text(), reader.U8());
            if (AttributeValues.Read(type, ref reader) is not { } value)
            {
                (_hiddenBytes, _hiddenCount, Unreadable) = (start.ToArray(), left, $"the attribute '{name}' has the unknown type 0x{type:X2}");
                return;
            }

            _entries.Add((name, value, start[..^reader.Rest.Length].ToArray()));
        }

        reader.End();
    }

    /// <summary>Why some attributes cannot be read, or null if all can.</summary>
    public string? Unreadable { get; }

    public Dictionary<string, object> ToDictionary() => _entries.DistinctBy(entry => entry.Name).ToDictionary(entry => entry.Name, entry => entry.Value);

    public object? Get(string name) => _entries.Find(entry => entry.Name == name).Value;

    /// <summary>Whether the name may be one of those that cannot be read: its bytes occur among theirs.</summary>
    public bool MayHide(string name) => Get(name) is null && _hiddenBytes.AsSpan().IndexOf(new ByteWriter().Text(name).Written) >= 0;

    /// <summary>The blob with one attribute set to what <see cref="AttributeValues.Write"/> gave, or removed for null.</summary>
    public byte[] With(string name, byte[]? value)
    {
        var entries = _entries.ConvertAll(entry => entry.Bytes);
        var index = _entries.FindIndex(entry => entry.Name == name);
        if (index >= 0)
        {
            entries.RemoveAt(index);
        }

        if (value is not null)
        {
            entries.Insert(index >= 0 ? index : entries.Count, new ByteWriter().Text(name).Bytes(value).ToArray());
        }

        var count = entries.Count + _hiddenCount;
        return count == 0 ? [] : entries.Aggregate(new ByteWriter().I32(count), (writer, entry) => writer.Bytes(entry)).Bytes(_hiddenBytes).ToArray();
    }
}
