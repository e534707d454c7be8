namespace CommandRunner.Roblox;

/// <summary>Writes a binary file, replacing only the chunks that edits have changed.</summary>
internal sealed class BinaryPlaceWriter
{
    private readonly BinaryPlaceFile _file;
    private readonly Place _place;
    private readonly Numbering _numbering;
    private readonly CellWriter _cells;
    private readonly ChunkEdits _edits;
    private readonly List<Instance> _instances;
    private readonly bool _hasSameInstances;

    public BinaryPlaceWriter(BinaryPlaceFile file, Place place)
    {
        (_file, _place) = (file, place);
        _instances = place.Top.SavedDescendants();
        _hasSameInstances = _instances.Count == file.Instances.Count && _instances.TrueForAll(instance => instance.Origin.IsLoaded);
        _numbering = new(file, place, _hasSameInstances ? null : _instances);
        _cells = new(_numbering, new SharedStringTable(file, _instances));
        _edits = new(file.Chunks);
    }

    public byte[] Write()
    {
        var classes = GroupByClass();
        var ids = Numbering.Assign(classes.ConvertAll(group => group.Stored?.Id), _file.Classes.ConvertAll(owner => owner.Id), mayMove: !_file.HasUnknownData);
        for (var i = 0; i < classes.Count; i++)
        {
            new ClassWriter(classes[i], ids[i], _numbering, _cells, _edits).Write(referentsMayHaveMoved: !_hasSameInstances);
        }

        _cells.SharedStrings.Write(_edits);
        WriteParents();
        var bytes = _file.Bytes.AsSpan();
        var header = new ByteWriter().Bytes(bytes[..16]).I32(classes.Count).I32(_instances.Count).Bytes(bytes[24..BinaryPlaceFile.HeaderSize]).ToArray();
        return Join([header, .. _edits.Apply().Select(chunk => chunk.ToStored()), _file.Bytes.AsMemory(_file.End)]);
    }

    private static byte[] Join(List<ReadOnlyMemory<byte>> pieces)
    {
        var whole = GC.AllocateUninitializedArray<byte>(pieces.Sum(piece => piece.Length));
        var rest = whole.AsSpan();
        foreach (var piece in pieces)
        {
            piece.Span.CopyTo(rest);
            rest = rest[piece.Length..];
        }

        return whole;
    }

    /// <summary>Loaded instances keep their order, and newcomers follow. A class with none left is dropped.</summary>
    private List<ClassRows> GroupByClass()
    {
        var groups = _file.Classes.ToDictionary(owner => owner, owner => new ClassRows(owner.Name, owner, [.. owner.Referents.Select(referent => _file.Instances[referent])]));
        if (_hasSameInstances)
        {
            return [.. groups.Values];
        }

        foreach (var group in groups.Values)
        {
            group.Rows.RemoveAll(instance => _numbering.ReferentOf(instance) == Numbering.None);
        }

        var all = groups.Values.ToList();
        var byName = all.DistinctBy(group => group.Name).ToDictionary(group => group.Name);
        foreach (var newcomer in _instances.Where(instance => !instance.Origin.IsLoaded))
        {
            var group = newcomer.Origin.Stored is BinaryClass source ? groups[source] : byName.GetValueOrDefault(newcomer.ClassName);
            if (group is null)
            {
                all.Add(byName[newcomer.ClassName] = group = new(newcomer.ClassName, null, []));
            }

            group.Rows.Add(newcomer);
        }

        foreach (var chunk in all.Where(IsEmptied).SelectMany(group => group.Stored!.Columns.Select(column => column.Chunk).Append(group.Stored.Chunk)))
        {
            _edits.Replace(chunk, null);
        }

        // Studio sorts classes by name. The file's own keep their order.
        return [.. all.Where(group => !IsEmptied(group)).OrderBy(group => group.Stored is null ? group.Name : "", StringComparer.Ordinal)];

        static bool IsEmptied(ClassRows group) => group is { Rows: [], Stored.Referents: [_, ..] };
    }

    private void WriteParents()
    {
        var old = _file.Chunks.Find(chunk => chunk.Tag == "PRNT");
        if (_hasSameInstances && (old is null || !_place.Changes.HasEverMoved || DescribesTree(old)))
        {
            return;
        }

        // Children come before their parent, as Studio writes them.
        var order = new List<Instance>(_instances.Count);
        Visit(_place.Top);
        var body = new ByteWriter().U8(0).I32(order.Count)
            .Referents(order.ConvertAll(_numbering.ReferentOf))
            .Referents(order.ConvertAll(instance => _numbering.ReferentOf(instance.VisibleParent)));
        _edits.Put(old, "PRNT", body.ToArray());

        void Visit(Instance parent)
        {
            foreach (var child in parent.SavedChildren)
            {
                Visit(child);
                order.Add(child);
            }
        }
    }

    /// <summary>Whether every move has been taken back. The old chunk is then kept, in whatever order it lists the tree.</summary>
    private bool DescribesTree(Chunk parents)
    {
        var reader = parents.Open();
        reader.U8();
        var count = reader.Count(8);
        return reader.Referents(count).Zip(reader.Referents(count))
            .GroupBy(pair => pair.Second, pair => _file.Instances[pair.First])
            .All(family => family.SequenceEqual(_file.Instances.GetValueOrDefault(family.Key, _place.Top).SavedChildren));
    }
}

/// <summary>The instances that one INST chunk will list.</summary>
/// <param name="Name">Their class.</param>
/// <param name="Stored">The class in the file; null if it is new.</param>
/// <param name="Rows">The instances, in the order of the columns.</param>
internal sealed record ClassRows(string Name, BinaryClass? Stored, List<Instance> Rows);
