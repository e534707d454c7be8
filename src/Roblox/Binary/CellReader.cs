using System.Collections.ObjectModel;
using System.Numerics;

namespace CommandRunner.Roblox;

/// <summary>Decodes one row of a column.</summary>
internal static class CellReader
{
    public static object? Read(PropertyType type, ByteReader cell, BinaryPlaceFile file) => type switch
    {
        PropertyType.String or PropertyType.Bytecode => PropertyValues.TextOrBytes(cell.Str()),
        PropertyType.Bool => cell.U8() != 0,
        PropertyType.Int32 => cell.PlaneI32(),
        PropertyType.Float32 => cell.PlaneF32(),
        PropertyType.Float64 => cell.F64(),
        PropertyType.UDim => new UDim(cell.PlaneF32(), cell.PlaneI32()),
        PropertyType.UDim2 => ReadUDim2(ref cell),
        PropertyType.Ray => new Ray(cell.Vector3(), cell.Vector3()),
        PropertyType.Faces => (Faces)cell.U8(),
        PropertyType.Axes => (Axes)cell.U8(),
        PropertyType.BrickColor => new BrickColor((int)cell.PlaneU32()),
        PropertyType.Color3 => new Color3(cell.PlaneF32(), cell.PlaneF32(), cell.PlaneF32()),
        PropertyType.Vector2 => new Vector2(cell.PlaneF32(), cell.PlaneF32()),
        PropertyType.Vector3 => new Vector3(cell.PlaneF32(), cell.PlaneF32(), cell.PlaneF32()),
        PropertyType.Vector2int16 => new Vector2int16(cell.I16(), cell.I16()),
        PropertyType.Vector3int16 => new Vector3int16(cell.I16(), cell.I16(), cell.I16()),
        PropertyType.CFrame or PropertyType.QuaternionCFrame => ReadCFrame(ref cell, type),
        PropertyType.OptionalCFrame => cell.Rest[^1] == 0 ? null : ReadCFrame(ref cell, type),
        PropertyType.Enum => cell.PlaneU32(),
        PropertyType.Ref => file.Instances.GetValueOrDefault(cell.I32()),
        PropertyType.NumberSequence => ReadNumbers(ref cell),
        PropertyType.ColorSequence => ReadColors(ref cell),
        PropertyType.NumberRange => new NumberRange(cell.F32(), cell.F32()),
        PropertyType.Rect => new Rect(new(cell.PlaneF32(), cell.PlaneF32()), new(cell.PlaneF32(), cell.PlaneF32())),
        PropertyType.PhysicalProperties =>
            cell.U8() is 0 or 2 ? null : new PhysicalProperties(cell.F32(), cell.F32(), cell.F32(), cell.F32(), cell.F32(), cell.Rest.IsEmpty ? 1 : cell.F32()),
        PropertyType.Color3uint8 => Color3.FromRgb(cell.U8(), cell.U8(), cell.U8()),
        PropertyType.Int64 => cell.PlaneI64(),
        PropertyType.SecurityCapabilities => (ulong)cell.PlaneI64(),
        PropertyType.SharedString => cell.PlaneU32() is var index && index < file.SharedStrings.Count
            ? PropertyValues.TextOrBytes(file.SharedStrings[(int)index])
            : throw cell.Damaged($"it names shared string {index}, and the file has {file.SharedStrings.Count}"),
        PropertyType.UniqueId => new UniqueId(Index: cell.PlaneU32(), Time: cell.PlaneU32(), Random: (long)BitOperations.RotateRight(cell.PlaneU64(), 1)),
        PropertyType.Font => new Font(cell.Text(), (ushort)cell.I16(), cell.U8() != 0, cell.Text()),
        _ => cell.U8() switch
        {
            ReferenceColumns.UriContent => cell.Text(),
            ReferenceColumns.ObjectContent => (object?)file.Instances.GetValueOrDefault(cell.I32()) ?? "",
            _ => "",
        },
    };

    private static UDim2 ReadUDim2(ref ByteReader cell)
    {
        var (x, y) = (cell.PlaneF32(), cell.PlaneF32());
        return new(new(x, cell.PlaneI32()), new(y, cell.PlaneI32()));
    }

    private static CFrame ReadCFrame(ref ByteReader cell, PropertyType type) =>
        Rotations.Read(ref cell, type == PropertyType.QuaternionCFrame) with { Position = new(cell.PlaneF32(), cell.PlaneF32(), cell.PlaneF32()) };

    private static ReadOnlyCollection<NumberSequenceKeypoint> ReadNumbers(ref ByteReader cell)
    {
        var points = new NumberSequenceKeypoint[cell.Count(12)];
        for (var i = 0; i < points.Length; i++)
        {
            points[i] = new(cell.F32(), cell.F32(), cell.F32());
        }

        return Array.AsReadOnly(points);
    }

    private static ReadOnlyCollection<ColorSequenceKeypoint> ReadColors(ref ByteReader cell)
    {
        var points = new ColorSequenceKeypoint[cell.Count(20)];
        for (var i = 0; i < points.Length; i++)
        {
            points[i] = new(cell.F32(), cell.Color3());

            // The envelope, which is always zero.
            cell.F32();
        }

        return Array.AsReadOnly(points);
    }
}
