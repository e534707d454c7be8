namespace CommandRunner.Roblox;

/// <summary>Reads a binary file's chunks and builds its tree. Columns are only sized up.</summary>
internal sealed class BinaryPlaceReader
{
    private readonly BinaryPlaceFile _file;
    private readonly Place _place;
    private readonly Dictionary<int, BinaryClass> _classes = [];

    private BinaryPlaceReader(BinaryPlaceFile file, Place place) => (_file, _place) = (file, place);

    public static byte[] Signature { get; } = [.. "<roblox!"u8, 0x89, 0xFF, 0x0D, 0x0A, 0x1A, 0x0A];

    public static BinaryPlaceFile Read(byte[] bytes, string name, Place place)
    {
        var header = new ByteReader(bytes, $"{name}, header");
        if (!header.Take(Signature.Length).SequenceEqual(Signature))
        {
            throw header.Damaged("the signature is damaged, as happens when a binary file is handled as text");
        }

        var (version, classes, instances) = (header.I16(), header.I32(), header.I32());
        header.Take(8);
        if (version != 0)
        {
            throw header.Damaged($"the format's version is {version}, and only 0 is known");
        }

        var file = ReadChunks(bytes, name);
        var reader = new BinaryPlaceReader(file, place);
        reader.ReadEach("SSTR", reader.ReadSharedStrings, atMostOnce: true);
        reader.ReadEach("INST", reader.ReadClass);
        if (classes != file.Classes.Count || instances != file.Instances.Count)
        {
            throw header.Damaged($"it counts {classes} classes and {instances} instances, and the chunks hold {file.Classes.Count} and {file.Instances.Count}");
        }

        reader.ReadEach("PROP", reader.ReadColumn);
        reader.ReadEach("PRNT", reader.ReadParents, atMostOnce: true);
        return instances == 0 || file.Chunks.Exists(chunk => chunk.Tag == "PRNT") ? file : throw new PlaceFormatException(name, "it has no PRNT chunk, which holds the tree");
    }

    private static BinaryPlaceFile ReadChunks(byte[] bytes, string name)
    {
        var file = new BinaryPlaceFile(bytes);
        var (offset, room) = (BinaryPlaceFile.HeaderSize, (long)PlaceFile.MostBytes);
        while (file.Chunks is not [.., { Tag: "END" }])
        {
            if (offset == bytes.Length)
            {
                throw new PlaceFormatException($"{name}, after chunk {file.Chunks.Count}", "the file ends early, with no END chunk");
            }

            file.Chunks.Add(Chunk.Read(bytes, ref offset, $"{name}, chunk {file.Chunks.Count + 1}", room));
            room -= file.Chunks[^1].Body.Length;
        }

        file.End = offset;
        return file;
    }

    private void ReadEach(string tag, Action<Chunk> read, bool atMostOnce = false)
    {
        var chunks = _file.Chunks.FindAll(chunk => chunk.Tag == tag);
        if (atMostOnce && chunks.Count > 1)
        {
            throw new PlaceFormatException(chunks[1], $"a file has one {tag} chunk at most");
        }

        chunks.ForEach(read);
    }

    private void ReadSharedStrings(Chunk chunk)
    {
        const int HashSize = 16;
        var reader = chunk.Open();
        if (reader.U32() is not 0 and var version)
        {
            throw reader.Damaged($"its version is {version}, and only 0 is known");
        }

        for (var left = reader.Count(HashSize + 4); left > 0; left--)
        {
            reader.Take(HashSize);
            _file.SharedStrings.Add(reader.Str().ToArray());
        }

        reader.End();
    }

    private void ReadClass(Chunk chunk)
    {
        var reader = chunk.Open();
        var (id, name, serviceFlag, count) = (reader.I32(), reader.Text(), reader.U8(), reader.Count(4));
        if (count > PlaceFile.MostInstances - _file.Instances.Count)
        {
            throw reader.Damaged($"it takes the file over the limit of {PlaceFile.MostInstances} instances");
        }

        var owner = new BinaryClass(_file, chunk, id, name, reader.Referents(count), serviceFlag, reader.Take(serviceFlag == 1 ? count : 0).ToArray());
        reader.End();
        if (!_classes.TryAdd(id, owner))
        {
            throw reader.Damaged($"the class id {id} is used twice");
        }

        _file.Classes.Add(owner);
        _file.Instances.EnsureCapacity(_file.Instances.Count + count);
        var create = Instance.FactoryFor(name);
        for (var row = 0; row < count; row++)
        {
            if (owner.Referents[row] == Numbering.None || !_file.Instances.TryAdd(owner.Referents[row], create(new(_place, name, owner, row, IsLoaded: true))))
            {
                throw reader.Damaged($"the referent {owner.Referents[row]} cannot be used, or is used twice");
            }
        }
    }

    private void ReadColumn(Chunk chunk)
    {
        var reader = chunk.Open();
        var (id, name) = (reader.I32(), reader.Text());
        var owner = _classes.GetValueOrDefault(id) ?? throw reader.Damaged($"it belongs to class {id}, which the file does not have");
        chunk.Subject = $"{owner.Name}.{name}";
        PropertyType? type = reader.Rest.IsEmpty ? null : (PropertyType)reader.U8() is var stated && ColumnLayout.IsKnown(stated) ? stated : PropertyType.Unknown;
        var rows = owner.Referents.Length;
        if (type is { } known && ColumnLayout.FixedWidth(known) * (long)rows is { } size && size != reader.Rest.Length)
        {
            throw reader.Damaged($"{rows} values of type {known} take {size} bytes, and it has {reader.Rest.Length}");
        }

        owner.Add(new(chunk, name, chunk.Body.Length - reader.Rest.Length, type, rows));
    }

    private void ReadParents(Chunk chunk)
    {
        var reader = chunk.Open();
        var (version, count) = (reader.U8(), reader.Count(8));
        var (children, parents) = (reader.Referents(count), reader.Referents(count));
        reader.End();
        if (version != 0 || count != _file.Instances.Count)
        {
            throw reader.Damaged(version != 0 ? $"its version is {version}, and only 0 is known" : $"it places {count} instances, and the file has {_file.Instances.Count}");
        }

        for (var i = 0; i < count; i++)
        {
            var child = Find(children[i]);
            if (child.Holder is not null)
            {
                throw reader.Damaged($"instance {children[i]} has two parents");
            }

            (parents[i] == Numbering.None ? _place.Top : Find(parents[i])).AppendLoaded(child);
        }

        var (reached, depth) = _place.Top.Measure();
        if (reached != count || depth > PlaceFile.DeepestNesting)
        {
            throw reader.Damaged(reached != count ? "some instances are their own ancestors" : $"instances nest {depth} deep, and the limit is {PlaceFile.DeepestNesting}");
        }

        Instance Find(int referent) => _file.Instances.GetValueOrDefault(referent) ?? throw new PlaceFormatException(chunk, $"it names instance {referent}, which the file does not have");
    }
}
