using System.Text;
using System.Text.Json;
using CommandRunner.Text;

namespace CommandRunner.Hosting;

/// <summary>Reads a command's values from a JSON object: an --args file, or an agent's input.</summary>
internal sealed class JsonValues(string? name, byte[] utf8, CommandDefinition command)
{
    public const int MostBytes = 4 << 20;

    /// <param name="utf8">The object.</param>
    /// <param name="command">Whose values it has.</param>
    /// <param name="fileName">Given with the line in each refusal; null for text that is no file.</param>
    public static Dictionary<ArgumentSchema, GivenText> Read(byte[] utf8, CommandDefinition command, string? fileName) =>
        new JsonValues(fileName, utf8, command).Parse();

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
                throw UsageException.At(Place(reader), "expected an object of values, such as { \"count\": 3 }.");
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
            throw UsageException.At(Place(error.LineNumber + 1), $"this is not valid JSON. {error.Message.Split(" LineNumber:")[0]}", error);
        }
        catch (InvalidOperationException error)
        {
            throw UsageException.At(Place(reader), $"this is not valid text. {error.Message}", error);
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
        var argument = Find(key, place);
        reader.Read();
        if (!values.TryAdd(argument, new(ReadValue(ref reader, argument, place), place)))
        {
            throw UsageException.At(place, $"{argument.Name} is given twice.");
        }
    }

    private ArgumentSchema Find(string key, string? place)
    {
        var inputs = command.Schema.Arguments.Where(argument => argument.IsInput).ToArray();
        var found = Array.Find(inputs, input => input.Name.Equals(key, StringComparison.OrdinalIgnoreCase))
            ?? Array.Find(inputs, input => Key(input.Name) == Key(key));
        if (found is not null)
        {
            return found;
        }

        var hint = Spelling.DidYouMean(key, inputs.Select(input => input.Name));
        throw UsageException.At(place, $"{command.Name} has no argument named '{key}'.{hint}");
    }

    private static string? ReadValue(ref Utf8JsonReader reader, ArgumentSchema argument, string? place)
    {
        if (argument.Item is not { } item)
        {
            return ReadSingle(ref reader, argument, argument.Name, place);
        }

        // A file from when the argument took one value still reads.
        if (reader.TokenType != JsonTokenType.StartArray)
        {
            var only = ReadSingle(ref reader, argument, argument.Name, place);
            return only is null ? null : ListText.Join([only]);
        }

        List<string?> items = [];
        while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
        {
            items.Add(ReadSingle(ref reader, item, $"Item {items.Count + 1} of {argument.Name}", place));
        }

        return ListText.Join(items);
    }

    private static string? ReadSingle(ref Utf8JsonReader reader, ArgumentSchema value, string subject, string? place)
    {
        var hasParts = value.AllowMultiple || value.Kind is ArgumentKind.Color or ArgumentKind.Vector;
        if (reader.TokenType == JsonTokenType.StartArray && hasParts)
        {
            List<string?> parts = [];
            while (reader.Read() && reader.TokenType is JsonTokenType.String or JsonTokenType.Number)
            {
                parts.Add(Scalar(ref reader));
            }

            // ["1,5", 2] is two numbers, one of them misspelled, and not three.
            if (value.Kind == ArgumentKind.Vector && parts.Find(part => part!.Contains(',')) is { } misspelled)
            {
                throw UsageException.At(place, $"{subject} has the part '{misspelled}'. Write it with a decimal point.");
            }

            if (reader.TokenType == JsonTokenType.EndArray)
            {
                return string.Join(',', parts);
            }

            if (reader.TokenType is JsonTokenType.Null or JsonTokenType.True or JsonTokenType.False)
            {
                throw UsageException.At(place, $"{subject} must be {value.Accepts}, but part {parts.Count + 1} is {Scalar(ref reader) ?? "null"}.");
            }
        }
        else if (reader.TokenType is not (JsonTokenType.StartArray or JsonTokenType.StartObject))
        {
            return Scalar(ref reader);
        }

        throw UsageException.At(place, $"{subject} must be {value.Accepts}, not a nested list or object.");
    }

    private string? Place(in Utf8JsonReader reader) => Place(utf8.AsSpan(0, (int)reader.TokenStartIndex).Count((byte)'\n') + 1);

    private string? Place(long? line) => name is null ? null : $"{name}, line {line}";
}
