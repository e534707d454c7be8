using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using CommandRunner.Files;

namespace CommandRunner.Hosting;

/// <summary>The tags that the user has added, by command. Those of a command that is gone are kept, as it may come back.</summary>
internal sealed class TagFile(string folder, Action<string> warn)
{
    private const int Version = 1;

    private readonly string _path = Path.Join(folder, "tags.json");

    /// <summary>A file that cannot be read is warned of, and gives no tags.</summary>
    public Dictionary<string, string[]> Read()
    {
        try
        {
            return File.Exists(_path) ? Locked(Load) : [];
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            warn($"The added tags could not be read: {error.Message}");
            return [];
        }
    }

    /// <summary>Reads the file again first, since another panel may have changed it. Returns all the tags.</summary>
    public Dictionary<string, string[]> Update(string command, Func<string[], string[]> change) => Locked(() =>
    {
        var tags = Load();
        if ((tags[command] = change(tags.GetValueOrDefault(command, []))).Length == 0)
        {
            tags.Remove(command);
        }

        AtomicFile.Write(_path, Encode(tags));
        return tags;
    });

    private static byte[] Encode(Dictionary<string, string[]> tags)
    {
        var commands = new JsonObject();
        foreach (var (command, added) in tags)
        {
            commands[command] = new JsonArray([.. added.Select(tag => (JsonNode)tag)]);
        }

        var file = new JsonObject { ["version"] = Version, ["tags"] = commands };
        return Encoding.UTF8.GetBytes(file.ToJsonString(new() { WriteIndented = true }));
    }

    private Dictionary<string, string[]> Locked(Func<Dictionary<string, string[]>> use)
    {
        StateFolder.CreatePrivate(folder);
        using var held = FileLock.Take(Path.Join(folder, "lock"));
        return use();
    }

    private Dictionary<string, string[]> Load()
    {
        var tags = new Dictionary<string, string[]>(StringComparer.OrdinalIgnoreCase);
        try
        {
            return File.Exists(_path) ? Decode(tags) : tags;
        }
        catch (Exception error) when (error is JsonException or KeyNotFoundException or InvalidOperationException or FormatException or UsageException)
        {
            warn($"The tags in {_path} are damaged. The file was set aside as {Path.GetFileName(StateFolder.SetAside(_path))}.");
            tags.Clear();
            return tags;
        }
    }

    private Dictionary<string, string[]> Decode(Dictionary<string, string[]> tags)
    {
        using var document = HandWrittenJson.Parse(File.ReadAllBytes(_path), _path);
        if (document.RootElement.GetProperty("version").GetInt32() is var version and > Version)
        {
            throw new IOException($"{_path} has format version {version}, and this program reads up to {Version}. Use a newer release.");
        }

        foreach (var command in document.RootElement.GetProperty("tags").EnumerateObject())
        {
            tags[command.Name] = [.. tags.GetValueOrDefault(command.Name, []), .. command.Value.EnumerateArray().Select(tag => tag.GetString() ?? throw new FormatException())];
        }

        return tags;
    }
}
