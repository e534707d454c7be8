using System.Numerics;

namespace CommandRunner.Roblox;

/// <summary>The derived properties of each class.</summary>
internal static class DerivedProperties
{
    private static readonly Dictionary<(string Class, string Name), DerivedProperty> All = [];

    static DerivedProperties()
    {
        All[("Object", "ClassName")] = DerivedProperty.ReadOnly("ClassName", instance => instance.ClassName);
        All[("Workspace", "Terrain")] = DerivedProperty.ReadOnly("Terrain", workspace => workspace.FindFirstChildOfClass("Terrain"));
        All[("Instance", "Name")] = new(instance => instance.Name, (instance, name) => instance.Write(StoredNames.Name, name));
        All[("BasePart", "Material")] = new(part => ((BasePart)part).Material, (part, material) => part.Write("Material", material));
        Add<Instance?>("Instance", "Parent", PropertyType.Ref, instance => instance.Parent, (instance, parent) => instance.Parent = parent);
        Add("BaseScript", "Enabled", PropertyType.Bool, script => !script.Read<bool>("Disabled"), (script, isOn) => script.Write("Disabled", !isOn));
        Add("Model", "Scale", PropertyType.Float32, model => ((Model)model).GetScale(), (model, scale) => ((Model)model).ScaleTo(scale));
        Add<CFrame?>(
            "Model", "WorldPivot", PropertyType.OptionalCFrame, model => ((Model)model).WorldPivot, (model, pivot) => ((Model)model).StorePivot(pivot));
        Add("Lighting", "ClockTime", PropertyType.Float32, ClockTime, SetClockTime);

        AddPlacement("BasePart", "", Stored("CFrame"));
        AddPlacement("Attachment", "", Stored("CFrame"));
        AddAttachmentAxes("", Stored("CFrame"));
        var world = new Frame(attachment => SpaceOf(attachment) * attachment.Read<CFrame>("CFrame"), MoveInWorld);
        Add("Attachment", "WorldCFrame", PropertyType.CFrame, world.Read, world.Write);
        AddPlacement("Attachment", "World", world);
        AddAttachmentAxes("World", world);
        AddGrip("Tool", "Grip", Stored("Grip"));
        AddGrip("Accoutrement", "Attachment", Stored("AttachmentPoint"));
    }

    public static DerivedProperty? Find(Instance instance, string name) => instance.Class.Find(name) is { } property
        && (property.Name == name || !property.IsSaved) ? All.GetValueOrDefault((property.Owner.Name, property.Name)) : null;

    private static void Add<T>(string className, string name, PropertyType type, Func<Instance, T> read, Action<Instance, T> write) =>
        All[(className, name)] = DerivedProperty.Of(name, type, read, write);

    private static void AddVector(string className, string name, Frame frame, Func<CFrame, Vector3> read, Func<CFrame, Vector3, CFrame> with)
    {
        Add(className, name, PropertyType.Vector3, instance => read(frame.Read(instance)), Write);

        void Write(Instance instance, Vector3 value)
        {
            var current = frame.Read(instance);
            if (read(current) == value)
            {
                return;
            }

            var changed = with(current, value);
            frame.Write(instance, ValueRules.IsFinite(changed.ZVector) ? changed : throw PropertyInput.Refusal(instance, name, value, "it is no direction."));
        }
    }

    private static void AddPlacement(string className, string prefix, Frame frame)
    {
        AddVector(className, $"{prefix}Position", frame, at => at.Position, (at, position) => at with { Position = position });
        AddVector(className, $"{prefix}Orientation", frame, EulerAngles.ToOrientation, (at, degrees) => EulerAngles.FromOrientation(degrees) + at.Position);
        AddVector(className, $"{prefix}Rotation", frame, EulerAngles.ToRotation, (at, degrees) => EulerAngles.FromRotation(degrees) + at.Position);
    }

    private static void AddAttachmentAxes(string prefix, Frame frame)
    {
        AddVector("Attachment", $"{prefix}Axis", frame, at => at.RightVector, WithRight);
        AddVector("Attachment", $"{prefix}SecondaryAxis", frame, at => at.UpVector, WithUp);
    }

    private static void AddGrip(string className, string prefix, Frame frame)
    {
        AddVector(className, $"{prefix}Pos", frame, at => at.Position, (at, position) => at with { Position = position });
        AddVector(className, $"{prefix}Right", frame, at => at.RightVector, WithRight);
        AddVector(className, $"{prefix}Up", frame, at => at.UpVector, WithUp);
        AddVector(className, $"{prefix}Forward", frame, at => at.LookVector, WithLook);
    }

    private static CFrame WithRight(CFrame frame, Vector3 direction)
    {
        var (right, up) = AxisAndNormal(direction, frame.UpVector, frame.RightVector);
        return new(frame.Position, right, up, Vector3.Cross(right, up));
    }

    private static CFrame WithUp(CFrame frame, Vector3 direction)
    {
        var (up, right) = AxisAndNormal(direction, frame.RightVector, frame.UpVector);
        return new(frame.Position, right, up, Vector3.Cross(right, up));
    }

    private static CFrame WithLook(CFrame frame, Vector3 direction)
    {
        var (back, up) = AxisAndNormal(-direction, frame.UpVector, frame.ZVector);
        return new(frame.Position, Vector3.Cross(up, back), up, back);
    }

    /// <summary>A new axis, and the direction at right angles to it that is nearest to the preferred one.</summary>
    private static (Vector3 Axis, Vector3 Normal) AxisAndNormal(Vector3 direction, Vector3 preferred, Vector3 spare)
    {
        var axis = Vector3.Normalize(direction);
        var guide = Math.Abs(Vector3.Dot(axis, preferred)) < 0.9999f ? preferred : spare;
        return (axis, Vector3.Normalize(guide - (axis * Vector3.Dot(axis, guide))));
    }

    private static Frame Stored(string name) => new(instance => instance.Read<CFrame>(name), (instance, frame) => instance.Write(name, frame));

    /// <summary>What an attachment's own frame is relative to: its part, or for a bone, the bone above it.</summary>
    private static CFrame SpaceOf(Instance attachment) => attachment.Holder switch
    {
        BasePart part => part.CFrame,
        { } bone when bone.IsA("Attachment") => SpaceOf(bone) * bone.Read<CFrame>("CFrame"),
        _ => CFrame.Identity,
    };

    private static void MoveInWorld(Instance attachment, CFrame frame) => attachment.Write("CFrame", SpaceOf(attachment).ToObjectSpace(frame));

    /// <summary>Tools other than Studio may store the hours themselves.</summary>
    private static void SetClockTime(Instance lighting, float hours)
    {
        lighting.Write("TimeOfDay", TimeOfDay.FromHours(hours));
        if (lighting.ReadStored("ClockTime") is not null)
        {
            lighting.Write("ClockTime", hours);
        }
    }

    private static float ClockTime(Instance lighting) => lighting.ReadStored("ClockTime") as float?
        ?? TimeOfDay.ToHours(lighting.Read<string>("TimeOfDay")) ?? throw new PlaceFormatException(lighting.Describe("TimeOfDay"), "it is no time of day");

    private sealed record Frame(Func<Instance, CFrame> Read, Action<Instance, CFrame> Write);
}
