using System.Buffers.Binary;

namespace CommandRunner.Roblox;

/// <summary>
/// The two columns whose rows depend on one another. A Ref's cell is a plain referent.
/// A Content's is its kind, then a string or a referent.
/// </summary>
internal static class ReferenceColumns
{
    public const int NoContent = 0;
    public const int UriContent = 1;
    public const int ObjectContent = 2;

    public static Cells SplitRefs(ByteReader column, int rows)
    {
        var cells = new Cells();
        foreach (var referent in column.Referents(rows))
        {
            cells.Next.I32(referent);
            cells.EndRow();
        }

        column.End();
        return cells;
    }

    public static ByteWriter JoinRefs(ByteWriter column, Cells cells) =>
        column.Referents([.. Enumerable.Range(0, cells.Count).Select(row => BinaryPrimitives.ReadInt32LittleEndian(cells[row]))]);

    public static Cells SplitContent(ByteReader column, int rows)
    {
        var kinds = column.Integers(rows);
        var uris = new Queue<byte[]>();
        for (var left = column.Count(4); left > 0; left--)
        {
            uris.Enqueue(column.Str().ToArray());
        }

        var objects = new Queue<int>(column.Referents(column.Count(4)));

        // Objects outside the file serve only Studio's clipboard.
        column.Referents(column.Count(4));
        column.End();
        var cells = new Cells();
        foreach (var kind in kinds)
        {
            _ = kind switch
            {
                NoContent => cells.Next.U8(kind),
                UriContent when uris.TryDequeue(out var uri) => cells.Next.U8(kind).Str(uri),
                ObjectContent when objects.TryDequeue(out var referent) => cells.Next.U8(kind).I32(referent),
                _ => throw column.Damaged($"a content of kind {kind} has no value"),
            };
            cells.EndRow();
        }

        return cells;
    }

    public static ByteWriter JoinContent(ByteWriter column, Cells cells)
    {
        var rows = Enumerable.Range(0, cells.Count).ToLookup(row => (int)cells[row][0]);
        column.Integers([.. Enumerable.Range(0, cells.Count).Select(row => (int)cells[row][0])]).I32(rows[UriContent].Count());
        foreach (var row in rows[UriContent])
        {
            column.Bytes(cells[row][1..]);
        }

        int[] objects = [.. rows[ObjectContent].Select(row => BinaryPrimitives.ReadInt32LittleEndian(cells[row][1..]))];
        return column.I32(objects.Length).Referents(objects).I32(0);
    }
}
