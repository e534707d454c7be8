namespace CommandRunner.Roblox;

/// <summary>How a property is stored. The numbers are the binary encoding's type ids.</summary>
internal enum PropertyType : byte
{
    Unknown = 0,
    String = 0x01,
    Bool,
    Int32,
    Float32,
    Float64,
    UDim,
    UDim2,
    Ray,
    Faces,
    Axes,
    BrickColor,
    Color3,
    Vector2,
    Vector3,
    Vector2int16,
    CFrame = 0x10,
    QuaternionCFrame,
    Enum,
    Ref,
    Vector3int16,
    NumberSequence,
    ColorSequence,
    NumberRange,
    Rect,
    PhysicalProperties,
    Color3uint8,
    Int64,
    SharedString,
    Bytecode,
    OptionalCFrame,
    UniqueId,
    Font = 0x20,
    SecurityCapabilities,
    Content,
}

/// <summary>A property under its stored name, with a value in the form that <see cref="PropertyValues.Coerce"/> gives.</summary>
internal sealed record Property(string Name, PropertyType Type, object? Value)
{
    /// <summary>For a value that was copied out of an XML file, how it was written there.</summary>
    public XmlForm? XmlForm { get; init; }
}
