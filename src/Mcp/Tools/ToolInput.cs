using System.Buffers;
using System.Text.Encodings.Web;
using System.Text.Json;
using CommandRunner.Text;

namespace CommandRunner.Mcp;

/// <summary>A call's arguments. Each is taken once, so that what is left over can be refused: a mistyped _dryRun must not make a real run.</summary>
internal sealed class ToolInput(IDictionary<string, JsonElement>? arguments)
{
    public const string SelectKey = "_select";
    public const string DryRunKey = "_dryRun";

    private readonly Dictionary<string, JsonElement> _left = arguments is null ? [] : new(arguments);
    private readonly List<string> _known = [];

    public bool TakeSwitch(string key) => Take(key) switch
    {
        null or { ValueKind: JsonValueKind.False } => false,
        { ValueKind: JsonValueKind.True } => true,
        { ValueKind: JsonValueKind.String } text when bool.TryParse(text.GetString(), out var isOn) => isOn,
        _ => throw new UsageException($"{key} must be true or false."),
    };

    public int TakeCount(string key) => Take(key) switch
    {
        null => 0,
        { ValueKind: JsonValueKind.Number } number when number.TryGetInt32(out var count) && count >= 0 => count,
        _ => throw new UsageException($"{key} must be a whole number, from 0."),
    };

    /// <summary>One text serves as a list of one.</summary>
    public List<string> TakeTexts(string key)
    {
        JsonElement[] items = Take(key) switch
        {
            null => [],
            { ValueKind: JsonValueKind.Array } list => [.. list.EnumerateArray()],
            { } single => [single],
        };
        return Array.TrueForAll(items, item => item.ValueKind == JsonValueKind.String)
            ? [.. items.Select(item => item.GetString()!)]
            : throw new UsageException($"{key} must be text, or an array of texts.");
    }

    /// <summary>Reads all that is left as a command's values, just as an --args file is read.</summary>
    public Dictionary<ArgumentSchema, GivenText> TakeValues(CommandDefinition command)
    {
        var utf8 = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(utf8, new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
        {
            json.WriteStartObject();
            foreach (var (key, value) in _left)
            {
                json.WritePropertyName(key);
                json.WriteRawValue(value.GetRawText());
            }

            json.WriteEndObject();
        }

        return utf8.WrittenCount <= JsonValues.MostBytes
            ? JsonValues.Read(utf8.WrittenSpan.ToArray(), command, fileName: null)
            : throw new UsageException($"The input is larger than the limit of {JsonValues.MostBytes >> 20} MiB.");
    }

    public void RefuseRest(string tool)
    {
        if (_left.Keys.FirstOrDefault() is { } key)
        {
            throw new UsageException($"{tool} has no argument named '{key}'.{Spelling.DidYouMean(key, _known)}");
        }
    }

    /// <summary>Some clients send null for whatever they leave out.</summary>
    private JsonElement? Take(string key)
    {
        _known.Add(key);
        return _left.Remove(key, out var value) && value.ValueKind != JsonValueKind.Null ? value : null;
    }
}
