using System.Collections;
using System.Globalization;
using System.Numerics;

namespace CommandRunner.Roblox;

/// <summary>Values as short text for people, the same under every culture.</summary>
internal static class ValueText
{
    private const int LongestText = 60;

    public static string Numbers(params float[] numbers) => string.Join(", ", numbers.Select(number => number.ToString(CultureInfo.InvariantCulture)));

    public static bool IsShownWhole(string text) => text.Length <= LongestText;

    public static string Of(object? value) => value switch
    {
        null => "nil",
        bool flag => flag ? "true" : "false",
        string text => $"\"{(text.Length > LongestText ? $"{text[..LongestText]}..." : text).ReplaceLineEndings("\\n")}\"",
        byte[] bytes => $"{bytes.Length} bytes",
        Instance instance => instance.GetFullName(),
        Vector2 vector => Numbers(vector.X, vector.Y),
        Vector3 vector => Numbers(vector.X, vector.Y, vector.Z),
        UDim length => $"{Numbers(length.Scale)}, {Of(length.Offset)}",
        UDim2 size => $"{{{Of(size.X)}}}, {{{Of(size.Y)}}}",
        Ray ray => $"{{{Of(ray.Origin)}}}, {{{Of(ray.Direction)}}}",
        Rect rect => $"{Of(rect.Min)}, {Of(rect.Max)}",
        NumberRange range => Numbers(range.Min, range.Max),
        PhysicalProperties physics => Numbers(physics.Density, physics.Friction, physics.Elasticity, physics.FrictionWeight, physics.ElasticityWeight, physics.AcousticAbsorption),
        NumberSequenceKeypoint point => Numbers(point.Time, point.Value, point.Envelope),
        ColorSequenceKeypoint point => $"{Numbers(point.Time)}, {point.Value}",
        IEnumerable sequence => string.Join("; ", sequence.Cast<object>().Select(Of)),
        IFormattable formattable => formattable.ToString(null, CultureInfo.InvariantCulture),
        _ => value.ToString() ?? "",
    };
}
