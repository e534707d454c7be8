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
            var isRenumbered = column.HoldsReferents ? referentsMayHaveMoved : column.Type == PropertyType.SharedString && cells.SharedStrings.HasMoved;
            var mustRebuild = column.Type is not null && (!_hasSameRows || edited.ContainsKey(column.Name) || isRenumbered);
            if ((mustRebuild ? Rebuild(column) : null) is { } body)
            {
                edits.Put(column.Chunk, "PROP", body);
            }
            else if (id != group.Stored!.Id)
            {
                edits.Put(column.Chunk, "PROP", new ByteWriter().I32(id).Bytes(column.Chunk.Body.AsSpan(4)).ToArray());
            }
        }

        foreach (var usual in group.Stored is null ? (_rows.Find(instance => instance.StartsWithDefaults) ?? _rows[0]).OwnProperties() : [])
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
        var serviceFlag = group.Stored?.ServiceFlag ?? (_rows[0].IsService ? 1 : 0);
        if (group.Stored is { } stored)
        {
            var name = stored.Chunk.Open();
            name.I32();
            body.Str(name.Str()).U8(serviceFlag);
        }
        else
        {
            body.Text(group.Name).U8(serviceFlag);
        }

        body.I32(_rows.Count).Referents(_rows.ConvertAll(numbering.ReferentOf));
        if (serviceFlag == 1)
        {
            _rows.ForEach(instance => body.U8(ServiceMarkerOf(instance)));
        }

        edits.Put(group.Stored?.Chunk, "INST", body.ToArray());
    }

    /// <summary>Without the marker Studio makes a second service. One that is only saved in a model has none.</summary>
    private int ServiceMarkerOf(Instance instance) => instance.Origin.IsLoaded
        ? group.Stored!.ServiceMarkers[instance.Origin.Row]
        : instance.Holder == instance.Place.Top && !instance.Place.IsModelFile ? 1 : 0;

    private void WriteValue(ByteWriter cell, string name, PropertyType type, object? value)
    {
        if (!cells.TryWrite(cell, type, value))
        {
            throw new IOException($"This file stores {group.Name}.{name} as {type}, which cannot hold {ValueText.Of(value)}. Nothing was saved.");
        }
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
                WriteValue(rows.Next, column.Name, type, edit.Value);
            }
            else if (stored is null)
            {
                WriteFiller(rows.Next, column, instance, ref commonest);
            }
            else if (type == PropertyType.Ref || (type == PropertyType.Content && column.Cells[row][0] == ReferenceColumns.ObjectContent))
            {
                cells.Write(rows.Next, type, stored.Read(column.Name, row));
            }
            else if (type == PropertyType.SharedString)
            {
                rows.Next.PlaneU32(cells.SharedStrings.Renumber(column, row));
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
            var known = instance.FindEdit(name) ?? instance.FindDefault(name);
            WriteValue(rows.Next, name, type, known is null ? DefaultValues.Empty(type) : known.Value);
            rows.EndRow();
        }

        var body = new ByteWriter().I32(id).Text(name).U8((int)type).Column(type, rows).ToArray();
        if (group.Stored is not { Columns: [_, ..] columns })
        {
            edits.Put(null, "PROP", body);
            return;
        }

        // Studio sets properties in the file's order, so one goes after any that it has replaced.
        var replaced = _rows[0].Class.Find(name)?.Predecessor?.StoredName;
        var last = string.CompareOrdinal(replaced, name) > 0 ? replaced : name;
        var later = columns.Find(column => string.CompareOrdinal(column.Name, last) > 0);
        edits.Insert((later ?? columns[^1]).Chunk, isAfter: later is null, new("PROP", body));
    }
}
