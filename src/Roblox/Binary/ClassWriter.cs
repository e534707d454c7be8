namespace CommandRunner.Roblox;

/// <summary>Works out one class's INST and PROP chunks. A column has a value for every instance of its class.</summary>
internal sealed class ClassWriter(ClassRows group, int id, Numbering numbering, CellWriter cells, ChunkEdits edits)
{
    private readonly List<Instance> _rows = group.Rows;
    private readonly bool _hasSameRows = group.Stored?.Referents.Length == group.Rows.Count && group.Rows.TrueForAll(instance => instance.Origin.IsLoaded);

    public void Write(bool referentsMayHaveMoved)
    {
        if (referentsMayHaveMoved)
        {
            WriteInstances();
        }

        var edited = new Dictionary<string, PropertyType>();
        foreach (var instance in _rows)
        {
            foreach (var edit in instance.Edits)
            {
                edited.TryAdd(edit.Name, edit.Type);
            }
        }

        foreach (var column in group.Stored?.Columns ?? [])
        {
            var mustRebuild = column.Type is not null && (!_hasSameRows || edited.ContainsKey(column.Name) || (referentsMayHaveMoved && column.HoldsReferents));
            if ((mustRebuild ? Rebuild(column) : null) is { } body)
            {
                edits.Put(column.Chunk, "PROP", body);
            }
            else if (id != group.Stored!.Id)
            {
                edits.Put(column.Chunk, "PROP", new ByteWriter().I32(id).Bytes(column.Chunk.Body.AsSpan(4)).ToArray());
            }
        }

        foreach (var usual in group.Stored is null ? ClassDefaults.ForNewInstance(group.Name) : [])
        {
            edited.TryAdd(usual.Name, usual.Type);
        }

        foreach (var (name, type) in edited.Where(entry => group.Stored?.TypeOf(entry.Key) is null).OrderBy(entry => entry.Key, StringComparer.Ordinal))
        {
            AddColumn(name, type);
        }
    }

    private void WriteInstances()
    {
        var body = new ByteWriter().I32(id);
        if (group.Stored is { } stored)
        {
            var name = stored.Chunk.Open();
            name.I32();
            body.Str(name.Str()).U8(stored.ServiceFlag);
        }
        else
        {
            body.Text(group.Name).U8(0);
        }

        body.I32(_rows.Count).Referents(_rows.ConvertAll(numbering.ReferentOf));
        if (group.Stored is { ServiceFlag: 1, ServiceMarkers: var markers })
        {
            _rows.ForEach(instance => body.U8(instance.Origin.IsLoaded ? markers[instance.Origin.Row] : 0));
        }

        edits.Put(group.Stored?.Chunk, "INST", body.ToArray());
    }

    /// <summary>The new body, or null if no row differs.</summary>
    private byte[]? Rebuild(Column column)
    {
        var type = column.Type!.Value;
        if (type == PropertyType.Unknown)
        {
            throw new IOException(
                $"{group.Name}.{column.Name} has the unknown type 0x{column.Chunk.Body[column.Start - 1]:X2}, so adding or removing a {group.Name} would lose it. Nothing was saved.");
        }

        var rows = new Cells();
        byte[]? commonest = null;
        foreach (var instance in _rows)
        {
            var (_, _, stored, row, _) = instance.Origin;
            if (instance.FindEdit(column.Name) is { } edit)
            {
                if (!cells.TryWrite(rows.Next, type, edit.Value))
                {
                    throw new IOException($"This file stores {group.Name}.{column.Name} as {type}, which cannot hold {ValueText.Of(edit.Value)}. Nothing was saved.");
                }
            }
            else if (stored is null)
            {
                WriteFiller(rows.Next, column, instance, ref commonest);
            }
            else if (type == PropertyType.Ref || (type == PropertyType.Content && column.Cells[row][0] == ReferenceColumns.ObjectContent))
            {
                cells.Write(rows.Next, type, stored.Read(column.Name, row));
            }
            else
            {
                rows.Next.Bytes(column.Cells[row]);
            }

            rows.EndRow();
        }

        return rows.HasSameRows(column.Cells) ? null : new ByteWriter().I32(id).Bytes(column.Chunk.Body.AsSpan(4..column.Start)).Column(type, rows).ToArray();
    }

    /// <summary>For a new instance: its class's default. For a property too new to have one here, what most classmates have beats a zero.</summary>
    private void WriteFiller(ByteWriter cell, Column column, Instance instance, ref byte[]? commonest)
    {
        var type = column.Type!.Value;
        if (instance.FindDefault(column.Name) is { } usual && cells.TryWrite(cell, type, usual.Value))
        {
            return;
        }

        if (column.HoldsReferents || type is PropertyType.UniqueId or PropertyType.String or PropertyType.SharedString or PropertyType.Bytecode)
        {
            cells.Write(cell, type, type == PropertyType.UniqueId ? default(UniqueId) : "");
            return;
        }

        cell.Bytes(commonest ??= Convert.FromHexString(
            Enumerable.Range(0, column.Cells.Count).CountBy(row => Convert.ToHexString(column.Cells[row])).OrderByDescending(count => count.Value).FirstOrDefault().Key
            ?? throw new IOException($"The default of {group.Name}.{column.Name} is not known, so a new {group.Name} cannot be given one. Nothing was saved.")));
    }

    /// <summary>Classmates that lack the property get the value that they are seen to have, such as the colour of their BrickColor.</summary>
    private void AddColumn(string name, PropertyType type)
    {
        var rows = new Cells();
        foreach (var instance in _rows)
        {
            cells.Write(rows.Next, type, (instance.FindEdit(name) ?? instance.FindDefault(name))!.Value);
            rows.EndRow();
        }

        var body = new ByteWriter().I32(id).Text(name).U8((int)type).Column(type, rows).ToArray();
        if (group.Stored is not { Columns: [_, ..] columns })
        {
            edits.Put(null, "PROP", body);
            return;
        }

        var later = columns.Find(column => string.CompareOrdinal(column.Name, name) > 0);
        edits.Insert((later ?? columns[^1]).Chunk, isAfter: later is null, new("PROP", body));
    }
}
