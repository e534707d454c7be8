using System.Buffers;
using System.Text;

namespace CommandRunner.Files;

/// <summary>UTF-8 with a few bytes that are not. Each of those is read as a lone surrogate, U+DC00 plus the byte, and is written back as it was.</summary>
internal static class StrayBytes
{
    private const int Offset = 0xDC00;

    /// <summary>Null if the bytes are more likely a legacy code page: unmarked, and with no more whole sequences than strays.</summary>
    public static string? Decode(ReadOnlySpan<byte> bytes, bool isMarked)
    {
        var text = new StringBuilder(bytes.Length);
        Span<char> letters = stackalloc char[2];
        var evidence = 0;
        while (!bytes.IsEmpty)
        {
            var isWhole = Rune.DecodeFromUtf8(bytes, out var rune, out var length) == OperationStatus.Done;
            _ = isWhole ? text.Append(letters[..rune.EncodeToUtf16(letters)]) : text.Append((char)(Offset + bytes[0]));
            evidence += !isWhole ? -1 : length > 1 ? 1 : 0;
            bytes = bytes[(isWhole ? length : 1)..];
        }

        return isMarked || evidence > 0 ? text.ToString() : null;
    }

    public static byte[] Encode(string text, Encoding utf8)
    {
        var bytes = new ArrayBufferWriter<byte>();
        var start = 0;
        for (var i = 0; i < text.Length; i++)
        {
            if (text[i] - Offset is >= 0x80 and <= 0xFF && (i == 0 || !char.IsHighSurrogate(text[i - 1])))
            {
                utf8.GetBytes(text.AsSpan(start..i), bytes);
                bytes.Write([(byte)(text[i] - Offset)]);
                start = i + 1;
            }
        }

        utf8.GetBytes(text.AsSpan(start), bytes);
        return bytes.WrittenSpan.ToArray();
    }
}
