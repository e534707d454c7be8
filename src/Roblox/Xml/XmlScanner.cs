using System.Buffers;
using System.Globalization;
using System.Text;

namespace CommandRunner.Roblox;

/// <summary>An element, as positions in the file.</summary>
/// <param name="Tag">Its name.</param>
/// <param name="Start">Its opening bracket.</param>
/// <param name="Inner">The first byte after its start tag.</param>
/// <param name="IsEmpty">Whether the start tag closes itself.</param>
internal readonly record struct XmlTag(string Tag, int Start, int Inner, bool IsEmpty);

/// <summary>
/// Walks the bytes of an XML file. An XML library cannot serve: real files hold references such as &amp;#0;, one for each byte,
/// and scripts whose line ends must not be folded. There are no DTDs, and so no entities but the five built in.
/// </summary>
internal sealed class XmlScanner(byte[] bytes, string fileName, int position = 0)
{
    private const int LongestName = 256;

    private static readonly SearchValues<byte> NameEnd = SearchValues.Create(" \t\r\n/><"u8);

    private HashSet<string>? _names;

    public int Position { get; private set; } = position;

    /// <summary>Where the end tag that was read last starts.</summary>
    public int EndTagStart { get; private set; }

    private static ReadOnlySpan<byte> Space => " \t\r\n"u8;

    private ReadOnlySpan<byte> Rest => bytes.AsSpan(Position);

    public PlaceFormatException Damaged(int at, string cause) => new($"{fileName}, line {bytes.AsSpan(0, at).Count((byte)'\n') + 1}", cause);

    /// <summary>The next element inside this one, or null after its end tag. Text on the way is added to <paramref name="text"/>.</summary>
    public XmlTag? NextChild(XmlTag? parent, ByteWriter? text = null)
    {
        while (parent is not { IsEmpty: true })
        {
            var length = Rest.IndexOf((byte)'<');
            if (length < 0)
            {
                return parent is { } open ? throw Damaged(bytes.Length, $"the file ends early, inside <{open.Tag}>") : null;
            }

            Unescape(Position, length, text);
            Position += length;
            if (Rest.StartsWith("</"u8))
            {
                ReadEndTag(parent);
                break;
            }

            if (!SkipSection(text))
            {
                return ReadStartTag();
            }
        }

        return null;
    }

    /// <summary>Reads past the rest of an element.</summary>
    public void Skip(XmlTag element, int depth = 0)
    {
        while (NextChild(element) is { } child)
        {
            Skip(child, Deeper(depth, child));
        }
    }

    public int Deeper(int depth, XmlTag element) =>
        depth < PlaceFile.DeepestNesting ? depth + 1 : throw Damaged(element.Start, $"elements nest deeper than the limit of {PlaceFile.DeepestNesting}");

    /// <summary>Where an attribute's value lies, inside its quotes.</summary>
    public Range? FindAttribute(XmlTag element, ReadOnlySpan<byte> name)
    {
        var at = element.Start + 1 + element.Tag.Length;
        while (NextAttribute(ref at) is var (key, value))
        {
            if (bytes.AsSpan(key).SequenceEqual(name))
            {
                return value;
            }
        }

        return null;
    }

    public string? Attribute(XmlTag element, ReadOnlySpan<byte> name)
    {
        if (FindAttribute(element, name) is not { } range)
        {
            return null;
        }

        var raw = bytes.AsSpan(range);
        if (!raw.Contains((byte)'&') && raw.Length <= LongestName && Ascii.IsValid(raw))
        {
            return Intern(raw);
        }

        var text = new ByteWriter();
        Unescape(range.Start.Value, raw.Length, text);
        return PropertyValues.TextOf(text.Written);
    }

    private bool SkipSection(ByteWriter? text)
    {
        if (Rest.StartsWith("<![CDATA["u8))
        {
            var data = SkipPast("]]>"u8, 9, "a CDATA section");
            text?.Bytes(data);
        }
        else if (Rest.StartsWith("<!--"u8))
        {
            SkipPast("-->"u8, 4, "a comment");
        }
        else if (Rest.StartsWith("<?"u8))
        {
            SkipPast("?>"u8, 2, "a processing instruction");
        }
        else
        {
            return Rest.StartsWith("<!"u8) ? throw Damaged(Position, "document type and entity declarations are not allowed") : false;
        }

        return true;
    }

