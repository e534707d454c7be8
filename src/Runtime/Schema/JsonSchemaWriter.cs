using System.Text;
using System.Text.Json;
using CommandRunner.CompilerServices;

namespace CommandRunner;

/// <summary>What JSON Schema can say of one argument. Values are in their text forms.</summary>
/// <param name="Kind">The JSON type of a value.</param>
/// <param name="Min">The lowest value.</param>
/// <param name="Max">The highest value.</param>
/// <param name="Default">The default, if it has text and a run would accept it.</param>
internal readonly record struct JsonShape(JsonKind Kind, string? Min, string? Max, string? Default);

internal static class JsonSchemaWriter
{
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

            json.WriteBoolean("additionalProperties", false);
            json.WriteEndObject();
        }

        return Encoding.UTF8.GetString(stream.ToArray()).ReplaceLineEndings("\n");
    }

    private static void WriteArgument(Utf8JsonWriter json, ArgumentSchema argument, JsonShape shape)
    {
        json.WriteStartObject(argument.Name);
        WriteDescription(json, argument.Description);
        var type = shape.Kind switch
        {
            JsonKind.Boolean => "boolean",
            JsonKind.Integer => "integer",
            JsonKind.Number => "number",
            _ => "string",
        };
        if (argument.IsNullable)
        {
            WriteArray(json, "type", [type, "null"], JsonKind.String);
        }
        else
        {
            json.WriteString("type", type);
        }

        if (argument.Options is { } options)
        {
            var isClosed = !argument.AllowCustom && !argument.AllowMultiple;
            WriteArray(json, isClosed ? "enum" : "examples", isClosed && argument.IsNullable ? [.. options, null] : [.. options], shape.Kind);
        }

        WriteMember(json, "minimum", shape.Min, shape.Kind);
        WriteMember(json, "maximum", shape.Max, shape.Kind);
        WriteMember(json, "default", shape.Default, shape.Kind);
        json.WriteEndObject();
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

    private static void WriteArray(Utf8JsonWriter json, string name, string?[] texts, JsonKind kind)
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
