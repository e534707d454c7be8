namespace CommandRunner.Roblox;

/// <summary>
/// A column cut into the bytes of each row. Rows are copied, added and dropped in this form, with no decoding,
/// so a NaN's payload or a rotation that was written out in full stays as it is.
/// </summary>
internal sealed class Cells
{
    private readonly List<int> _ends = [];

    /// <summary>The next row is written here, and closed with <see cref="EndRow"/>.</summary>
    public ByteWriter Next { get; } = new();

    public int Count => _ends.Count;

    public ReadOnlySpan<byte> this[int row] => Next.Written[(row == 0 ? 0 : _ends[row - 1]).._ends[row]];

    public void EndRow() => _ends.Add(Next.Written.Length);

    public bool HasSameRows(Cells other) => _ends.SequenceEqual(other._ends) && Next.Written.SequenceEqual(other.Next.Written);
}
