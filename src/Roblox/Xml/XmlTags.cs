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

    public static PropertyType TypeOf(string tag, string name, string className) =>
        tag == "int" && IsBrickColor(name, className) ? PropertyType.BrickColor : Types.GetValueOrDefault(tag, PropertyType.Unknown);

    /// <param name="property">A property that has no element yet.</param>
    /// <param name="known">What the table says of it.</param>
    public static string ForNew(Property property, PropertyInfo? known) => property switch
    {
        { XmlForm.Tag: var tag } => tag,
        { Type: PropertyType.String } when known is { IsBlob: true } => "BinaryString",
        { Type: PropertyType.String, Name: "Source" } when known is not null => "ProtectedString",
        { Type: PropertyType.String } when known is null or { IsHidden: true } && !IsCleanText(property.Value) => "BinaryString",
        { Type: PropertyType.SharedString } when known?.Kind == "NetAssetRef" => "NetAssetRef",
        { Type: PropertyType.BrickColor } => "int",
        _ => Array.Find(All, entry => entry.Type == property.Type).Tag,
    };

    /// <summary>A Content of the old kind holds a url, and one of the new kind a uri. An empty one does not show its kind.</summary>
    public static string AddressTag(Property property, PropertyInfo? known) => property.XmlForm?.AddressTag switch
    {
        ("url" or "uri") and var tag => tag,
        _ when known is not null => known.Type == PropertyType.Content ? "uri" : "url",
        _ => property.XmlForm is null || property.Name.Contains("Content", StringComparison.Ordinal) ? "uri" : "url",
    };

    /// <summary>A BrickColor is written as an int. One that the table lacks is known by its name.</summary>
    private static bool IsBrickColor(string name, string className) =>
        ClassTable.For(className).Find(name) is { } known ? known.Type == PropertyType.BrickColor : name.EndsWith("Color", StringComparison.Ordinal);

    private static bool IsCleanText(object? value) => value is string text && !text.Any(letter => letter < ' ' && letter is not ('\n' or '\r' or '\t'));
}
