using System.Numerics;

namespace CommandRunner.Roblox;

/// <summary>Encodes one row of a column, for one save.</summary>
/// <param name="numbering">The referents of this save.</param>
/// <param name="sharedStrings">The shared strings of this save.</param>
internal sealed class CellWriter(Numbering numbering, SharedStringTable sharedStrings)
{
    public SharedStringTable SharedStrings => sharedStrings;

    /// <summary>For a value that may be of another type than the one this file uses.</summary>
    public bool TryWrite(ByteWriter cell, PropertyType type, object? value)
    {
        var fits = PropertyValues.Coerce(type, value, out var coerced);
        if (fits)
        {
            Write(cell, type, coerced);
        }

        return fits;
    }

    public ByteWriter Write(ByteWriter cell, PropertyType type, object? value) => value switch
    {
        _ when type == PropertyType.Ref => cell.I32(numbering.ReferentOf(value as Instance)),
        _ when type == PropertyType.Content => WriteContent(cell, value),
        _ when type == PropertyType.OptionalCFrame => Write(cell, PropertyType.CFrame, value ?? CFrame.Identity).U8(value is null ? 0 : 1),
        _ when type == PropertyType.SharedString => cell.PlaneU32((uint)sharedStrings.IndexOf(PropertyValues.BytesOf(value))),
        Color3 color when type == PropertyType.Color3uint8 => cell.U8(PropertyValues.Channel(color.R)).U8(PropertyValues.Channel(color.G)).U8(PropertyValues.Channel(color.B)),
        string or byte[] => cell.Str(PropertyValues.BytesOf(value)),
        bool flag => cell.U8(flag ? 1 : 0),
        int number => cell.PlaneI32(number),
        uint number => cell.PlaneU32(number),
        long number => cell.PlaneI64(number),
        ulong bits => cell.PlaneI64((long)bits),
        float number => cell.PlaneF32(number),
        double number => cell.F64(number),
        UDim length => cell.PlaneF32(length.Scale).PlaneI32(length.Offset),
        UDim2 size => cell.PlaneF32(size.X.Scale, size.Y.Scale).PlaneI32(size.X.Offset).PlaneI32(size.Y.Offset),
        Ray ray => cell.F32(ray.Origin.X, ray.Origin.Y, ray.Origin.Z, ray.Direction.X, ray.Direction.Y, ray.Direction.Z),
        Faces faces => cell.U8((int)faces),
        Axes axes => cell.U8((int)axes),
        BrickColor brick => cell.PlaneU32((uint)brick.Number),
        Color3 color => cell.PlaneF32(color.R, color.G, color.B),
        Vector2 vector => cell.PlaneF32(vector.X, vector.Y),
        Vector3 vector => cell.PlaneF32(vector.X, vector.Y, vector.Z),
        Vector2int16 vector => cell.I16(vector.X).I16(vector.Y),
        Vector3int16 vector => cell.I16(vector.X).I16(vector.Y).I16(vector.Z),
        CFrame frame => cell.Rotation(frame, type == PropertyType.QuaternionCFrame).PlaneF32(frame.Position.X, frame.Position.Y, frame.Position.Z),
        IReadOnlyList<NumberSequenceKeypoint> points => points.Aggregate(cell.I32(points.Count), (to, point) => to.F32(point.Time, point.Value, point.Envelope)),
        IReadOnlyList<ColorSequenceKeypoint> points => points.Aggregate(cell.I32(points.Count), (to, point) => to.F32(point.Time, point.Value.R, point.Value.G, point.Value.B, 0)),
        NumberRange range => cell.F32(range.Min, range.Max),
        Rect rect => cell.PlaneF32(rect.Min.X, rect.Min.Y, rect.Max.X, rect.Max.Y),
        UniqueId id => cell.PlaneU32(id.Index).PlaneU32(id.Time).PlaneU64(BitOperations.RotateLeft((ulong)id.Random, 1)),
        Font font => cell.Text(font.Family).I16(font.Weight).U8(font.IsItalic ? 1 : 0).Text(font.CachedFaceId),
        PhysicalProperties physics => WritePhysics(cell, physics),

        // Physical properties that are not custom.
        _ => cell.U8(0),
    };

    /// <summary>The short form, which older versions read too, serves unless absorption is set.</summary>
    private static ByteWriter WritePhysics(ByteWriter cell, PhysicalProperties physics)
    {
        var isShort = physics.AcousticAbsorption == 1;
        cell.U8(isShort ? 1 : 3).F32(physics.Density, physics.Friction, physics.Elasticity, physics.FrictionWeight, physics.ElasticityWeight);
        return isShort ? cell : cell.F32(physics.AcousticAbsorption);
    }

    private ByteWriter WriteContent(ByteWriter cell, object? value) => value switch
    {
        string { Length: > 0 } uri => cell.U8(ReferenceColumns.UriContent).Text(uri),
        Instance target when numbering.ReferentOf(target) is not Numbering.None and var referent => cell.U8(ReferenceColumns.ObjectContent).I32(referent),
        _ => cell.U8(ReferenceColumns.NoContent),
    };
}
