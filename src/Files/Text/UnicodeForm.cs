using System.Runtime.InteropServices;
using System.Text;

namespace CommandRunner.Files;

/// <summary>The Unicode encoding that a file's bytes point to. It throws on bytes that are not valid in it.</summary>
internal readonly record struct UnicodeForm(Encoding Encoding, int MarkLength)
{
    public const int SampleLength = 4096;

    private static readonly UTF8Encoding Utf8 = new(false, true);

    /// <summary>The bytes that a control character takes.</summary>
    public int UnitLength => Encoding switch { UnicodeEncoding => 2, UTF32Encoding => 4, _ => 1 };

    /// <summary>By the byte-order mark; without one, UTF-16 by its zero bytes, or else UTF-8.</summary>
    public static UnicodeForm Of(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xEF, 0xBB, 0xBF, ..] => new(Utf8, 3),
        [0xFF, 0xFE, 0, 0, ..] => new(new UTF32Encoding(false, false, true), 4),
        [0, 0, 0xFE, 0xFF, ..] => new(new UTF32Encoding(true, false, true), 4),
        [0xFF, 0xFE, ..] => new(new UnicodeEncoding(false, false, true), 2),
        [0xFE, 0xFF, ..] => new(new UnicodeEncoding(true, false, true), 2),
        _ when LooksLikeUtf16(bytes, highByte: 1) => new(new UnicodeEncoding(false, false, true), 0),
        _ when LooksLikeUtf16(bytes, highByte: 0) => new(new UnicodeEncoding(true, false, true), 0),
        _ => new(Utf8, 0),
    };

    public bool HasNull(ReadOnlySpan<byte> bytes) => IndexOf('\0', bytes) >= 0;

    /// <summary>Where a control character's bytes start; -1 if it is not there.</summary>
    public int IndexOf(char control, ReadOnlySpan<byte> bytes)
    {
        Span<byte> unit = stackalloc byte[8];
        Encoding.GetBytes([control], unit);
        var index = UnitLength switch
        {
            1 => bytes.IndexOf(unit[0]),
            2 => MemoryMarshal.Cast<byte, ushort>(bytes).IndexOf(MemoryMarshal.Read<ushort>(unit)),
            _ => MemoryMarshal.Cast<byte, uint>(bytes).IndexOf(MemoryMarshal.Read<uint>(unit)),
        };
        return index < 0 ? -1 : index * UnitLength;
    }

    /// <summary>Text in any script has spaces, digits and line breaks, whose high byte is zero, and it has no control codes.</summary>
    private static bool LooksLikeUtf16(ReadOnlySpan<byte> bytes, int highByte)
    {
        var sample = bytes[..(Math.Min(bytes.Length, SampleLength) & ~1)];
        if (!sample.Contains((byte)0))
        {
            return false;
        }

        var (ascii, zeroLow) = (0, 0);
        for (var i = 0; i < sample.Length; i += 2)
        {
            var (high, low) = (sample[i + highByte], sample[i + 1 - highByte]);
            if (high == 0 && low < ' ' && low is not (9 or 10 or 12 or 13 or 26 or 27))
            {
                return false;
            }

            ascii += high == 0 && low < 128 ? 1 : 0;
            zeroLow += low == 0 ? 1 : 0;
        }

        return bytes.Length % 2 == 0 && ascii > 2 * zeroLow && ascii * 20 >= sample.Length / 2;
    }
}
