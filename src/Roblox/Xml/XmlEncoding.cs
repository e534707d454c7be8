using System.Text;
using System.Text.RegularExpressions;

namespace CommandRunner.Roblox;

/// <summary>Studio writes UTF-8. A file that an editor saved in another encoding is read as UTF-8, and written back in its own.</summary>
internal static partial class XmlEncoding
{
    /// <summary>Null for UTF-8. A byte-order mark passes through as a character.</summary>
    public static Encoding? Detect(byte[] bytes, string fileName) => bytes switch
    {
        [0xEF, 0xBB, 0xBF, ..] => null,
        [0xFF, 0xFE, 0, 0, ..] => new UTF32Encoding(bigEndian: false, byteOrderMark: false, throwOnInvalidCharacters: true),
        [0xFF, 0xFE, ..] or [(byte)'<', 0, ..] => new UnicodeEncoding(bigEndian: false, byteOrderMark: false, throwOnInvalidBytes: true),
        [0xFE, 0xFF, ..] or [0, (byte)'<', ..] => new UnicodeEncoding(bigEndian: true, byteOrderMark: false, throwOnInvalidBytes: true),
        _ => Declaration().Match(Encoding.Latin1.GetString(bytes, 0, Math.Min(bytes.Length, 200))) is { Success: true } declared ? Named(declared.Groups[1].Value, fileName) : null,
    };

    public static byte[] ToUtf8(byte[] bytes, Encoding? encoding, string fileName)
    {
        try
        {
            return encoding is null ? bytes : Encoding.Convert(encoding, Encoding.UTF8, bytes);
        }
        catch (DecoderFallbackException error)
        {
            throw new PlaceFormatException($"{fileName}, byte {error.Index}", $"it is not valid {encoding!.WebName}");
        }
    }

    public static byte[] FromUtf8(byte[] bytes, Encoding? encoding) => encoding is null ? bytes : Encoding.Convert(Encoding.UTF8, encoding, bytes);

    /// <summary>Whether text outside ASCII must be written as references, since a code page may lack it.</summary>
    public static bool IsCodePage(Encoding? encoding) => encoding is not (null or UnicodeEncoding or UTF32Encoding);

    private static Encoding? Named(string name, string fileName) => name.ToUpperInvariant() switch
    {
        // A declaration that could be read byte by byte is not in UTF-16, whatever it says.
        "UTF-8" or "UTF8" or "UTF-16" or "US-ASCII" or "ASCII" => null,
        "ISO-8859-1" or "LATIN1" => Encoding.Latin1,
        _ => CodePagesEncodingProvider.Instance.GetEncoding(name, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback)
            ?? throw new PlaceFormatException($"{fileName}, line 1", $"the encoding '{name}' is not known"),
    };

    [GeneratedRegex("""^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.-]+)["']""")]
    private static partial Regex Declaration();
}
