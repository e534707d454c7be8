using System.Text;

namespace CommandRunner.Files;

/// <summary>A file's text, with what it takes to write other text the same way.</summary>
internal sealed class FileText(string text, Encoding encoding, byte[] mark)
{
    public const string CodePageVariable = "COMMANDRUNNER_CODE_PAGE";

    public string Text => text;

    public bool IsBinary => text.Contains('\0');

    /// <summary>What a new file is written as: UTF-8 without a mark.</summary>
    public static FileText New => new("", new UTF8Encoding(false, true), []);

    /// <summary>Windows-1252 is the default because it gives every byte a character of its own, so what is not edited survives in any code page.</summary>
    public static Encoding DefaultLegacyEncoding()
    {
        var chosen = Environment.GetEnvironmentVariable(CodePageVariable)?.Trim() is { Length: > 0 } name ? name : "1252";
        var pages = CodePagesEncodingProvider.Instance;
        return (int.TryParse(chosen, out var number) ? pages.GetEncoding(number) : pages.GetEncoding(chosen))
            ?? (chosen.ToUpperInvariant() is "28591" or "ISO-8859-1" or "LATIN1" ? Encoding.Latin1 : null)
            ?? throw new ArgumentException($"{CodePageVariable} is '{chosen}', which is no legacy code page. Give a number or a name, such as 1251 or shift_jis.");
    }

    /// <summary>Null unless the text encodes back to exactly these bytes.</summary>
    public static FileText? Decode(byte[] bytes, Func<Encoding> legacy)
    {
        var (unicode, markLength) = UnicodeForm.Of(bytes);
        if (TryDecode(bytes.AsSpan(markLength), unicode) is { } text)
        {
            return new(text, unicode, bytes[..markLength]);
        }

        if (unicode is UTF8Encoding && StrayBytes.Decode(bytes.AsSpan(markLength), isMarked: markLength > 0) is { } marred)
        {
            return new(marred, unicode, bytes[..markLength]);
        }

        var codePage = (Encoding)legacy().Clone();
        (codePage.DecoderFallback, codePage.EncoderFallback) = (DecoderFallback.ExceptionFallback, EncoderFallback.ExceptionFallback);
        return markLength == 0 && TryDecode(bytes, codePage) is { } old && legacy().GetBytes(old).AsSpan().SequenceEqual(bytes) ? new(old, codePage, []) : null;
    }

    /// <exception cref="InvalidDataException">The encoding lacks one of the characters.</exception>
    public byte[] Encode(string edited, string path)
    {
        edited = IsBinary ? edited : LineEnds.Conform(edited, text);
        try
        {
            return [.. mark, .. encoding is UTF8Encoding ? StrayBytes.Encode(edited, encoding) : encoding.GetBytes(edited)];
        }
        catch (EncoderFallbackException error)
        {
            var code = error.IsUnknownSurrogate() ? char.ConvertToUtf32(error.CharUnknownHigh, error.CharUnknownLow) : error.CharUnknown;
            throw new InvalidDataException($"{path} is in {encoding.WebName}, which cannot hold the character U+{code:X4}.", error);
        }
    }

    private static string? TryDecode(ReadOnlySpan<byte> bytes, Encoding encoding)
    {
        try
        {
            return encoding.GetString(bytes);
        }
        catch (DecoderFallbackException)
        {
            return null;
        }
    }
}
