namespace CommandRunner.Roblox;

public partial class Instance
{
    private const int LongestAttributeName = 100;

    /// <summary>An attribute's value, or null if it has none of that name. Numbers are usually doubles.</summary>
    /// <exception cref="NotSupportedException">The attribute is of an unknown type, or is stored after one that is.</exception>
    public object? GetAttribute(string name) => AttributesFor(name).Get(name);

    /// <summary>Its attributes, up to the first one of an unknown type.</summary>
    public IReadOnlyDictionary<string, object> GetAttributes() => ReadAttributes(Edits).ToDictionary();

    /// <summary>Sets an attribute, or removes it for null.</summary>
    /// <exception cref="ArgumentException">Roblox allows no such name, or no attribute can hold the value.</exception>
    /// <exception cref="NotSupportedException">The attribute is of an unknown type, or is stored after one that is.</exception>
    public void SetAttribute(string name, object? value)
    {
        lock (Place.Gate)
        {
            var attributes = AttributesFor(name);
            var old = attributes.Get(name);
            if (PropertyValues.AreSame(old, value))
            {
                return;
            }

            if (old is null && (name.Length is 0 or > LongestAttributeName || !name.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '_' or '.' or '-' or '/')))
            {
                throw new ArgumentException($"An attribute's name has 1 to {LongestAttributeName} letters, digits or any of _ . - /, and {ValueText.Of(name)} does not.", nameof(name));
            }

            if (old is null && name.StartsWith("RBX", StringComparison.Ordinal))
            {
                throw new ArgumentException($"The attribute '{name}' cannot be added to {GetFullName()}: names that start with RBX are Roblox's own.");
            }

            if (ValueRules.FaultIn(value) is { } fault)
            {
                throw new ArgumentException($"The attribute '{name}' of {GetFullName()} cannot be set to {ValueText.Of(value)}: {fault}.");
            }

            var encoded = value is null ? null : AttributeValues.Write(value, old) ?? throw new ArgumentException($"An attribute cannot hold a {value.GetType().Name}.", nameof(value));
            WriteStored(StoredNames.Attributes, attributes.With(name, encoded));
        }
    }

    /// <summary>Its tags, in the order they were added.</summary>
    public IReadOnlyList<string> GetTags() => ReadTags(Edits);

    /// <summary>Whether it has this tag.</summary>
    public bool HasTag(string tag) => GetTags().Contains(tag);

    /// <summary>Adds a tag, unless it has it already.</summary>
    /// <exception cref="ArgumentException">The tag is empty, or holds a zero character, which separates tags in a file.</exception>
    public void AddTag(string tag)
    {
        ArgumentException.ThrowIfNullOrEmpty(tag);
        if (tag.Contains('\0', StringComparison.Ordinal))
        {
            throw new ArgumentException("A tag cannot hold a zero character.", nameof(tag));
        }

        EditTags(tags => HasTag(tag) ? null : [.. tags, PropertyValues.BytesOf(tag)]);
    }

    /// <summary>Removes a tag, if it has it.</summary>
    public void RemoveTag(string tag) => EditTags(tags => HasTag(tag) ? tags.FindAll(bytes => PropertyValues.TextOf(bytes.AsSpan()) != tag) : null);

    internal AttributeBlob ReadAttributes(Property[] edits) => new(ReadBlob(StoredNames.Attributes, edits), new AttributesOf(this));

    internal List<string> ReadTags(Property[] edits) => SplitTags(edits).ConvertAll(tag => PropertyValues.TextOf(tag.AsSpan()));

    private byte[] ReadBlob(string stored, Property[] edits) => ReadStored(stored, edits) is (string or byte[]) and var blob ? PropertyValues.BytesOf(blob) : [];

    private AttributeBlob AttributesFor(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        var attributes = ReadAttributes(Edits);
        return attributes.MayHide(name)
            ? throw new NotSupportedException($"The attribute '{name}' of {GetFullName()} cannot be read or set: {attributes.Unreadable}, which hides those after it.")
            : attributes;
    }

    /// <summary>Tags stay bytes, so that one which is not text outlives an edit to the others.</summary>
    private List<byte[]> SplitTags(Property[] edits)
    {
        var blob = ReadBlob(StoredNames.Tags, edits);
        var tags = new List<byte[]>();
        foreach (var range in ((ReadOnlySpan<byte>)blob).Split((byte)0))
        {
            tags.Add(blob[range]);
        }

        return tags.FindAll(tag => tag.Length > 0);
    }

    private void EditTags(Func<List<byte[]>, List<byte[]>?> edit)
    {
        lock (Place.Gate)
        {
            if (edit(SplitTags(Edits)) is { } tags)
            {
                WriteStored(StoredNames.Tags, tags.SelectMany(tag => tag.Prepend((byte)0)).Skip(1).ToArray());
            }
        }
    }

    private sealed record AttributesOf(Instance Owner)
    {
        public override string ToString() => $"The attributes of {Owner.GetFullName()}";
    }
}
