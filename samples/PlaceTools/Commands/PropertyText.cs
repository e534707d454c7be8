using System.Globalization;
using System.Numerics;
using CommandRunner;
using CommandRunner.Roblox;

namespace PlaceTools;

/// <summary>Reads text as a value of the type that a property has now.</summary>
internal static class PropertyText
{
    /// <exception cref="FormatException">The text is no value of that type.</exception>
    public static object? Parse(string text, object? current, Place place) => current switch
    {
        string or byte[] => text,
        bool => bool.TryParse(text, out var flag) ? flag : throw new FormatException($"'{text}' is neither true nor false."),
        int or long or ulong => long.Parse(text, NumberStyles.Integer, CultureInfo.InvariantCulture),
        float or double => double.Parse(text, NumberStyles.Float, CultureInfo.InvariantCulture),
        uint or Material or BrickColor => int.TryParse(text, CultureInfo.InvariantCulture, out var number) ? number : text,
        Color3 => Color3.Parse(text),
        Faces => Enum.Parse<Faces>(text, ignoreCase: true),
        Axes => Enum.Parse<Axes>(text, ignoreCase: true),
        Font font => font with { Family = text, CachedFaceId = "" },
        IReadOnlyList<ColorSequenceKeypoint> => Gradient(text),
        Instance or PhysicalProperties or null when text == "nil" => null,
        Instance or null when place.Find(text) is { } target => target,
        Instance => throw new FormatException($"There is no instance at '{text}'."),
        _ => FromNumbers(text, current),
    };

    private static object FromNumbers(string text, object? current) => (current, NumbersIn(text)) switch
    {
        (Vector2, [var x, var y]) => new Vector2(x, y),
        (Vector3, [var x, var y, var z]) => new Vector3(x, y, z),
        (CFrame frame, [var x, var y, var z]) => frame with { Position = new(x, y, z) },
        (UDim, [var scale, var offset]) => new UDim(scale, (int)offset),
        (UDim2, [var xScale, var xOffset, var yScale, var yOffset]) => new UDim2(new(xScale, (int)xOffset), new(yScale, (int)yOffset)),
        (Rect, [var left, var top, var right, var bottom]) => new Rect(new(left, top), new(right, bottom)),
        (NumberRange, { Length: 1 or 2 } ends) => new NumberRange(ends[0], ends[^1]),
        (IReadOnlyList<NumberSequenceKeypoint>, { Length: 1 or 2 } ends) => new NumberSequenceKeypoint[] { new(0, ends[0]), new(1, ends[^1]) },
        (PhysicalProperties or null, [var density, var friction, var elasticity]) => new PhysicalProperties(density, friction, elasticity, 1, 1),
        (null, _) => throw new FormatException($"There is no instance at '{text}'."),
        _ => throw new FormatException($"'{text}' is not a {current.GetType().Name}. Write its numbers with commas between them."),
    };

    /// <summary>None, unless every part is a number.</summary>
    private static float[] NumbersIn(string text)
    {
        var parts = text.Split(',');
        var numbers = new float[parts.Length];
        for (var i = 0; i < parts.Length; i++)
        {
            if (!float.TryParse(parts[i], NumberStyles.Float, CultureInfo.InvariantCulture, out numbers[i]))
            {
                return [];
            }
        }

        return numbers;
    }

    /// <summary>One colour, or several with semicolons between them, evenly spread.</summary>
    private static ColorSequenceKeypoint[] Gradient(string text)
    {
        var colors = text.Split(';', StringSplitOptions.TrimEntries).Select(Color3.Parse).ToList();
        if (colors.Count == 1)
        {
            colors.Add(colors[0]);
        }

        return [.. colors.Select((color, index) => new ColorSequenceKeypoint((float)index / (colors.Count - 1), color))];
    }
}
