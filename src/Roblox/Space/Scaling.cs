using System.Numerics;

namespace CommandRunner.Roblox;

/// <summary>Resizes a model. Every new value is worked out before the first is set, so a refusal changes nothing.</summary>
internal static class Scaling
{
    // Under the same gravity, weight grows with volume, and torque with the lever as well.
    private const int Length = 1;
    private const int Force = 3;
    private const int Torque = 4;

    /// <summary>The properties that grow with a model, each with the power of the ratio that it grows by.</summary>
    private static readonly (string Class, int Power, string Properties)[] Rules =
    [
        ("BasePart", Length, "Size PivotOffset"),
        ("Model", Length, "ScaleFactor"),
        ("Attachment", Length, "CFrame"),
        ("Tool", Length, "Grip"),
        ("Accoutrement", Length, "AttachmentPoint"),
        ("Humanoid", Length, "HipHeight"),
        ("DataModelMesh", Length, "Offset"),
        ("Texture", Length, "StudsPerTileU StudsPerTileV OffsetStudsU OffsetStudsV"),
        ("Light", Length, "Range"),
        ("Sound", Length, "RollOffMinDistance RollOffMaxDistance"),
        ("ParticleEmitter", Length, "Size Speed Acceleration ZOffset"),
        ("Beam", Length, "Width0 Width1 CurveSize0 CurveSize1"),
        ("Trail", Length, "MinLength MaxLength"),
        ("Fire", Length, "Size Heat"),
        ("Smoke", Length, "Size RiseVelocity"),
        ("BillboardGui", Length, "Size StudsOffset StudsOffsetWorldSpace"),
        ("SurfaceGui", -Length, "PixelsPerStud"),
        ("RopeConstraint", Length, "Length Thickness WinchTarget WinchSpeed"),
        ("RodConstraint", Length, "Length Thickness"),
        ("SpringConstraint", Length, "FreeLength MinLength MaxLength Radius Thickness"),
        ("SpringConstraint", Force - Length, "Stiffness Damping"),
        ("SlidingBallConstraint", Length, "LowerLimit UpperLimit TargetPosition Velocity Speed Size"),
        ("LinearVelocity", Length, "LineVelocity PlaneVelocity VectorVelocity"),
        ("AlignPosition", Length, "MaxVelocity"),
        ("Constraint", Force, "Force Magnitude MaxForce MaxAxesForce MotorMaxForce ServoMaxForce WinchForce"),
        ("Constraint", Torque, "Torque MaxTorque MaxFrictionTorque MotorMaxTorque ServoMaxTorque"),
        ("TorsionSpringConstraint", Torque, "Stiffness Damping"),
    ];

    public static void ScaleTo(Model model, float scale)
    {
        if (!(scale > 0 && float.IsFinite(scale)))
        {
            throw PropertyInput.Refusal(model, "Scale", scale, "a scale is a finite number above zero.");
        }

        lock (model.Place.Gate)
        {
            var ratio = scale / model.GetScale();
            if (ratio == 1)
            {
                return;
            }

            var centre = model.GetPivot().Position;
            var parts = Model.PartsIn(model).ToHashSet();
            var values = model.Descendants().Prepend(model)
                .Where(instance => instance is not BasePart { IsTerrain: true })
                .SelectMany(instance => NamesToScale(instance).Select(rule => (instance, rule.Name, rule.Power)))
                .Concat(JointOffsets(model, parts))
                .Select(entry => (entry.Item1, entry.Item2, Value: Scale(entry.Item1.ReadStored(entry.Item2), MathF.Pow(ratio, entry.Item3))))
                .Where(entry => entry.Value is not null)
                .ToList();
            if (!(ratio > 0) || !float.IsFinite(ratio) || parts.Any(part => Overflows(part.Size, ratio) || Overflows(part.Position - centre, ratio)))
            {
                throw PropertyInput.Refusal(model, "Scale", scale, "its parts would have no finite size or position.");
            }

            Movement.Transform(model, frame => frame with { Position = centre + ((frame.Position - centre) * ratio) });
            foreach (var (instance, name, value) in values)
            {
                instance.Store(name, value);
            }

            model.Store("ScaleFactor", scale);
        }
    }

    private static bool Overflows(Vector3 length, float ratio) => ValueRules.IsFinite(length) && !ValueRules.IsFinite(length * ratio);

    private static IEnumerable<(string Name, int Power)> NamesToScale(Instance instance)
    {
        var names = Rules.Where(rule => instance.IsA(rule.Class)).SelectMany(rule => rule.Properties.Split(' ').Select(name => (name, rule.Power)));
        var known = names.Where(entry => instance.Class.Find(entry.name) is not null);
        return HasOwnSize(instance) ? known.Append(("Scale", Length)) : known;
    }

    /// <summary>A mesh from a file has its own size. The other kinds fill their part, and so grow with it.</summary>
    private static bool HasOwnSize(Instance mesh) => mesh.ClassName == "FileMesh"
        || (mesh.ClassName == "SpecialMesh" && Equals(mesh.ReadStored("MeshType"), ClassTable.FindEnum("MeshType")!.ValueOf("FileMesh")));

    /// <summary>Old places keep joints outside their models. One that leads out of the model follows the part that moves instead.</summary>
    private static IEnumerable<(Instance, string, int)> JointOffsets(Model model, HashSet<BasePart> parts)
    {
        var loose = model.Descendants().Where(joint => Joints.IsJoint(joint.Class) && Joints.EndsOf(joint) is (null, _) or (_, null));
        return model.Place.Joints.Within(parts).Concat(loose).SelectMany(joint => OffsetNames(joint).Select(name => (joint, name, Length)));

        static string[] OffsetNames(Instance joint) => joint.ClassName == Joints.WeldConstraint ? ["CFrame0", "CFrame1"] : ["C0", "C1"];
    }

    private static object? Scale(object? value, float factor) => value switch
    {
        float number => number * factor,
        Vector2 vector => vector * factor,
        Vector3 vector => vector * factor,
        CFrame frame => frame with { Position = frame.Position * factor },
        NumberRange range => new NumberRange(range.Min * factor, range.Max * factor),
        UDim2 size => new UDim2(size.X with { Scale = size.X.Scale * factor }, size.Y with { Scale = size.Y.Scale * factor }),
        IEnumerable<NumberSequenceKeypoint> points => points.Select(point => point with { Value = point.Value * factor, Envelope = point.Envelope * factor }),
        _ => null,
    };
}
