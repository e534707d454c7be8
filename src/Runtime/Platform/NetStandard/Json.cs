using System.Globalization;

// As much of System.Text.Json as a schema needs, with the same output. The real one brings seven assemblies, in versions that a host such as Revit has pinned.
namespace System.Text.Json;

internal struct JsonWriterOptions
{
    public bool Indented { get; set; }
}

internal sealed class JsonDocument(string literal) : IDisposable
{
    public static JsonDocument Parse(string literal) => new(literal);

    public void WriteTo(Utf8JsonWriter json) => json.WriteLiteral(literal);

    public void Dispose()
    {
    }
}

internal sealed class Utf8JsonWriter(Stream stream, JsonWriterOptions options) : IDisposable
{
    private const string ShortEscapes = "\\\b\t\n\f\r";
    private const string ShortEscapeLetters = @"\btnfr";
    private const string UnsafeInHtml = "\"&'+<>`";

    private readonly StringBuilder _text = new();
    private int _depth;
    private bool _isFirst = true;
    private bool _hasName = true;

    public void WriteStartObject() => Open('{');

    public void WriteStartObject(string name) => Named(name).Open('{');

    public void WriteStartArray(string name) => Named(name).Open('[');

    public void WriteEndObject() => Close('}');

    public void WriteEndArray() => Close(']');

    public void WriteString(string name, string value) => Named(name).WriteStringValue(value);

    public void WriteBoolean(string name, bool value) => Named(name).WriteLiteral(value ? "true" : "false");

    public void WriteNumber(string name, int value) => Named(name).WriteLiteral(value.ToString(CultureInfo.InvariantCulture));

    public void WriteStringValue(string? value) => WriteLiteral(value is null ? "null" : Quote(value));

    public void WritePropertyName(string name)
    {
        WriteLiteral(Quote(name) + (options.Indented ? ": " : ":"));
        _hasName = true;
    }

    public void WriteLiteral(string literal)
    {
        if (!_hasName)
        {
            _text.Append(_isFirst ? "" : ",");
            StartLine();
        }

        _text.Append(literal);
        _isFirst = _hasName = false;
    }

    public void Dispose()
    {
        var bytes = Encoding.UTF8.GetBytes(_text.ToString());
        stream.Write(bytes, 0, bytes.Length);
    }

    private static string Quote(string text) => $"\"{string.Concat(Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text)).Select(Escape))}\"";

    private static string Escape(char letter)
    {
        if (ShortEscapes.IndexOf(letter) is var index and >= 0)
        {
            return $"\\{ShortEscapeLetters[index]}";
        }

        return letter is < ' ' or > '~' || UnsafeInHtml.IndexOf(letter) >= 0 ? $"\\u{(int)letter:X4}" : letter.ToString();
    }

    private Utf8JsonWriter Named(string name)
    {
        WritePropertyName(name);
        return this;
    }

    private void Open(char bracket)
    {
        WriteLiteral(bracket.ToString());
        _depth++;
        _isFirst = true;
    }

    private void Close(char bracket)
    {
        _depth--;
        if (!_isFirst)
        {
            StartLine();
        }

        _text.Append(bracket);
        _isFirst = false;
    }

    private void StartLine()
    {
        if (options.Indented)
        {
            _text.Append('\n').Append(' ', _depth * 2);
        }
    }
}
