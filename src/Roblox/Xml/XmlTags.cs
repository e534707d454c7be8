namespace CommandRunner.Roblox;

/// <summary>Which tag is which type of property.</summary>
internal static class XmlTags
{
    /// <summary>The first tag of a type is the one that new properties get.</summary>
    private static readonly (string Tag, PropertyType Type)[] All =
    [
        ("string", PropertyType.String), ("ProtectedString", PropertyType.String), ("BinaryString", PropertyType.String),
        ("SharedString", PropertyType.SharedString), ("NetAssetRef", PropertyType.SharedString),
        ("Content", PropertyType.Content), ("ContentId", PropertyType.Content),
        ("bool", PropertyType.Bool), ("int", PropertyType.Int32), ("int64", PropertyType.Int64), ("float", PropertyType.Float32), ("double", PropertyType.Float64),
        ("token", PropertyType.Enum), ("BrickColor", PropertyType.BrickColor), ("Color3", PropertyType.Color3), ("Color3uint8", PropertyType.Color3uint8),
        ("UDim", PropertyType.UDim), ("UDim2", PropertyType.UDim2), ("Ray", PropertyType.Ray), ("Rect2D", PropertyType.Rect),
        ("Faces", PropertyType.Faces), ("Axes", PropertyType.Axes), ("Ref", PropertyType.Ref),
        ("Vector2", PropertyType.Vector2), ("Vector3", PropertyType.Vector3), ("Vector2int16", PropertyType.Vector2int16), ("Vector3int16", PropertyType.Vector3int16),
        ("CoordinateFrame", PropertyType.CFrame), ("OptionalCoordinateFrame", PropertyType.OptionalCFrame),
        ("NumberSequence", PropertyType.NumberSequence), ("ColorSequence", PropertyType.ColorSequence), ("NumberRange", PropertyType.NumberRange),
        ("PhysicalProperties", PropertyType.PhysicalProperties), ("UniqueId", PropertyType.UniqueId), ("Font", PropertyType.Font),
        ("SecurityCapabilities", PropertyType.SecurityCapabilities),
    ];

    private static readonly Dictionary<string, PropertyType> Types = All.ToDictionary();

    public static string[] CFrameParts { get; } = ["X", "Y", "Z", "R00", "R01", "R02", "R10", "R11", "R12", "R20", "R21", "R22"];

    public static string[] PhysicsParts { get; } = ["Density", "Friction", "Elasticity", "FrictionWeight", "ElasticityWeight", "AcousticAbsorption"];

    /// <summary>A BrickColor is written as an int, and is known by its name.</summary>
    public static PropertyType TypeOf(string tag, string name, string className) =>
        tag == "int" && (name.EndsWith("Color", StringComparison.Ordinal) || (className, name) is ("BrickColorValue", "Value"))
            ? PropertyType.BrickColor
            : Types.GetValueOrDefault(tag, PropertyType.Unknown);

    public static string ForNew(Property property) => property switch
    {
        { Type: PropertyType.String, Name: StoredNames.Tags or StoredNames.Attributes } => "BinaryString",
        { Type: PropertyType.BrickColor } => "int",
        _ => Array.Find(All, entry => entry.Type == property.Type).Tag,
    };
}
