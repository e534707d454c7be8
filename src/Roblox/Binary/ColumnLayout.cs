namespace CommandRunner.Roblox;

/// <summary>How each type's column lies in its chunk: as arrays that follow one another, each with a piece of every row.</summary>
internal static class ColumnLayout
{
    private const int RotationSize = 36;
    private const int QuaternionSize = 16;

    private static readonly Part Number = new(Width: 4, InPlanes: true);
    private static readonly Part Byte = new(Width: 1);

    private delegate void Skip(ref ByteReader reader);

    public static bool IsKnown(PropertyType type) => type is >= PropertyType.String and <= PropertyType.Content;

    /// <summary>The bytes that each row takes, where all take the same.</summary>
    public static int? FixedWidth(PropertyType type) =>
        type == PropertyType.Ref ? 4 : PartsOf(type) is { } parts && Array.TrueForAll(parts, part => part.Width > 0) ? parts.Sum(part => part.Width) : null;

    public static Cells Split(PropertyType type, ByteReader column, int rows)
    {
        if (PartsOf(type) is not { } parts)
        {
            return type == PropertyType.Ref ? ReferenceColumns.SplitRefs(column, rows) : ReferenceColumns.SplitContent(column, rows);
        }

        var bytes = column.Rest;
        var cursors = new int[parts.Length];
        for (var i = 0; i < parts.Length; i++)
        {
            cursors[i] = bytes.Length - column.Rest.Length;
            SkipArray(parts[i], ref column, rows);
        }

        column.End();
        var cells = new Cells();
        for (var row = 0; row < rows; row++)
        {
            for (var i = 0; i < parts.Length; i++)
            {
                var piece = cells.Next.Reserve(parts[i].SizeAt(bytes[cursors[i]..]));
                if (!parts[i].InPlanes)
                {
                    bytes.Slice(cursors[i], piece.Length).CopyTo(piece);
                    cursors[i] += piece.Length;
                    continue;
                }

                for (var plane = 0; plane < piece.Length; plane++)
                {
                    piece[plane] = bytes[cursors[i] + (plane * rows) + row];
                }
            }

            cells.EndRow();
        }

        return cells;
    }

    public static ByteWriter Column(this ByteWriter column, PropertyType type, Cells cells)
    {
        if (PartsOf(type) is not { } parts)
        {
            return type == PropertyType.Ref ? ReferenceColumns.JoinRefs(column, cells) : ReferenceColumns.JoinContent(column, cells);
        }

        var used = new int[cells.Count];
        foreach (var part in parts)
        {
            if (part.Marker is { } marker)
            {
                column.U8(marker);
                continue;
            }

            var planes = column.Reserve(part.InPlanes ? part.Width * cells.Count : 0);
            for (var row = 0; row < cells.Count; row++)
            {
                var rest = cells[row][used[row]..];
                var piece = rest[..part.SizeAt(rest)];
                used[row] += piece.Length;
                if (!part.InPlanes)
                {
                    column.Bytes(piece);
                    continue;
                }

                for (var plane = 0; plane < piece.Length; plane++)
                {
                    planes[(plane * cells.Count) + row] = piece[plane];
                }
            }
        }

        return column;
    }

    private static void SkipArray(Part part, ref ByteReader column, int rows)
    {
        if (part.Marker is { } marker && column.U8() != marker)
        {
            throw column.Damaged($"the marker byte {marker} is missing");
        }

        column.Take((long)part.Width * rows);
        for (var row = 0; row < rows && part.SkipOne is { } skip; row++)
        {
            skip(ref column);
        }
    }

    private static Part[]? PartsOf(PropertyType type) => type switch
    {
        PropertyType.Bool or PropertyType.Faces or PropertyType.Axes => [Byte],
        PropertyType.Color3uint8 => [new(Width: 3, InPlanes: true)],
        PropertyType.Int32 or PropertyType.Float32 or PropertyType.BrickColor or PropertyType.Enum or PropertyType.SharedString => [Number],
        PropertyType.UDim or PropertyType.Vector2 => [Number, Number],
        PropertyType.Color3 or PropertyType.Vector3 => [Number, Number, Number],
        PropertyType.UDim2 or PropertyType.Rect => [Number, Number, Number, Number],
        PropertyType.Int64 or PropertyType.SecurityCapabilities => [new(Width: 8, InPlanes: true)],
        PropertyType.UniqueId => [new(Width: 16, InPlanes: true)],
        PropertyType.Vector2int16 => [new(Width: 4)],
        PropertyType.Vector3int16 => [new(Width: 6)],
        PropertyType.Float64 or PropertyType.NumberRange => [new(Width: 8)],
        PropertyType.Ray => [new(Width: 24)],
        PropertyType.String or PropertyType.Bytecode => [Each((ref r) => r.Str())],
        PropertyType.NumberSequence => [Each((ref r) => r.Take(r.U32() * 12L))],
        PropertyType.ColorSequence => [Each((ref r) => r.Take(r.U32() * 20L))],
        PropertyType.CFrame => [Rotation(RotationSize), Number, Number, Number],
        PropertyType.QuaternionCFrame => [Rotation(QuaternionSize), Number, Number, Number],
        PropertyType.OptionalCFrame => [new(Marker: 0x10), Rotation(RotationSize), Number, Number, Number, new(Marker: 0x02), Byte],
        PropertyType.PhysicalProperties => [Each((ref r) => r.Take(r.U8() switch { 0 or 2 => 0, 1 => 20, 3 => 24, var form => throw r.Damaged($"{form} is no form of physical properties") }))],
        PropertyType.Font => [Each(SkipFont)],
        _ => null,
    };

    private static void SkipFont(ref ByteReader reader)
    {
        reader.Str();
        reader.Take(3);
        reader.Str();
    }

    private static Part Each(Skip skip) => new(SkipOne: skip);

    private static Part Rotation(int size) => Each((ref r) => r.Take(r.U8() == 0 ? size : 0));

    /// <param name="Width">The bytes of each row, if all have the same.</param>
    /// <param name="InPlanes">Whether the first bytes of all rows come first, then the second, and so on.</param>
    /// <param name="SkipOne">Reads past one row's piece, where sizes vary.</param>
    /// <param name="Marker">A lone byte between two arrays.</param>
    private sealed record Part(int Width = 0, bool InPlanes = false, Skip? SkipOne = null, byte? Marker = null)
    {
        /// <summary>The size of the piece at the start of bytes that have been checked.</summary>
        public int SizeAt(ReadOnlySpan<byte> bytes)
        {
            if (SkipOne is null)
            {
                return Width;
            }

            var reader = new ByteReader(bytes, "A column");
            SkipOne(ref reader);
            return bytes.Length - reader.Rest.Length;
        }
    }
}
