using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Unicode;

namespace CommandRunner.Tool;

/// <summary>The format of a saved command. Its files come back byte for byte: as text where they are UTF-8, and else as Base64.</summary>
internal static class LibraryFile
{
    private const int Version = 1;

    public static byte[] Encode(LibraryEntry entry) => Encoding.UTF8.GetBytes(JsonText.Of(
        new JsonObject
        {
            ["version"] = Version,
            ["name"] = entry.Name,
            ["description"] = entry.Description,
            ["tags"] = new JsonArray([.. entry.Tags.Select(tag => (JsonNode)tag)]),
            ["files"] = new JsonArray([.. entry.Files.Select(file => Utf8.IsValid(file.Bytes)
                ? new JsonObject { ["path"] = file.Path, ["text"] = Encoding.UTF8.GetString(file.Bytes) }
                : new JsonObject { ["path"] = file.Path, ["base64"] = Convert.ToBase64String(file.Bytes) })]),
        },
        indented: true) + "\n");

    /// <summary>It may have been passed around or edited by hand, so it is read as an --args file is, and its paths are checked.</summary>
    /// <exception cref="InvalidDataException">It is damaged, or a later release wrote it.</exception>
    public static LibraryEntry Decode(byte[] bytes, string path)
    {
        try
        {
            using var document = HandWrittenJson.Parse(bytes, path);
            var root = document.RootElement;
            if (root.GetProperty("version").GetInt32() is var version and > Version)
            {
                throw new InvalidDataException($"{path} has format version {version}, and this program reads up to {Version}. Use a newer release.");
            }

            var files = root.GetProperty("files").EnumerateArray().Select(ReadFile).ToArray();
            return files.Length > 0 && files.DistinctBy(file => file.Path).Count() == files.Length
                ? new(Text(root, "name"), Text(root, "description"), [.. root.GetProperty("tags").EnumerateArray().Select(tag => tag.GetString() ?? "")], files)
                : throw new FormatException("It must list at least one file, and each only once.");
        }
        catch (Exception error) when (error is JsonException or KeyNotFoundException or InvalidOperationException or FormatException or UsageException)
        {
            throw new InvalidDataException($"{path} is damaged: {error.Message}", error);
        }
    }

    private static SourceFile ReadFile(JsonElement file) => Text(file, "path") is var path && CommandFolder.IsSourcePath(path)
        ? new(path, file.TryGetProperty("base64", out var encoded) ? encoded.GetBytesFromBase64() : Encoding.UTF8.GetBytes(Text(file, "text")))
        : throw new FormatException($"'{path}' is not a .cs file inside a commands folder.");

    private static string Text(JsonElement owner, string name) =>
        owner.TryGetProperty(name, out var value) && value.GetString() is { } text ? text : throw new FormatException($"\"{name}\" is missing.");
}
