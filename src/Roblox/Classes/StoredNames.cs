namespace CommandRunner.Roblox;

/// <summary>The names that files use, where they differ from those that scripts do by more than case.</summary>
internal static class StoredNames
{
    public const string Name = "Name";
    public const string Tags = "Tags";
    public const string Attributes = "AttributesSerialize";
    public const string Color = "Color3uint8";
    public const string BrickColor = "BrickColor";
    public const string UniqueId = "UniqueId";

    private static readonly (string Class, string Script, string Stored)[] Renamed =
    [
        ("Instance", "Sandboxed", "DefinesCapabilities"),
        ("BasePart", "Color", Color), ("BasePart", "Size", "size"), ("BasePart", "MaterialVariant", "MaterialVariantSerialized"),
        ("FormFactorPart", "FormFactor", "formFactorRaw"), ("Part", "Shape", "shape"),
        ("Model", "Scale", "ScaleFactor"), ("Model", "WorldPivot", "WorldPivotData"),
        ("Camera", "CFrame", "CoordinateFrame"),
        ("WeldConstraint", "Part0", "Part0Internal"), ("WeldConstraint", "Part1", "Part1Internal"),
        ("Fire", "Heat", "heat_xml"), ("Fire", "Size", "size_xml"),
        ("Smoke", "Opacity", "opacity_xml"), ("Smoke", "RiseVelocity", "riseVelocity_xml"), ("Smoke", "Size", "size_xml"),
        ("Sound", "RollOffMinDistance", "EmitterSize"), ("Sound", "RollOffMaxDistance", "xmlRead_MaxDistance_3"),
        ("Players", "MaxPlayers", "MaxPlayersInternal"),
    ];

    public static string? ForScriptName(string className, string script) =>
        Array.Find(Renamed, entry => entry.Script.Equals(script, StringComparison.OrdinalIgnoreCase) && ClassTree.IsA(className, entry.Class)).Stored;

    public static string ForPeople(string className, string stored) =>
        Array.Find(Renamed, entry => entry.Stored == stored && ClassTree.IsA(className, entry.Class)).Script ?? stored;
}
