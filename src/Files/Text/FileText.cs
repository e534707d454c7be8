using System.Text;
using System.Text.Unicode;

namespace CommandRunner.Files;

/// <summary>A file's text, with what it takes to write other text the same way. It is decoded only when asked for.</summary>
internal sealed class FileText(ReadOnlyMemory<byte> bytes, UnicodeForm form)
{
    public const string CodePageVariable = "COMMANDRUNNER_CODE_PAGE";

    private const int PieceLength = 16 << 10;

    /// <summary>What a new file is written as: UTF-8 without a mark.</summary>
    public static FileText New => new(default, UnicodeForm.Of([]));

    public string Text => field ??= Decode(Body.Span);

    public bool IsBinary => Has('\0');

    public int ByteCount => bytes.Length;

    public ReadOnlySpan<byte> Mark => bytes.Span[..form.MarkLength];

    /// <summary>Whether it is UTF-8 with some bytes that are not.</summary>
    public bool HasStrays { get; private init; }

    private ReadOnlyMemory<byte> Body => bytes[form.MarkLength..];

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
    public static FileText? Decode(ReadOnlyMemory<byte> bytes, Func<Encoding> legacy)
    {
        var unicode = UnicodeForm.Of(bytes.Span);
        var body = bytes.Span[unicode.MarkLength..];
        if (unicode.Encoding is not UTF8Encoding)
        {
            return IsValid(body, unicode.Encoding) ? new(bytes, unicode) : null;
        }

        if (Utf8.IsValid(body))
        {
            return new(bytes, unicode);
        }

        if (unicode.MarkLength > 0 || StrayBytes.AreFew(body))
        {
            return new(bytes, unicode) { HasStrays = true };
        }

        var codePage = (Encoding)legacy().Clone();
        (codePage.DecoderFallback, codePage.EncoderFallback) = (DecoderFallback.ExceptionFallback, EncoderFallback.ExceptionFallback);
        var text = new FileText(bytes, new(codePage, MarkLength: 0));
        return IsValid(body, codePage) && text.EncodesBack(legacy()) ? text : null;
    }

    /// <summary>Whether it has a control character.</summary>
    public bool Has(char control) => form.IndexOf(control, Body.Span) >= 0;

    /// <summary>The text in pieces of whole lines.</summary>
    public IEnumerable<string> Pieces() => BytePieces().Select(piece => Decode(piece.Span));

    /// <exception cref="InvalidDataException">The encoding lacks one of the characters.</exception>
    public byte[] Encode(string edited, string path)
    {
        var conformed = IsBinary ? edited : LineEnds.Conform(edited, this);
        var encoded = EncodePiece(conformed, path, keepsStrays: true);
        return Mark.IsEmpty ? encoded : [.. Mark, .. encoded];
    }

    /// <exception cref="InvalidDataException">The encoding lacks one of the characters.</exception>
    public byte[] EncodePiece(ReadOnlySpan<char> text, string path, bool keepsStrays)
    {
        var encoding = form.Encoding;
        try
        {
            if (keepsStrays && encoding is UTF8Encoding && StrayBytes.MayBeIn(text))
            {
                return StrayBytes.Encode(text, encoding);
            }

            var encoded = GC.AllocateUninitializedArray<byte>(encoding.GetByteCount(text));
            encoding.GetBytes(text, encoded);
            return encoded;
        }
        catch (EncoderFallbackException error) when (char.IsSurrogate(error.CharUnknown))
        {
            var half = $"U+{(int)error.CharUnknown:X4}";
            throw new InvalidDataException($"{path} would hold half of a character ({half}). To a pattern, an emoji is two characters.", error);
        }
        catch (EncoderFallbackException error)
        {
            var code = error.IsUnknownSurrogate() ? char.ConvertToUtf32(error.CharUnknownHigh, error.CharUnknownLow) : error.CharUnknown;
            throw new InvalidDataException($"{path} is in {encoding.WebName}, which cannot hold the character U+{code:X4}.", error);
        }
    }

    private static bool IsValid(ReadOnlySpan<byte> bytes, Encoding encoding)
    {
        try
        {
            _ = encoding.GetCharCount(bytes);
            return true;
        }
        catch (DecoderFallbackException)
        {
            return false;
        }
    }

    private string Decode(ReadOnlySpan<byte> piece) => HasStrays ? StrayBytes.Decode(piece) : form.Encoding.GetString(piece);

    private bool EncodesBack(Encoding encoding) => BytePieces().All(piece => piece.Span.SequenceEqual(encoding.GetBytes(Decode(piece.Span))));

    private IEnumerable<ReadOnlyMemory<byte>> BytePieces()
    {
        var rest = Body;
        while (!rest.IsEmpty)
        {
            var feed = rest.Length > PieceLength ? form.IndexOf('\n', rest.Span[PieceLength..]) : -1;
            var length = feed < 0 ? rest.Length : PieceLength + feed + form.UnitLength;
            yield return rest[..length];
            rest = rest[length..];
        }
    }
}
