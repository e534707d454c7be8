using System.Buffers;
using System.Collections;
using System.Globalization;
using System.Numerics;
using System.Text;
using System.Text.Unicode;

namespace CommandRunner.Roblox;

/// <summary>The one form that each property type's values have in memory, whichever encoding they came from.</summary>
internal static class PropertyValues
{
    /// <summary>Stored strings are often not text. Those that are UTF-8 are a string, and the others stay bytes.</summary>
    public static object TextOrBytes(ReadOnlySpan<byte> bytes) => Utf8.IsValid(bytes) ? Encoding.UTF8.GetString(bytes) : bytes.ToArray();

    public static byte[] BytesOf(object? value) => value as byte[] ?? Encoding.UTF8.GetBytes((string?)value ?? "");

    public static string TextOf(object? value) => value is byte[] bytes ? TextOf(bytes.AsSpan()) : value as string ?? "";

    /// <summary>For names, which must be text: each byte that is no part of UTF-8 is read as Latin-1.</summary>
    public static string TextOf(ReadOnlySpan<byte> bytes)
    {
        if (Utf8.IsValid(bytes))
        {
            return Encoding.UTF8.GetString(bytes);
        }

        var text = new StringBuilder(bytes.Length);
        while (!bytes.IsEmpty)
        {
            var isValid = Rune.DecodeFromUtf8(bytes, out var letter, out var length) == OperationStatus.Done;
            text.Append((isValid ? letter : new Rune(bytes[0])).ToString());
            bytes = bytes[(isValid ? length : 1)..];
        }

        return text.ToString();
    }

    public static bool AreSame(object? one, object? other) =>
        one is IEnumerable first and not string && other is IEnumerable second and not string ? first.Cast<object>().SequenceEqual(second.Cast<object>()) : Equals(one, other);

    /// <summary>A value that a command gave, in its property's form; false if it does not fit.</summary>
    public static bool Coerce(PropertyType type, object? value, out object? coerced)
    {
        coerced = (type, value) switch
        {
            (PropertyType.String or PropertyType.SharedString or PropertyType.Bytecode, string or byte[]) => TextOrBytes(BytesOf(value)),
            (PropertyType.Content, string or Instance) => value,
            (PropertyType.Content, null) => "",
            (PropertyType.Float32, _) when IsNumber(value) => Convert.ToSingle(value, CultureInfo.InvariantCulture),
            (PropertyType.Float64, _) when IsNumber(value) => Convert.ToDouble(value, CultureInfo.InvariantCulture),
            (PropertyType.Int32, _) => Whole<int>(value),
            (PropertyType.Int64, _) => Whole<long>(value),
            (PropertyType.SecurityCapabilities, _) => Whole<ulong>(value),
            (PropertyType.Enum, Enum named) => Whole<uint>(Convert.ToDecimal(named, CultureInfo.InvariantCulture)),
            (PropertyType.Enum, _) => Whole<uint>(value),
            (PropertyType.BrickColor, int number) => new BrickColor(number),
            (PropertyType.Color3uint8, Color3 color) => Color3.FromRgb(Channel(color.R), Channel(color.G), Channel(color.B)),
            (PropertyType.NumberSequence, IEnumerable<NumberSequenceKeypoint> points) => Array.AsReadOnly(points.ToArray()),
            (PropertyType.ColorSequence, IEnumerable<ColorSequenceKeypoint> points) => Array.AsReadOnly(points.ToArray()),
            (PropertyType.CFrame or PropertyType.QuaternionCFrame or PropertyType.OptionalCFrame, CFrame) => value,
            (PropertyType.Font, Font { Weight: >= 0 and <= ushort.MaxValue, Family: not null, CachedFaceId: not null }) => value,
            (PropertyType.Faces, Faces faces) when (uint)faces <= byte.MaxValue => value,
            (PropertyType.Axes, Axes axes) when (uint)axes <= byte.MaxValue => value,
            (PropertyType.Ref, Instance) or (PropertyType.PhysicalProperties, PhysicalProperties) or (PropertyType.Bool, bool) or (PropertyType.BrickColor, BrickColor)
                or (PropertyType.UDim, UDim) or (PropertyType.UDim2, UDim2) or (PropertyType.Ray, Ray) or (PropertyType.Rect, Rect) or (PropertyType.Color3, Color3)
                or (PropertyType.Vector2, Vector2) or (PropertyType.Vector3, Vector3) or (PropertyType.Vector2int16, Vector2int16) or (PropertyType.Vector3int16, Vector3int16)
                or (PropertyType.NumberRange, NumberRange) or (PropertyType.UniqueId, UniqueId) => value,
            _ => null,
        };
        return coerced is not null || (value is null && type is PropertyType.Ref or PropertyType.OptionalCFrame or PropertyType.PhysicalProperties);
    }

    public static bool IsNumber(object? value) => value is sbyte or byte or short or ushort or int or uint or long or ulong or float or double or decimal;

    public static byte Channel(float fraction) => byte.CreateSaturating(MathF.Round(fraction * 255, MidpointRounding.AwayFromZero));

    private static object? Whole<T>(object? value)
        where T : IBinaryInteger<T> =>
        IsNumber(value) && T.TryParse(((IFormattable)value!).ToString(null, CultureInfo.InvariantCulture), NumberStyles.Float, CultureInfo.InvariantCulture, out var whole) ? whole : null;
}
