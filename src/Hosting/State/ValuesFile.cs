using System.Globalization;
using System.Text;
using System.Text.Json;

namespace CommandRunner.Hosting;

/// <summary>The format of one command's last values, or of one preset.</summary>
internal static class ValuesFile
{
    private const int Version = 1;

    /// <summary>Written by hand, because every run does it and loading System.Text.Json would slow each start.</summary>
    public static byte[] Encode(string command, string? preset, IReadOnlyDictionary<string, string?> values)
    {
        var json = new StringBuilder("{\n  \"version\": ").Append(Version).Append(",\n  \"command\": ");
        Append(json, command).Append(",\n  \"preset\": ");
        Append(json, preset).Append(",\n  \"values\": {");
        var separator = "\n    ";
        foreach (var value in values)
        {
            Append(json.Append(separator), value.Key).Append(": ");
            Append(json, value.Value);
            separator = ",\n    ";
        }

        return Encoding.UTF8.GetBytes(json.Append("\n  }\n}\n").ToString());
    }

    /// <summary>Null if the file is damaged. It may have been edited by hand, so it is read as an --args file is.</summary>
    /// <exception cref="IOException">A later release wrote it.</exception>
    public static (string? Preset, Dictionary<string, string?> Values)? Decode(byte[] bytes, string path)
    {
        try
        {
            using var document = HandWrittenJson.Parse(bytes, path);
            var root = document.RootElement;
            if (root.GetProperty("version").GetInt32() is var version and > Version)
            {
                throw new IOException($"{path} has format version {version}, and this program reads up to {Version}. Use a newer release.");
            }

            var values = new Dictionary<string, string?>(StringComparer.OrdinalIgnoreCase);
            foreach (var value in root.GetProperty("values").EnumerateObject())
            {
                values[value.Name] = value.Value.ValueKind is JsonValueKind.Number or JsonValueKind.True or JsonValueKind.False ? value.Value.GetRawText() : value.Value.GetString();
            }

            return (root.TryGetProperty("preset", out var preset) ? preset.GetString() : null, values);
        }
        catch (Exception error) when (error is JsonException or KeyNotFoundException or InvalidOperationException or FormatException or UsageException)
        {
            return null;
        }
    }

    private static StringBuilder Append(StringBuilder json, string? text)
    {
        if (text is null)
        {
            return json.Append("null");
        }

        json.Append('"');
        foreach (var letter in text)
        {
            _ = letter is '"' or '\\' ? json.Append('\\').Append(letter)
                : letter < ' ' ? json.Append("\\u").Append(((int)letter).ToString("x4", CultureInfo.InvariantCulture))
                : json.Append(letter);
        }

        return json.Append('"');
    }
}
