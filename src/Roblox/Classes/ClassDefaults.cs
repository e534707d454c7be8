using System.Numerics;

namespace CommandRunner.Roblox;

/// <summary>The defaults of the classes that can be created, under their stored names. Each class adds to its base's.</summary>
internal static class ClassDefaults
{
    /// <summary>Those that a new instance is saved with, even where the file has no column for them.</summary>
    private static readonly Dictionary<string, Property[]> Essential = new()
    {
        ["BasePart"] =
        [
            new("Anchored", PropertyType.Bool, false), new("CanCollide", PropertyType.Bool, true), new("CFrame", PropertyType.CFrame, CFrame.Identity),
            new(StoredNames.Color, PropertyType.Color3uint8, BrickColor.Default.Color), new("Material", PropertyType.Enum, (uint)Material.Plastic),
            new("Transparency", PropertyType.Float32, 0f), new("size", PropertyType.Vector3, new Vector3(4, 1.2f, 2)),
        ],
        ["Part"] = [new("shape", PropertyType.Enum, 1u), new("TopSurface", PropertyType.Enum, 3u), new("BottomSurface", PropertyType.Enum, 4u)],

        // Without the flag, Studio would take the model for an old one and work out a pivot.
        ["Model"] = [new("PrimaryPart", PropertyType.Ref, null), new("NeedsPivotMigration", PropertyType.Bool, false)],
        ["Highlight"] =
        [
            new("Adornee", PropertyType.Ref, null), new("DepthMode", PropertyType.Enum, 0u), new("Enabled", PropertyType.Bool, true),
            new("FillColor", PropertyType.Color3, new Color3(1, 0, 0)), new("FillTransparency", PropertyType.Float32, 0.5f),
            new("OutlineColor", PropertyType.Color3, new Color3(1, 1, 1)), new("OutlineTransparency", PropertyType.Float32, 0f),
        ],
    };

    private static readonly Dictionary<string, Property[]> Further = new()
    {
        ["Instance"] =
        [
            .. Each(PropertyType.String, "", StoredNames.Tags, StoredNames.Attributes), .. Each(PropertyType.Bool, true, "archivable", "Archivable"),
            .. Each(PropertyType.UniqueId, default(UniqueId), StoredNames.UniqueId, "HistoryId"),
            new("Capabilities", PropertyType.SecurityCapabilities, 0ul), new("DefinesCapabilities", PropertyType.Bool, false), new("SourceAssetId", PropertyType.Int64, -1L),
        ],
        ["BasePart"] =
        [
            .. Each(PropertyType.Bool, true, "AudioCanCollide", "CanQuery", "CanTouch", "CastShadow", "EnableFluidForces"), .. Each(PropertyType.Bool, false, "Locked", "Massless"),
            .. Each(PropertyType.Vector3, Vector3.Zero, "Velocity", "RotVelocity"), .. Each(PropertyType.Int32, 0, "CollisionGroupId", "RootPriority"),
            .. Each(PropertyType.Float32, -0.5f, OfEachFace("ParamA")), .. Each(PropertyType.Float32, 0.5f, OfEachFace("ParamB")),
            .. Each(PropertyType.Enum, 0u, OfEachFace("Surface")), .. Each(PropertyType.Enum, 0u, OfEachFace("SurfaceInput")),
            new("CollisionGroup", PropertyType.String, "Default"), new("MaterialVariantSerialized", PropertyType.String, ""),
            new("CustomPhysicalProperties", PropertyType.PhysicalProperties, null), new("PivotOffset", PropertyType.CFrame, CFrame.Identity), new("Reflectance", PropertyType.Float32, 0f),

            // Only old files have these.
            new(StoredNames.BrickColor, PropertyType.BrickColor, BrickColor.Default), new("Elasticity", PropertyType.Float32, 0.5f), new("Friction", PropertyType.Float32, 0.3f),
        ],
        ["FormFactorPart"] = [new("formFactorRaw", PropertyType.Enum, 1u)],
        ["Model"] =
        [
            .. Each(PropertyType.Enum, 0u, "LevelOfDetail", "ModelStreamingMode"), .. Each(PropertyType.CFrame, CFrame.Identity, "ModelMeshCFrame", "ModelInPrimary"),
            .. Each(PropertyType.SharedString, "", "ModelMeshData", "SlimHash"),
            new("ModelMeshSize", PropertyType.Vector3, Vector3.Zero), new("ScaleFactor", PropertyType.Float32, 1f), new("WorldPivotData", PropertyType.OptionalCFrame, null),
        ],
    };

    private static readonly Dictionary<(string Class, string Name), Property> ByName =
        Essential.Concat(Further).SelectMany(owner => owner.Value.Select(property => ((owner.Key, property.Name), property))).ToDictionary();

    public static Property? Find(string className, string name)
    {
        for (var owner = className; owner is not null; owner = ClassTree.BaseOf(owner))
        {
            if (ByName.TryGetValue((owner, name), out var property))
            {
                return property;
            }
        }

        return name == StoredNames.Name ? new(name, PropertyType.String, className) : null;
    }

    public static IEnumerable<Property> ForNewInstance(string className) =>
        Essential.Where(owner => ClassTree.IsA(className, owner.Key)).SelectMany(owner => owner.Value).Append(Find(className, StoredNames.Name)!);

    private static IEnumerable<Property> Each(PropertyType type, object value, params string[] names) => names.Select(name => new Property(name, type, value));

    private static string[] OfEachFace(string suffix) => Array.ConvertAll(["Top", "Bottom", "Left", "Right", "Front", "Back"], (string face) => face + suffix);
}
