using System.Numerics;

namespace CommandRunner.Roblox;

#pragma warning disable CS1591 // The members of the two enums are Roblox's own names.

/// <summary>A length in a user interface: a fraction of the parent's, plus pixels.</summary>
public readonly record struct UDim(float Scale, int Offset);

/// <summary>A size or position in a user interface.</summary>
public readonly record struct UDim2(UDim X, UDim Y);

/// <summary>A half line.</summary>
public readonly record struct Ray(Vector3 Origin, Vector3 Direction);

/// <summary>A rectangle.</summary>
public readonly record struct Rect(Vector2 Min, Vector2 Max);

/// <summary>A range of numbers.</summary>
public readonly record struct NumberRange(float Min, float Max);

/// <summary>Two small whole numbers.</summary>
public readonly record struct Vector2int16(short X, short Y);

/// <summary>Three small whole numbers.</summary>
public readonly record struct Vector3int16(short X, short Y, short Z);

/// <summary>A point of a number sequence. A sequence is an <see cref="IReadOnlyList{T}"/> of these.</summary>
public readonly record struct NumberSequenceKeypoint(float Time, float Value, float Envelope = 0);

/// <summary>A point of a colour sequence. A sequence is an <see cref="IReadOnlyList{T}"/> of these.</summary>
public readonly record struct ColorSequenceKeypoint(float Time, Color3 Value);

/// <summary>A part's custom physics. A part without any has null.</summary>
public readonly record struct PhysicalProperties(float Density, float Friction, float Elasticity, float FrictionWeight, float ElasticityWeight, float AcousticAbsorption = 1);

/// <summary>A typeface, with a weight from 100 to 900.</summary>
public sealed record Font(string Family, int Weight = 400, bool IsItalic = false, string CachedFaceId = "");

/// <summary>An attribute's value from one of Roblox's enums. In a property, such a value is a plain <see cref="uint"/>.</summary>
public sealed record EnumItem(string EnumType, uint Value);

/// <summary>Some of a box's faces.</summary>
[Flags]
public enum Faces
{
    None = 0,
    Right = 1,
    Top = 2,
    Back = 4,
    Left = 8,
    Bottom = 16,
    Front = 32,
}

/// <summary>Some of the three axes.</summary>
[Flags]
public enum Axes
{
    None = 0,
    X = 1,
    Y = 2,
    Z = 4,
}
