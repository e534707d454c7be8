namespace CommandRunner.Roblox;

/// <summary>A file's list of chunks, with some replaced, dropped or added.</summary>
internal sealed class ChunkEdits(List<Chunk> chunks)
{
    private static readonly string[] UsualOrder = ["META", "SSTR", "INST", "PROP", "PRNT", "END"];

    private readonly Dictionary<Chunk, Chunk?> _replaced = [];
    private readonly List<(Chunk Anchor, bool IsAfter, Chunk Added)> _added = [];

    public void Replace(Chunk old, Chunk? replacement) => _replaced[old] = replacement;

    /// <summary>Gives an old chunk a new body, or if there is none, adds one after the others of its kind.</summary>
    public void Put(Chunk? old, string tag, byte[] body)
    {
        if (old is not null)
        {
            Replace(old, old.With(body));
            return;
        }

        var rank = Array.IndexOf(UsualOrder, tag);
        Insert(chunks.Find(chunk => Array.IndexOf(UsualOrder, chunk.Tag) > rank)!, isAfter: false, new(tag, body));
    }

    public void Insert(Chunk anchor, bool isAfter, Chunk added) => _added.Add((anchor, isAfter, added));

    public IEnumerable<Chunk> Apply()
    {
        var added = _added.OrderBy(entry => Array.IndexOf(UsualOrder, entry.Added.Tag)).ToLookup(entry => (entry.Anchor, entry.IsAfter), entry => entry.Added);
        return chunks.SelectMany(chunk => added[(chunk, false)].Append(_replaced.GetValueOrDefault(chunk, chunk)).Concat(added[(chunk, true)])).OfType<Chunk>();
    }
}