    private ReadOnlySpan<byte> SkipPast(ReadOnlySpan<byte> end, int openerSize, string what)
    {
        var inside = Rest[openerSize..];
        var length = inside.IndexOf(end);
        Position += length >= 0 ? openerSize + length + end.Length : throw Damaged(Position, $"the file ends early, inside {what}");
        return inside[..length];
    }

    private XmlTag ReadStartTag()
    {
        var start = Position;
        var length = Rest[1..].IndexOfAny(NameEnd);
        if (length is <= 0 or > LongestName)
        {
            throw Damaged(start, length < 0 ? "the file ends early, inside a tag" : "a tag has no usable name");
        }

        var at = start + 1 + length;
        while (NextAttribute(ref at) is not null)
        {
        }

        var isEmpty = bytes.AsSpan(at).StartsWith("/>"u8);
        Position = isEmpty ? at + 2 : bytes[at] == '>' ? at + 1 : throw Damaged(at, "a tag is not closed");
        return new(Intern(bytes.AsSpan(start + 1, length)), start, Position, isEmpty);
    }

    private (Range Name, Range Value)? NextAttribute(ref int at)
    {
        at += bytes.AsSpan(at).IndexOfAnyExcept(Space) is var gap and >= 0 ? gap : throw Damaged(at, "the file ends early, inside a tag");
        if (bytes[at] is (byte)'>' or (byte)'/')
        {
            return null;
        }

        var rest = bytes.AsSpan(at);
        var open = rest.IndexOfAny("\"'<>"u8);
        var name = open > 0 && rest[open] is (byte)'"' or (byte)'\'' && rest[..open].TrimEnd(Space) is [.. var key, (byte)'='] ? key.TrimEnd(Space) : [];
        var length = name.IsEmpty ? -1 : rest[(open + 1)..].IndexOf(rest[open]);
        if (length < 0)
        {
            throw Damaged(at, open < 0 || !name.IsEmpty ? "the file ends early, inside a tag" : "an attribute has no quoted value");
        }

        var (start, value) = (at, at + open + 1);
        at = value + length + 1;
        return (start..(start + name.Length), value..(value + length));
    }

    private void ReadEndTag(XmlTag? element)
    {
        EndTagStart = Position;
        var name = SkipPast(">"u8, 2, "a tag").TrimEnd(Space);
        if (name.Length > LongestName || Intern(name) != element?.Tag)
        {
            throw Damaged(EndTagStart, element is { } open ? $"<{open.Tag}> is closed by another tag" : "an end tag closes nothing");
        }
    }

    /// <summary>A file has few names, and each of them very often.</summary>
    private string Intern(ReadOnlySpan<byte> name)
    {
        Span<char> letters = stackalloc char[name.Length];
        Encoding.Latin1.GetChars(name, letters);
        var lookup = (_names ??= []).GetAlternateLookup<ReadOnlySpan<char>>();
        if (!lookup.TryGetValue(letters, out var known))
        {
            _names.Add(known = letters.ToString());
        }

        return known;
    }

    private void Unescape(int start, int length, ByteWriter? text)
    {
        var rest = bytes.AsSpan(start, length);
        while (text is not null && rest.IndexOf((byte)'&') is var plain and >= 0)
        {
            text.Bytes(rest[..plain]);
            rest = rest[(plain + 1)..];
            var name = rest[..Math.Max(rest.IndexOf((byte)';'), 0)];
            var code = CodeOf(name) ?? throw Damaged(start + length - rest.Length, "an & starts no known character reference");
            _ = code <= byte.MaxValue ? text.U8(code) : text.Raw(char.ConvertFromUtf32(code));
            rest = rest[(name.Length + 1)..];
        }

        text?.Bytes(rest);
    }

    private static int? CodeOf(ReadOnlySpan<byte> reference) => reference switch
    {
        [(byte)'#', (byte)'x', .. var digits] => int.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var code) && Rune.IsValid(code) ? code : null,
        [(byte)'#', .. var digits] => int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var code) && Rune.IsValid(code) ? code : null,
        _ => Encoding.Latin1.GetString(reference) switch { "lt" => '<', "gt" => '>', "amp" => '&', "quot" => '"', "apos" => '\'', _ => null },
    };
}
