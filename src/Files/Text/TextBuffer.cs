using System.Buffers;

namespace CommandRunner.Files;

/// <summary>Encodes text as it is written, the way a file has it, so that the whole of it never exists as a string.</summary>
internal sealed class TextBuffer : IDisposable
{
    private const int PieceLength = 8 << 10;

    private readonly FileText _file;
    private readonly string _path;
    private readonly char[] _piece = ArrayPool<char>.Shared.Rent(PieceLength);
    private int _pieceLength;
    private byte[] _bytes;
    private int _length;

    public TextBuffer(FileText file, string path)
    {
        (_file, _path) = (file, path);

        // The pages of a large array take no memory until they are written, so room to grow costs nothing there.
        const int LargeFile = 1 << 20;
        var room = file.ByteCount < LargeFile ? file.ByteCount + (file.ByteCount / 8) + 64 : Math.Min(3L * file.ByteCount, FileContent.MostBytes);
        _bytes = GC.AllocateUninitializedArray<byte>((int)room);
        Append(file.Mark);
    }

    public void Dispose() => ArrayPool<char>.Shared.Return(_piece);

    public void Write(ReadOnlySpan<char> text)
    {
        while (!text.IsEmpty)
        {
            if (_pieceLength == PieceLength)
            {
                Flush(kept: char.IsHighSurrogate(_piece[PieceLength - 1]) ? 1 : 0);
            }

            var count = Math.Min(text.Length, PieceLength - _pieceLength);
            text[..count].CopyTo(_piece.AsSpan(_pieceLength));
            _pieceLength += count;
            text = text[count..];
        }
    }

    public ReadOnlyMemory<byte> Finish()
    {
        Flush(kept: 0);
        return _bytes.AsMemory(0, _length);
    }

    private void Flush(int kept)
    {
        Append(_file.EncodePiece(_piece.AsSpan(0, _pieceLength - kept), _path, keepsStrays: _file.HasStrays));
        _piece.AsSpan(_pieceLength - kept, kept).CopyTo(_piece);
        _pieceLength = kept;
    }

    private void Append(ReadOnlySpan<byte> bytes)
    {
        var needed = (long)_length + bytes.Length;
        if (needed > _bytes.Length)
        {
            FileContent.RequireFits($"{_path}, once edited,", needed);
            var larger = GC.AllocateUninitializedArray<byte>((int)Math.Min(2 * needed, FileContent.MostBytes));
            _bytes.AsSpan(0, _length).CopyTo(larger);
            _bytes = larger;
        }

        bytes.CopyTo(_bytes.AsSpan(_length));
        _length += bytes.Length;
    }
}
