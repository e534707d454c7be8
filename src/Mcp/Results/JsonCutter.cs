using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace CommandRunner.Mcp;

/// <summary>Shortens JSON to a number of bytes. It stays valid and keeps its shape: texts, arrays and objects lose their ends.</summary>
internal sealed class JsonCutter
{
    /// <summary>Less than this would hold nothing worth reading.</summary>
    public const int LeastRoom = 200;

    private const string Mark = "…";

    /// <summary>Whole items of arrays, and members of objects.</summary>
    public long LostItems { get; private set; }

    public long LostCharacters { get; private set; }

    public static int SizeOf(JsonNode? node) => node is null ? "null".Length : Encoding.UTF8.GetByteCount(JsonText.Of(node, indented: false));

    /// <summary>Small parts get all that they need, and large ones split the rest evenly.</summary>
    public static int[] Share(int[] needs, int room)
    {
        var shares = new int[needs.Length];
        var left = needs.Length;
        foreach (var (index, need) in needs.Index().OrderBy(part => part.Item))
        {
            shares[index] = Math.Min(need, room / left--);
            room -= shares[index];
        }

        return shares;
    }

    /// <summary>A copy that fits, given at least <see cref="LeastRoom"/>.</summary>
    public JsonNode? Cut(JsonNode? node, int room) => node switch
    {
        _ when SizeOf(node) <= room => node?.DeepClone(),
        JsonArray items => CutArray(items, room),
        JsonObject members => CutObject(members, room),
        _ when node!.GetValueKind() == JsonValueKind.String => CutText(node.GetValue<string>(), room),

        // The first digits of a long number would be another number.
        _ => CutText(node.ToJsonString(), room),
    };

    private JsonArray CutArray(JsonArray items, int room)
    {
        JsonArray kept = [];
        room -= "[]".Length;
        foreach (var item in items)
        {
            var size = SizeOf(item);
            if (size > room && (kept.Count > 0 || room < LeastRoom))
            {
                break;
            }

            kept.Add(Cut(item, room));
            room -= size + ",".Length;
        }

        LostItems += items.Count - kept.Count;
        return kept;
    }

    /// <summary>As many members as can each have some room are kept, so that one long text costs a record none of its other fields.</summary>
    private JsonObject CutObject(JsonObject members, int room)
    {
        List<int> needs = [];
        room -= "{}".Length;
        var promised = 0;
        foreach (var (key, value) in members)
        {
            var (label, need) = (SizeOf(key) + ":,".Length, SizeOf(value));
            promised += Math.Min(need, LeastRoom);
            if (promised > room - label)
            {
                break;
            }

            room -= label;
            needs.Add(need);
        }

        JsonObject kept = [];
        foreach (var ((key, value), share) in members.Zip(Share([.. needs], room)))
        {
            kept[key] = Cut(value, share);
        }

        LostItems += members.Count - kept.Count;
        return kept;
    }

    private string CutText(string text, int room)
    {
        // A letter takes from one byte to six, so the length that fits is searched for.
        var (fits, tooLong) = (0, Math.Min(text.Length, room));
        while (tooLong - fits > 1)
        {
            var middle = (fits + tooLong) / 2;
            (fits, tooLong) = SizeOf(text[..middle] + Mark) <= room ? (middle, tooLong) : (fits, middle);
        }

        var length = fits > 0 && char.IsHighSurrogate(text[fits - 1]) ? fits - 1 : fits;
        LostCharacters += text.Length - length;
        return text[..length] + Mark;
    }
}
