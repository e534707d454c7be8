using System.Text;
using System.Text.Json;
using CommandRunner.CompilerServices;
using CommandRunner.Text;

namespace CommandRunner;

/// <summary>What JSON Schema can say of one value, beyond what its schema shows. Values are in their text forms.</summary>
/// <param name="Kind">The JSON type of a value.</param>
/// <param name="Min">The lowest value.</param>
/// <param name="Max">The highest value.</param>
/// <param name="Pattern">What the text of any value of the type matches.</param>
/// <param name="Default">The default, or a list's default items, if they have text and a run would accept them.</param>
internal readonly record struct JsonShape(JsonKind Kind, string? Min, string? Max, string? Pattern, IReadOnlyList<string?>? Default = null);

internal static class JsonSchemaWriter
{
    private const string NotBlank = @"\S";

    public static string Write(CommandSchema command)
    {
        using var stream = new MemoryStream();
        using (var json = new Utf8JsonWriter(stream, new JsonWriterOptions { Indented = true }))
        {
            var inputs = command.Bindings.Where(binding => binding.Schema.IsInput).ToArray();
            json.WriteStartObject();
            json.WriteString("$schema", "https://json-schema.org/draft/2020-12/schema");
            json.WriteString("title", command.Name);
            WriteDescription(json, command.Description);
            json.WriteString("type", "object");
            json.WriteStartObject("properties");
            foreach (var input in inputs)
            {
                WriteArgument(json, input.Schema, input.GetJsonShape());
            }

            json.WriteEndObject();
            if (inputs.Where(input => input.Schema.IsRequired).Select(input => input.Schema.Name).ToArray() is [_, ..] required)
            {
                WriteArray(json, "required", required, JsonKind.String);
            }

            AllowSchemaKey(json);
            json.WriteBoolean("additionalProperties", false);
            json.WriteEndObject();
        }

        return Encoding.UTF8.GetString(stream.ToArray()).ReplaceLineEndings("\n");
    }

    /// <summary>A file of values may name its schema, for an editor's sake. As a property, a form would show it as an argument.</summary>
    private static void AllowSchemaKey(Utf8JsonWriter json)
    {
        json.WriteStartObject("patternProperties");
        json.WriteStartObject(@"^\$schema$");
        json.WriteString("type", "string");
        json.WriteEndObject();
        json.WriteEndObject();
    }

    private static void WriteArgument(Utf8JsonWriter json, ArgumentSchema argument, JsonShape shape)
    {
        json.WriteStartObject(argument.Name);
        WriteMember(json, "title", argument.HasOwnLabel ? argument.Label : null, JsonKind.String);
        WriteDescription(json, argument.Description);
        if (argument.Item is { } item)
        {
            WriteList(json, argument, item, shape);
        }
        else
        {
            WriteLimits(json, argument, shape);
            WriteMember(json, "default", shape.Default?[0], shape.Kind);
        }

        json.WriteEndObject();
    }

    private static void WriteList(Utf8JsonWriter json, ArgumentSchema list, ArgumentSchema item, JsonShape shape)
    {
        WriteType(json, "array", list.IsNullable);
        json.WriteStartObject("items");
        WriteLimits(json, item, shape);
        json.WriteEndObject();
        WriteCount(json, "minItems", list.NeedsValue ? Math.Max(list.MinLength ?? 0, 1) : list.MinLength);
        WriteCount(json, "maxItems", Math.Min(list.MaxLength ?? int.MaxValue, ListText.MostItems));
        if (shape.Default is { } items && items.All(text => text is null || CanWrite(text, shape.Kind)))
        {
            WriteArray(json, "default", items, shape.Kind);
        }
    }

    private static void WriteLimits(Utf8JsonWriter json, ArgumentSchema value, JsonShape shape)
    {
        var type = shape.Kind switch
        {
            JsonKind.Boolean => "boolean",
            JsonKind.Integer => "integer",
            JsonKind.Number => "number",
            _ => "string",
        };
        WriteType(json, type, value.IsNullable);
        if (value.Options is { } options)
        {
            var isClosed = !value.AllowCustom && !value.AllowMultiple;
            WriteArray(json, isClosed ? "enum" : "examples", isClosed && value.IsNullable ? [.. options, null] : [.. options], shape.Kind);
        }

        WriteMember(json, value.IsMinExclusive ? "exclusiveMinimum" : "minimum", shape.Min, shape.Kind);
        WriteMember(json, value.IsMaxExclusive ? "exclusiveMaximum" : "maximum", shape.Max, shape.Kind);
        WriteCount(json, "minLength", value.RefusesBlankText ? Math.Max(value.MinLength ?? 0, 1) : value.MinLength);
        WriteCount(json, "maxLength", value.MaxLength);
        WriteMember(json, "pattern", PatternOf(value) ?? shape.Pattern, JsonKind.String);
    }

    /// <summary>A pattern in JSON Schema may match any part of the text, where the annotation's matches all of it or empty text.</summary>
    private static string? PatternOf(ArgumentSchema value) => (value.Pattern, value.RefusesBlankText) switch
    {
        (null, true) => NotBlank,
        (null, false) => null,
        (var pattern, true) => $@"^(?=\s*{NotBlank})(?:{pattern})$",
        (var pattern, false) => $"^(?:{pattern})?$",
    };

    private static void WriteType(Utf8JsonWriter json, string type, bool isNullable)
    {
        if (isNullable)
        {
            WriteArray(json, "type", [type, "null"], JsonKind.String);
        }
        else
        {
            json.WriteString("type", type);
        }
    }

    private static void WriteCount(Utf8JsonWriter json, string name, int? count)
    {
        if (count is { } number)
        {
            json.WriteNumber(name, number);
        }
    }

    private static void WriteDescription(Utf8JsonWriter json, string description) =>
        WriteMember(json, "description", description.Length > 0 ? description : null, JsonKind.String);

    private static void WriteMember(Utf8JsonWriter json, string name, string? text, JsonKind kind)
    {
        if (text is not null && CanWrite(text, kind))
        {
            json.WritePropertyName(name);
            WriteValue(json, text, kind);
        }
    }

    private static void WriteArray(Utf8JsonWriter json, string name, IReadOnlyList<string?> texts, JsonKind kind)
    {
        json.WriteStartArray(name);
        foreach (var text in texts.Where(text => text is null || CanWrite(text, kind)))
        {
            WriteValue(json, text, kind);
        }

        json.WriteEndArray();
    }

    /// <summary>JSON has no infinities.</summary>
    private static bool CanWrite(string text, JsonKind kind) => kind != JsonKind.Number || text.Any(char.IsAsciiDigit);

    private static void WriteValue(Utf8JsonWriter json, string? text, JsonKind kind)
    {
        if (text is null || kind == JsonKind.String)
        {
            json.WriteStringValue(text);
            return;
        }

        // A raw value would not be indented.
        using var literal = JsonDocument.Parse(text);
        literal.WriteTo(json);
    }
}
