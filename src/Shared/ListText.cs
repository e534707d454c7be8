using System.Globalization;
using System.Text;

namespace CommandRunner.Text;

/// <summary>
/// A list's text form: a JSON array of its items' text forms. A JSON library would replace half a surrogate pair,
/// which a file's name may hold, and loading one takes a good part of a short run.
/// </summary>
internal sealed class ListText
{
    /// <summary>The most items that any list may have.</summary>
    public const int MostItems = 10_000;

    private const string Escapes = "\"\\/bfnrt";
    private const string Escaped = "\"\\/\b\f\n\r\t";

    private readonly string _text;
    private int _at;

    private ListText(string text) => _text = text;

    public static string Join(IEnumerable<string?> items) => $"[{string.Join(",", items.Select(Quote))}]";

    /// <summary>The items, or null if the text is no flat JSON array. It stops at the first item past the limit.</summary>
    public static List<string?>? Split(string text) => new ListText(text).ReadArray();

    /// <summary>For saved text, which may be from when the argument took one value. Among strings, <c>[1]</c> is such a value: a pattern, say.</summary>
    public static List<string?> SplitSaved(string text, bool holdsStrings)
    {
        var items = Split(text);
        var isList = items is not null && (!holdsStrings || text.Contains('"') || items.TrueForAll(item => item is null));
        return isList ? items! : text.Length == 0 ? [] : [text];
    }

    private static string Quote(string? item)
    {
        if (item is null)
        {
            return "null";
        }

        var quoted = new StringBuilder("\"");
        for (var i = 0; i < item.Length; i++)
        {
            if (char.IsSurrogatePair(item, i))
            {
                quoted.Append(item, i++, 2);
            }
            else if (item[i] != '/' && Escaped.IndexOf(item[i]) is var escape and >= 0)
            {
                quoted.Append('\\').Append(Escapes[escape]);
            }
            else if (char.IsControl(item[i]) || char.IsSurrogate(item[i]))
            {
                quoted.Append("\\u").Append(((int)item[i]).ToString("x4", CultureInfo.InvariantCulture));
            }
            else
            {
                quoted.Append(item[i]);
            }
        }

        return quoted.Append('"').ToString();
    }

    private List<string?>? ReadArray()
    {
        if (!Skip('['))
        {
            return null;
        }

        var items = new List<string?>();
        while (!Skip(']'))
        {
            if ((items.Count > 0 && !Skip(',')) || !TryReadItem(out var item))
            {
                return null;
            }

            items.Add(item);
            if (items.Count > MostItems)
            {
                return items;
            }
        }

        SkipSpace();
        return _at == _text.Length ? items : null;
    }

    private bool TryReadItem(out string? item)
    {
        if (Skip('"'))
        {
            item = ReadString();
            return item is not null;
        }

        var start = _at;
        while (_at < _text.Length && (char.IsLetterOrDigit(_text[_at]) || _text[_at] is '+' or '-' or '.'))
        {
            _at++;
        }

        var word = _text.Substring(start, _at - start);
        item = word == "null" ? null : word;
        return word is "null" or "true" or "false"
            || (word.Any(char.IsDigit) && double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out _));
    }

    private string? ReadString()
    {
        var text = new StringBuilder();
        while (_at < _text.Length)
        {
            var letter = _text[_at++];
            if (letter == '"')
            {
                return text.ToString();
            }

            if ((letter == '\\' ? ReadEscape() : letter) is not { } meant)
            {
                return null;
            }

            text.Append(meant);
        }

        return null;
    }

    private char? ReadEscape()
    {
        var kind = _at < _text.Length ? _text[_at++] : '\0';
        if (kind != 'u')
        {
            return Escapes.IndexOf(kind) is var escape and >= 0 ? Escaped[escape] : null;
        }

        var digits = _text.Substring(_at, Math.Min(4, _text.Length - _at));
        _at += digits.Length;
        return ushort.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var code) ? (char)code : null;
    }

    private bool Skip(char mark)
    {
        SkipSpace();
        var isThere = _at < _text.Length && _text[_at] == mark;
        _at += isThere ? 1 : 0;
        return isThere;
    }

    private void SkipSpace()
    {
        while (_at < _text.Length && char.IsWhiteSpace(_text[_at]))
        {
            _at++;
        }
    }
}
