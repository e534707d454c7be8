using System.Text.Json;

namespace CommandRunner.Files;

/// <summary>A workspace's saves, oldest first, and the step that led to this state.</summary>
internal sealed record JournalIndex(IReadOnlyList<JournalEntry> Entries, long LastId, bool LastWasUndo)
{
    private const int Version = 2;

    public static JournalIndex Empty { get; } = new([], 0, false);

    public JournalEntry Last => Entries.First(entry => entry.Id == LastId);

    public long NextId => Entries.Count == 0 ? 1 : Entries[^1].Id + 1;

    /// <summary>Adds a save, and drops the undone ones and those over the limits. The new one always stays.</summary>
    public JournalIndex With(JournalEntry added, int mostEntries, long mostBytes)
    {
        var kept = Entries.Where(entry => !entry.IsUndone).Append(added).ToList();
        while (kept.Count > 1 && (kept.Count > mostEntries || kept.Sum(entry => entry.Size) > mostBytes))
        {
            kept.RemoveAt(0);
        }

        return new(kept, added.Id, LastWasUndo: false);
    }

    public JournalIndex Toggling(JournalEntry moved) =>
        new([.. Entries.Select(entry => entry.Id == moved.Id ? entry with { IsUndone = !entry.IsUndone } : entry)], moved.Id, !moved.IsUndone);

    public byte[] Encode(string workspace)
    {
        var encoded = new MemoryStream();
        using (var json = new Utf8JsonWriter(encoded, new() { Indented = true }))
        {
            json.WriteStartObject();
            json.WriteNumber("version", Version);
            json.WriteString("workspace", workspace);
            json.WriteNumber("lastId", LastId);
            json.WriteBoolean("lastWasUndo", LastWasUndo);
            json.WriteStartArray("saves");
            foreach (var entry in Entries)
            {
                json.WriteStartObject();
                json.WriteNumber("id", entry.Id);
                json.WriteString("name", entry.Name);
                json.WriteString("time", entry.Time);
                json.WriteNumber("files", entry.FileCount);
                json.WriteNumber("size", entry.Size);
                json.WriteBoolean("undone", entry.IsUndone);
                json.WriteEndObject();
            }

            json.WriteEndArray();
            json.WriteEndObject();
        }

        return encoded.ToArray();
    }

    /// <summary>Null if the file is damaged.</summary>
    /// <exception cref="IOException">A later release wrote it.</exception>
    public static JournalIndex? Read(string path)
    {
        try
        {
            using var document = JsonDocument.Parse(File.ReadAllBytes(path));
            var root = document.RootElement;
            if (root.GetProperty("version").GetInt32() is var version and > Version)
            {
                throw new IOException($"The journal {path} has format version {version}, and this program reads up to {Version}. Use a newer release.");
            }

            var index = new JournalIndex(
                [.. root.GetProperty("saves").EnumerateArray().Select(ReadEntry)], root.GetProperty("lastId").GetInt64(), root.GetProperty("lastWasUndo").GetBoolean());
            return index.Entries.Any(entry => entry.Id == index.LastId) ? index : null;
        }
        catch (Exception error) when (error is JsonException or KeyNotFoundException or InvalidOperationException or FormatException)
        {
            return null;
        }
    }

    private static JournalEntry ReadEntry(JsonElement save) => new(
        save.GetProperty("id").GetInt64(),
        save.GetProperty("name").GetString() ?? "",
        save.GetProperty("time").GetDateTimeOffset(),
        save.GetProperty("files").GetInt32(),
        save.GetProperty("size").GetInt64())
    { IsUndone = save.GetProperty("undone").GetBoolean() };
}
