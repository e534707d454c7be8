using System.Buffers;
using System.Text;

namespace CommandRunner.Files;

/// <summary>UTF-8 with a few bytes that are not. Each of those is read as a lone surrogate, U+DC00 plus the byte, and is written back as it was.</summary>
internal static class StrayBytes
{
    private const int Offset = 0xDC00;

    /// <summary>False if the bytes are more likely a legacy code page, having no more whole sequences than strays.</summary>
    public static bool AreFew(ReadOnlySpan<byte> bytes)
    {
        var evidence = 0;
        while (bytes.IndexOfAnyExceptInRange((byte)0, (byte)0x7F) is var next and >= 0)
        {
            var isWhole = Rune.DecodeFromUtf8(bytes[next..], out _, out var length) == OperationStatus.Done;
            evidence += isWhole ? 1 : -1;
            bytes = bytes[(next + (isWhole ? length : 1))..];
        }

        return evidence > 0;
    }

    public static bool MayBeIn(ReadOnlySpan<char> text) => text.ContainsAnyInRange((char)(Offset + 0x80), (char)(Offset + 0xFF));

    public static string Decode(ReadOnlySpan<byte> bytes) => string.Create(Decode(bytes, []), bytes, static (text, source) => Decode(source, text));

    public static byte[] Encode(ReadOnlySpan<char> text, Encoding utf8)
    {
        var bytes = new ArrayBufferWriter<byte>();
        var start = 0;
        for (var i = 0; i < text.Length; i++)
        {
            if (text[i] - Offset is >= 0x80 and <= 0xFF && (i == 0 || !char.IsHighSurrogate(text[i - 1])))
            {
                utf8.GetBytes(text[start..i], bytes);
                bytes.Write([(byte)(text[i] - Offset)]);
                start = i + 1;
            }
        }

        utf8.GetBytes(text[start..], bytes);
        return bytes.WrittenSpan.ToArray();
    }

    /// <summary>Returns the text's length, and writes it unless there is no room at all.</summary>
    private static int Decode(ReadOnlySpan<byte> bytes, Span<char> text)
    {
        Span<char> letters = stackalloc char[2];
        var count = 0;
        while (!bytes.IsEmpty)
        {
            var isWhole = Rune.DecodeFromUtf8(bytes, out var rune, out var length) == OperationStatus.Done;
            letters[0] = (char)(Offset + bytes[0]);
            var decoded = letters[..(isWhole ? rune.EncodeToUtf16(letters) : 1)];
            if (!text.IsEmpty)
            {
                decoded.CopyTo(text[count..]);
            }

            count += decoded.Length;
            bytes = bytes[(isWhole ? length : 1)..];
        }

        return count;
    }
}
