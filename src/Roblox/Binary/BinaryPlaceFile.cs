namespace CommandRunner.Roblox;

internal sealed class BinaryPlaceFile(byte[] bytes) : PlaceFile
{
    public const int HeaderSize = 32;

    private Dictionary<string, BinaryClass>? _byName;

    public override bool IsBinary => true;

    public byte[] Bytes => bytes;

    public List<Chunk> Chunks { get; } = [];

    /// <summary>Where the END chunk stops. What follows is kept.</summary>
    public int End { get; set; }

    public List<BinaryClass> Classes { get; } = [];

    public Dictionary<int, Instance> Instances { get; } = [];

    public List<byte[]> SharedStrings { get; } = [];

    /// <summary>Whether anything is carried along unread, and so might hold referents or class ids.</summary>
    public bool HasUnknownData =>
        FindUnknownSection() is not null || Classes.Exists(owner => owner.Columns.Exists(column => column.Type == PropertyType.Unknown));

    /// <summary>A file with no instances.</summary>
    public static byte[] Empty(List<(string Key, string Value)> metadata)
    {
        var file = new ByteWriter().Bytes(BinaryPlaceReader.Signature).Bytes(new byte[HeaderSize - BinaryPlaceReader.Signature.Length]);
        if (metadata.Count > 0)
        {
            var body = metadata.Aggregate(new ByteWriter().I32(metadata.Count), (to, entry) => to.Text(entry.Key).Text(entry.Value));
            file.Bytes(new Chunk("META", body.ToArray()).ToStored().Span);
        }

        file.Bytes(new Chunk("PRNT", new ByteWriter().U8(0).I32(0).ToArray()).ToStored().Span);

        // The last chunk is never packed.
        return file.Raw("END\0").I32(0).I32("</roblox>".Length).I32(0).Raw("</roblox>").ToArray();
    }

    public override IStoredProperties? LayoutOf(string className) =>
        (_byName ??= Classes.DistinctBy(owner => owner.Name).ToDictionary(owner => owner.Name)).GetValueOrDefault(className);

    public override List<(string Key, string Value)> ReadMetadata()
    {
        var entries = new List<(string, string)>();
        foreach (var chunk in Chunks.Where(chunk => chunk.Tag == "META"))
        {
            var reader = chunk.Open();
            for (var left = reader.Count(8); left > 0; left--)
            {
                entries.Add((reader.Text(), reader.Text()));
            }
        }

        return entries;
    }

    public override string? FindUnknownSection() => Chunks
        .Where(chunk => chunk.Tag is not ("META" or "SSTR" or "INST" or "PROP" or "PRNT" or "END"))
        .Select(chunk => $"chunk {ValueText.Of(chunk.Tag)}")
        .FirstOrDefault();

    public override PropertyType? TypeInUse(string name) => Classes.Select(owner => owner.TypeOf(name)).FirstOrDefault(type => type is not null);

    public override byte[] Write(Place place) => new BinaryPlaceWriter(this, place).Write();
}

/// <summary>A class's INST chunk, and its columns.</summary>
internal sealed class BinaryClass(BinaryPlaceFile file, Chunk chunk, int id, string name, int[] referents, byte serviceFlag, byte[] serviceMarkers) : IStoredProperties
{
    private readonly Dictionary<string, Column> _byName = [];

    public Chunk Chunk => chunk;

    public int Id => id;

    public string Name => name;

    public int[] Referents => referents;

    public byte ServiceFlag => serviceFlag;

    public byte[] ServiceMarkers => serviceMarkers;

    public List<Column> Columns { get; } = [];

    public IEnumerable<string> Names => _byName.Keys;

    public IEnumerable<string> ReferenceNames => _byName.Values.Where(column => column.HoldsReferents).Select(column => column.Name);

    public void Add(Column column)
    {
        Columns.Add(column);
        if (column.Type is not null)
        {
            _byName[column.Name] = column;
        }
    }

    public PropertyType? TypeOf(string name) => _byName.GetValueOrDefault(name)?.Type;

    public object? Read(string name, int row)
    {
        var column = _byName[name];
        return CellReader.Read(column.Type!.Value, new(column.Cells[row], column.Chunk), file);
    }
}

/// <summary>A PROP chunk. It is cut into rows when one of them is first needed.</summary>
/// <param name="chunk">The chunk.</param>
/// <param name="name">The property's stored name.</param>
/// <param name="start">Where the values start, after the type id.</param>
/// <param name="type">Null for a chunk that stops after the name, which Studio skips.</param>
/// <param name="rows">How many instances the class has.</param>
internal sealed class Column(Chunk chunk, string name, int start, PropertyType? type, int rows)
{
    private Cells? _cells;

    public Chunk Chunk => chunk;

    public string Name => name;

    public int Start => start;

    public PropertyType? Type => type;

    public bool HoldsReferents => type is PropertyType.Ref or PropertyType.Content;

    public bool IsDecoded => _cells is not null;

    public Cells Cells => _cells ??= ColumnLayout.Split(type!.Value, new(chunk.Body.AsSpan(start), chunk), rows);
}
