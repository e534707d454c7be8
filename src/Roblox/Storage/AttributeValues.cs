using System.Globalization;
using System.Numerics;

namespace CommandRunner.Roblox;

/// <summary>One attribute's type id and value. Neither the ids nor the layouts are those of property columns.</summary>
internal static class AttributeValues
{
    /// <summary>Null for a type that is not known.</summary>
    public static object? Read(byte type, ref ByteReader reader)
    {
        switch (type)
        {
            case 0x14:
                var position = reader.Vector3();
                return Rotations.Read(ref reader) with { Position = position };
            case 0x17:
                var numbers = new NumberSequenceKeypoint[reader.Count(12)];
                for (var i = 0; i < numbers.Length; i++)
                {
                    numbers[i] = new(Envelope: reader.F32(), Time: reader.F32(), Value: reader.F32());
                }

                return Array.AsReadOnly(numbers);
            case 0x19:
                var colors = new ColorSequenceKeypoint[reader.Count(20)];
                for (var i = 0; i < colors.Length; i++)
                {
                    colors[i] = new(reader.Vector2().Y, reader.Color3());
                }

                return Array.AsReadOnly(colors);
            default:
                return type switch
                {
                    0x02 => PropertyValues.TextOrBytes(reader.Str()),
                    0x03 => reader.U8() != 0,
                    0x04 => reader.I32(),
                    0x05 => reader.F32(),
                    0x06 => reader.F64(),
                    0x09 => new UDim(reader.F32(), reader.I32()),
                    0x0A => new UDim2(new(reader.F32(), reader.I32()), new(reader.F32(), reader.I32())),
                    0x0E => new BrickColor(reader.I32()),
                    0x0F => reader.Color3(),
                    0x10 => reader.Vector2(),
                    0x11 => reader.Vector3(),
                    0x15 => new EnumItem(reader.Text(), reader.U32()),
                    0x1B => new NumberRange(reader.F32(), reader.F32()),
                    0x1C => new Rect(reader.Vector2(), reader.Vector2()),
                    0x21 => new Font(Weight: (ushort)reader.I16(), IsItalic: reader.U8() != 0, Family: reader.Text(), CachedFaceId: reader.Text()),
                    _ => null,
                };
        }
    }

    /// <summary>Null for a value that no attribute can hold. A number is a double, as in a script, unless the old value was of another type that holds it.</summary>
    public static byte[]? Write(object value, object? old = null)
    {
        var writer = new ByteWriter();
        return (value switch
        {
            _ when old is int && PropertyValues.Coerce(PropertyType.Int32, value, out var whole) => writer.U8(0x04).I32((int)whole!),
            float number when old is float => writer.U8(0x05).F32(number),
            _ when PropertyValues.IsNumber(value) => writer.U8(0x06).F64(Convert.ToDouble(value, CultureInfo.InvariantCulture)),
            string or byte[] => writer.U8(0x02).Str(PropertyValues.BytesOf(value)),
            bool flag => writer.U8(0x03).U8(flag ? 1 : 0),
            UDim length => writer.U8(0x09).F32(length.Scale).I32(length.Offset),
            UDim2 size => writer.U8(0x0A).F32(size.X.Scale).I32(size.X.Offset).F32(size.Y.Scale).I32(size.Y.Offset),
            BrickColor brick => writer.U8(0x0E).I32(brick.Number),
            Color3 color => writer.U8(0x0F).F32(color.R, color.G, color.B),
            Vector2 vector => writer.U8(0x10).F32(vector.X, vector.Y),
            Vector3 vector => writer.U8(0x11).F32(vector.X, vector.Y, vector.Z),
            CFrame frame => writer.U8(0x14).F32(frame.Position.X, frame.Position.Y, frame.Position.Z).Rotation(frame),
            EnumItem item => writer.U8(0x15).Text(item.EnumType).I32((int)item.Value),
            Material material => writer.U8(0x15).Text(nameof(Material)).I32((int)material),
            IReadOnlyList<NumberSequenceKeypoint> points => points.Aggregate(writer.U8(0x17).I32(points.Count), (to, point) => to.F32(point.Envelope, point.Time, point.Value)),
            IReadOnlyList<ColorSequenceKeypoint> points =>
                points.Aggregate(writer.U8(0x19).I32(points.Count), (to, point) => to.F32(0, point.Time, point.Value.R, point.Value.G, point.Value.B)),
            NumberRange range => writer.U8(0x1B).F32(range.Min, range.Max),
            Rect rect => writer.U8(0x1C).F32(rect.Min.X, rect.Min.Y, rect.Max.X, rect.Max.Y),
            Font font => writer.U8(0x21).I16(font.Weight).U8(font.IsItalic ? 1 : 0).Text(font.Family).Text(font.CachedFaceId),
            _ => null,
        })?.ToArray();
    }
}
