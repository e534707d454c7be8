using System.Globalization;
using System.Numerics;

namespace CommandRunner.Roblox;

/// <summary>
/// Text for a picked value, so that it is there after a restart. Vectors and frames are spelled as in a script, so that they can be typed;
/// anything else is "=" and its bytes as an attribute, in Base64.
/// </summary>
internal static class ValueReferences
{
    public static string? Write(object value) => value switch
    {
        Vector2 or Vector3 or CFrame => $"{value.GetType().Name}.new({ValueText.Of(value)})",
        _ => AttributeValues.Write(value, old: value) is { } bytes ? $"={Convert.ToBase64String(bytes)}" : null,
    };

    public static object? Read(string text)
    {
        if (text.StartsWith('='))
        {
            return ReadBytes(text[1..]);
        }

        if (text.Trim().Split(".new(", 2) is not [var type, [.. var inside, ')']])
        {
            return null;
        }

        var numbers = inside.Split(',').Select(word => float.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : (float?)null).ToArray();
        return numbers.Contains(null) ? null : (type, Array.ConvertAll(numbers, number => number!.Value)) switch
        {
            (nameof(Vector2), [var x, var y]) => new Vector2(x, y),
            (nameof(Vector3), [var x, var y, var z]) => new Vector3(x, y, z),
            (nameof(CFrame), [var x, var y, var z]) => new CFrame(x, y, z),
            (nameof(CFrame), { Length: 12 } components) => CFrame.FromComponents(components),
            _ => null,
        };
    }

    private static object? ReadBytes(string base64)
    {
        try
        {
            var reader = new ByteReader(Convert.FromBase64String(base64), "A saved value");
            return AttributeValues.Read(reader.U8(), ref reader);
        }
        catch (Exception error) when (error is FormatException or PlaceFormatException)
        {
            return null;
        }
    }
}
