using System.Globalization;
using System.Numerics;
using System.Text.Json;

namespace CommandRunner.Roblox;

/// <summary>Reads the table's defaults, which are JSON.</summary>
internal static class DefaultValues
{
    public static object? Parse(PropertyInfo property, string json)
    {
        using var document = JsonDocument.Parse(json);
        var value = document.RootElement;
        return property.Type switch
        {
            PropertyType.Content => value.GetString() ?? "",
            _ when value.ValueKind == JsonValueKind.Null => null,
            _ when property.IsBlob || property.Type == PropertyType.SharedString => PropertyValues.TextOrBytes(value.GetBytesFromBase64()),
            PropertyType.String => value.GetString(),
            PropertyType.Bool => value.GetBoolean(),
            PropertyType.Int32 => value.GetInt32(),
            PropertyType.Int64 => value.GetInt64(),
            PropertyType.Enum => value.GetUInt32(),
            PropertyType.SecurityCapabilities => value.GetUInt64(),
            PropertyType.Float32 => (float)Number(value),
            PropertyType.Float64 => Number(value),
            PropertyType.BrickColor => new BrickColor(value.GetInt32()),
            PropertyType.Faces => (Faces)value.GetInt32(),
            PropertyType.Axes => (Axes)value.GetInt32(),
            PropertyType.UniqueId => default(UniqueId),
            PropertyType.Font => new Font(value[0].GetString()!, value[1].GetInt32(), value[2].GetInt32() != 0, value[3].GetString() ?? ""),
            _ => FromNumbers(property.Type, [.. Flatten(value)]),
        };
    }

    /// <summary>What stands for a value whose default is not known, where a binary column must have one.</summary>
    public static object? Empty(PropertyType type) => type switch
    {
        PropertyType.String or PropertyType.SharedString or PropertyType.Bytecode or PropertyType.Content => "",
        PropertyType.Ref or PropertyType.OptionalCFrame or PropertyType.PhysicalProperties => null,
        PropertyType.Bool => false,
        PropertyType.Int32 or PropertyType.Int64 or PropertyType.Enum or PropertyType.SecurityCapabilities or PropertyType.Float32 or PropertyType.Float64 => 0,
        PropertyType.BrickColor => BrickColor.Default,
        PropertyType.Faces => Faces.None,
        PropertyType.Axes => Axes.None,
        PropertyType.UniqueId => default(UniqueId),
        PropertyType.Font => new Font(""),
        PropertyType.CFrame or PropertyType.QuaternionCFrame => CFrame.Identity,
        PropertyType.NumberSequence => FromNumbers(type, [0, 0, 0, 1, 0, 0]),
        PropertyType.ColorSequence => FromNumbers(type, [0, 0, 0, 0, 0, 1, 0, 0, 0, 0]),
        _ => FromNumbers(type, new float[6]),
    };

    private static double Number(JsonElement value) => value.ToString() switch
    {
        "INF" => double.PositiveInfinity,
        "-INF" => double.NegativeInfinity,
        var text => double.Parse(text, CultureInfo.InvariantCulture),
    };

    private static IEnumerable<float> Flatten(JsonElement value) =>
        value.ValueKind == JsonValueKind.Array ? value.EnumerateArray().SelectMany(Flatten) : [(float)Number(value)];

    private static object FromNumbers(PropertyType type, float[] n) => type switch
    {
        PropertyType.UDim => new UDim(n[0], (int)n[1]),
        PropertyType.UDim2 => new UDim2(new(n[0], (int)n[1]), new(n[2], (int)n[3])),
        PropertyType.Ray => new Ray(new(n[0], n[1], n[2]), new(n[3], n[4], n[5])),
        PropertyType.Color3 => new Color3(n[0], n[1], n[2]),
        PropertyType.Color3uint8 => Color3.FromRgb((int)n[0], (int)n[1], (int)n[2]),
        PropertyType.Vector2 => new Vector2(n[0], n[1]),
        PropertyType.Vector3 => new Vector3(n[0], n[1], n[2]),
        PropertyType.Vector2int16 => new Vector2int16((short)n[0], (short)n[1]),
        PropertyType.Vector3int16 => new Vector3int16((short)n[0], (short)n[1], (short)n[2]),
        PropertyType.CFrame or PropertyType.OptionalCFrame => CFrame.FromComponents(n),
        PropertyType.NumberRange => new NumberRange(n[0], n[1]),
        PropertyType.Rect => new Rect(new(n[0], n[1]), new(n[2], n[3])),
        PropertyType.PhysicalProperties => new PhysicalProperties(n[0], n[1], n[2], n[3], n[4], n.Length > 5 ? n[5] : 1),
        PropertyType.NumberSequence => Array.AsReadOnly([.. n.Chunk(3).Select(point => new NumberSequenceKeypoint(point[0], point[1], point[2]))]),
        PropertyType.ColorSequence => Array.AsReadOnly([.. n.Chunk(5).Select(point => new ColorSequenceKeypoint(point[0], new(point[1], point[2], point[3])))]),
        _ => throw new InvalidDataException($"The table of classes has a default of type {type}, which cannot be read."),
    };
}
