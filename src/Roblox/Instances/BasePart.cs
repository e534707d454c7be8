using System.Numerics;

namespace CommandRunner.Roblox;

/// <summary>An instance with a place in space: a part, a wedge, a mesh, a union or the terrain.</summary>
public sealed class BasePart : Instance
{
    internal BasePart(Origin origin)
        : base(origin)
    {
    }

    /// <summary>Where its centre is, and how it is turned.</summary>
    public CFrame CFrame
    {
        get => Read<CFrame>(nameof(CFrame));
        set => WriteStored(nameof(CFrame), value);
    }

    /// <summary>Where its centre is. Setting it keeps the rotation.</summary>
    public Vector3 Position
    {
        get => CFrame.Position;
        set => CFrame = CFrame with { Position = value };
    }

    /// <summary>Its extent along its own axes, in studs.</summary>
    public Vector3 Size
    {
        get => Read<Vector3>(SizeName);
        set => WriteStored(SizeName, value);
    }

    /// <summary>Its colour, to the nearest of 256 levels a channel. In an old file, that of its BrickColor.</summary>
    public Color3 Color
    {
        get => Read<Color3>(StoredNames.Color);
        set => WriteStored(StoredNames.Color, value);
    }

    /// <summary>What it is made of.</summary>
    public Material Material
    {
        get => (Material)Read<uint>(nameof(Material));
        set => WriteStored(nameof(Material), value);
    }

    /// <summary>Whether physics leaves it where it is.</summary>
    public bool Anchored
    {
        get => Read<bool>(nameof(Anchored));
        set => WriteStored(nameof(Anchored), value);
    }

    /// <summary>From 0, opaque, to 1, invisible.</summary>
    public float Transparency
    {
        get => Read<float>(nameof(Transparency));
        set => WriteStored(nameof(Transparency), value);
    }

    /// <summary>Tools other than Studio often write the script name.</summary>
    private string SizeName => Origin.Stored?.TypeOf(nameof(Size)) is null ? "size" : nameof(Size);

    private bool HasOnlyBrickColor => Origin.Stored?.TypeOf(StoredNames.BrickColor) is not null && Origin.Stored.TypeOf(StoredNames.Color) is null && FindEdit(StoredNames.Color) is null;

    /// <inheritdoc/>
    public override BasePart Clone() => (BasePart)base.Clone();

    /// <summary>Old files have only a BrickColor, and some tools write the script name.</summary>
    private protected override Property? FindDefault(string stored, Property[] edits)
    {
        var standIn = stored != StoredNames.Color ? null : ReadStored(Origin.Stored?.TypeOf(nameof(Color)) is null ? StoredNames.BrickColor : nameof(Color), edits);
        return standIn is BrickColor or Color3 ? new(stored, PropertyType.Color3uint8, (standIn as BrickColor?)?.Color ?? standIn) : base.FindDefault(stored, edits);
    }

    private protected override bool TryReadDerived(string property, out object? value)
    {
        value = property switch
        {
            nameof(Position) => Position,
            nameof(Color) => Color,
            nameof(Material) => Material,
            StoredNames.BrickColor when !HasOnlyBrickColor && Origin.Stored?.TypeOf(property) is null => BrickColor.Nearest(Color),
            _ => null,
        };
        return value is not null || base.TryReadDerived(property, out value);
    }

    private protected override bool TryWriteDerived(string property, object? value)
    {
        switch (property, value)
        {
            case (nameof(Position), _):
                Position = value as Vector3? ?? throw new ArgumentException($"{GetFullName()}.Position holds a Vector3, and cannot be set to {ValueText.Of(value)}.", nameof(value));
                return true;
            case (nameof(Color), Color3 color):
                Color = color;
                return true;
            case (StoredNames.BrickColor, BrickColor or int) when !HasOnlyBrickColor:
                Color = (value as BrickColor? ?? new((int)value)).Color;
                return Origin.Stored?.TypeOf(property) is null;
            default:
                return base.TryWriteDerived(property, value);
        }
    }
}
