using System.Text;
using System.Text.Json;
using CommandRunner.Encodings;
using CommandRunner.Text;

namespace CommandRunner.Cli;

/// <summary>An argument's value as the user wrote it, and where; null text is the value null.</summary>
internal sealed record GivenText(string? Text, string Origin);

/// <summary>Reads the JSON object of --args as people save it.</summary>
internal sealed class ArgsFile(string name, byte[] utf8, CommandDefinition command)
{
    private const int MostBytes = 4 << 20;

    public static Dictionary<ArgumentSchema, GivenText> Read(string path, Terminal terminal, CommandDefinition command)
    {
        var name = path == "-" ? "standard input" : path;
        var bytes = new byte[MostBytes + 1];
        int length;
        try
        {
            // A pipe has no length to check first.
            using var stream = path == "-" ? terminal.OpenInput() : File.OpenRead(path);
            length = stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            var cause = Directory.Exists(path) ? "it is a folder." : error is FileNotFoundException or DirectoryNotFoundException ? "there is no such file." : error.Message;
            throw new UsageException($"--args {name}: {cause}", error);
        }

        return length <= MostBytes
            ? new ArgsFile(name, ToUtf8(bytes[..length], name), command).Parse()
            : throw new UsageException($"--args {name}: it is larger than the limit of {MostBytes >> 20} MiB.");
    }

    /// <summary>With line feeds for line ends, so that lines can be counted.</summary>
    public static byte[] ToUtf8(byte[] bytes, string name)
    {
        var (encoding, markLength) = UnicodeForm.Of(bytes);
        try
        {
            var text = encoding.GetString(bytes.AsSpan(markLength)).TrimStart('\uFEFF').TrimEnd('\u001A', '\0');
            return Encoding.UTF8.GetBytes(text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n'));
        }
        catch (DecoderFallbackException error)
        {
            // Which code page it is cannot be told, and a wrong guess would put wrong letters into the user's files.
            var line = bytes.AsSpan(0, Math.Clamp(markLength + error.Index, 0, bytes.Length)).Count((byte)'\n') + 1;
            throw new UsageException($"{name}, line {line}: the text is not valid {encoding.WebName.ToUpperInvariant()}. Save the file as UTF-8.", error);
        }
    }

    private static string Key(string word) => KebabCase.Of(word).Replace("-", "", StringComparison.Ordinal);

    private static string? Scalar(ref Utf8JsonReader reader) =>
        reader.TokenType is JsonTokenType.String or JsonTokenType.Null ? reader.GetString() : Encoding.UTF8.GetString(reader.ValueSpan);

    private Dictionary<ArgumentSchema, GivenText> Parse()
    {
        var reader = new Utf8JsonReader(utf8, new JsonReaderOptions { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true });
        Dictionary<ArgumentSchema, GivenText> values = [];
        try
        {
            if (utf8.AsSpan().Trim(" \t\n"u8).IsEmpty || !reader.Read() || reader.TokenType != JsonTokenType.StartObject)
            {
                throw new UsageException($"{Place(reader)}: expected an object of values, such as {{ \"count\": 3 }}.");
            }

            // Reading on to the end finds whatever follows the object.
            while (reader.Read())
            {
                if (reader.TokenType == JsonTokenType.PropertyName)
                {
                    ReadMember(ref reader, values);
                }
            }

            return values;
        }
        catch (JsonException error)
        {
            throw new UsageException($"{name}, line {error.LineNumber + 1}: this is not valid JSON. {error.Message.Split(" LineNumber:")[0]}", error);
        }
        catch (InvalidOperationException error)
        {
            throw new UsageException($"{Place(reader)}: this is not valid text. {error.Message}", error);
        }
    }

    private void ReadMember(ref Utf8JsonReader reader, Dictionary<ArgumentSchema, GivenText> values)
    {
        var key = reader.GetString()!;
        if (key == "$schema")
        {
            reader.Skip();
            return;
        }

        var place = Place(reader);
        var inputs = command.Schema.Arguments.Where(argument => argument.IsInput).ToArray();
        var argument = Array.Find(inputs, input => input.Name.Equals(key, StringComparison.OrdinalIgnoreCase)) ?? Array.Find(inputs, input => Key(input.Name) == Key(key))
            ?? throw new UsageException($"{place}: {command.Name} has no argument named '{key}'.{Spelling.DidYouMean(key, inputs.Select(input => input.Name))}");
        reader.Read();
        if (!values.TryAdd(argument, new(ReadValue(ref reader, argument, place), place)))
        {
            throw new UsageException($"{place}: {argument.Name} is given twice.");
        }
    }

    private static string? ReadValue(ref Utf8JsonReader reader, ArgumentSchema argument, string place)
    {
        if (reader.TokenType == JsonTokenType.StartArray && (argument.AllowMultiple || argument.Kind == ArgumentKind.Color))
        {
            List<string?> items = [];
            while (reader.Read() && reader.TokenType is JsonTokenType.String or JsonTokenType.Number)
            {
                items.Add(Scalar(ref reader));
            }

            if (reader.TokenType == JsonTokenType.EndArray)
            {
                return string.Join(',', items);
            }
        }
        else if (reader.TokenType is not (JsonTokenType.StartArray or JsonTokenType.StartObject))
        {
            return Scalar(ref reader);
        }

        throw new UsageException($"{place}: {argument.Name} must be {argument.Accepts}, not a nested list or object.");
    }

    private string Place(in Utf8JsonReader reader) => $"{name}, line {utf8.AsSpan(0, (int)reader.TokenStartIndex).Count((byte)'\n') + 1}";
}
