namespace CommandRunner.Roblox;

/// <summary>The shared strings of one save. Entries that edits have left unused go, and an edited value becomes a new entry after the old ones.</summary>
internal sealed class SharedStringTable
{
    private const int HashSize = 16;
    private const int Dropped = -1;

    private readonly BinaryPlaceFile _file;
    private readonly List<byte[]> _added = [];
    private readonly int[] _newIndexes;
    private readonly int _keptCount;
    private Dictionary<string, int>? _oldIndexes;
    private Dictionary<string, int>? _addedIndexes;

    /// <param name="file">The file.</param>
    /// <param name="instances">All that is saved.</param>
    public SharedStringTable(BinaryPlaceFile file, List<Instance> instances)
    {
        _file = file;
        var used = FindUsed(instances);
        _newIndexes = new int[file.SharedStrings.Count];
        for (var i = 0; i < _newIndexes.Length; i++)
        {
            _newIndexes[i] = used?.Contains(i) == false ? Dropped : _keptCount++;
        }
    }

    public bool HasMoved => _keptCount < _newIndexes.Length;

    private Dictionary<string, int> OldIndexes => _oldIndexes ??=
        _file.SharedStrings.Select((known, index) => (Key: Convert.ToBase64String(known), index)).DistinctBy(entry => entry.Key).ToDictionary();

    public int IndexOf(byte[] data)
    {
        var key = Convert.ToBase64String(data);
        if (OldIndexes.TryGetValue(key, out var old) && _newIndexes[old] != Dropped)
        {
            return _newIndexes[old];
        }

        if ((_addedIndexes ??= []).TryAdd(key, _keptCount + _added.Count))
        {
            _added.Add(data);
        }

        return _addedIndexes[key];
    }

    /// <summary>The new number for a cell of the file. One that named no entry still names none.</summary>
    public uint Renumber(Column column, int row) => IndexIn(column, row) is var old && old < _newIndexes.Length ? (uint)_newIndexes[old] : old;

    public void Write(ChunkEdits edits)
    {
        if (!HasMoved && _added.Count == 0)
        {
            return;
        }

        var old = _file.Chunks.Find(chunk => chunk.Tag == "SSTR");
        var body = new ByteWriter().I32(0).I32(_keptCount + _added.Count);
        var offset = 8;
        for (var i = 0; i < _newIndexes.Length; i++)
        {
            var size = HashSize + sizeof(int) + _file.SharedStrings[i].Length;
            body.Bytes(_newIndexes[i] == Dropped ? [] : old!.Body.AsSpan(offset, size));
            offset += size;
        }

        // Recent files leave the hash as zeros.
        _added.ForEach(data => body.Bytes(new byte[HashSize]).Str(data));
        edits.Put(old, "SSTR", body.ToArray());
    }

    private static uint IndexIn(Column column, int row) => new ByteReader(column.Cells[row], column.Chunk).PlaneU32();

    private static List<Column> SharedColumns(BinaryClass owner) => owner.Columns.FindAll(column => column.Type == PropertyType.SharedString);

    /// <summary>Null if all are to stay: no entry has lost its last user, or unread data might use any.</summary>
    private HashSet<int>? FindUsed(List<Instance> instances)
    {
        var isUntouched = instances.Count(instance => instance.Origin.IsLoaded) == _file.Instances.Count
            && !instances.Exists(instance => Array.Exists(instance.Edits, edit => edit.Type == PropertyType.SharedString));
        if (_file.SharedStrings.Count == 0 || isUntouched || _file.HasUnknownData)
        {
            return null;
        }

        var columns = _file.Classes.ToDictionary(owner => owner, SharedColumns);

        // The empty string stays, since it is what new rows are filled with.
        var used = Enumerable.Range(0, _file.SharedStrings.Count).Where(index => _file.SharedStrings[index].Length == 0).ToHashSet();
        foreach (var instance in instances)
        {
            foreach (var column in instance.Origin.Stored is BinaryClass owner ? columns[owner] : [])
            {
                if (instance.FindEdit(column.Name) is null)
                {
                    used.Add((int)IndexIn(column, instance.Origin.Row));
                }
            }

            foreach (var edit in instance.Edits.Where(edit => edit.Type == PropertyType.SharedString))
            {
                used.Add(OldIndexes.GetValueOrDefault(Convert.ToBase64String(PropertyValues.BytesOf(edit.Value)), Dropped));
            }
        }

        var usedBefore = columns.Values.SelectMany(list => list)
            .SelectMany(column => Enumerable.Range(0, column.Cells.Count).Select(row => IndexIn(column, row)));
        return usedBefore.All(index => used.Contains((int)index)) ? null : used;
    }
}
