namespace CommandRunner.Roblox;

/// <summary>Which class derives from which, for the families that commands ask about. Any other class derives from Instance.</summary>
internal static class ClassTree
{
    private static readonly Dictionary<string, string> Bases = new (string Base, string Heirs)[]
    {
        ("Accoutrement", "Accessory Hat"),
        ("Attachment", "Bone"),
        ("BackpackItem", "HopperBin Tool"),
        ("BasePart", "CornerWedgePart FormFactorPart Terrain TriangleMeshPart TrussPart VehicleSeat"),
        ("BaseScript", "Script"),
        ("BevelMesh", "BlockMesh CylinderMesh"),
        ("BodyMover", "BodyAngularVelocity BodyForce BodyGyro BodyPosition BodyThrust BodyVelocity RocketPropulsion"),
        ("CharacterAppearance", "BodyColors CharacterMesh Clothing ShirtGraphic Skin"),
        ("Clothing", "Pants Shirt"),
        ("Constraint", "AlignOrientation AlignPosition AngularVelocity AnimationConstraint BallSocketConstraint HingeConstraint LineForce LinearVelocity "
            + "PlaneConstraint RigidConstraint RodConstraint RopeConstraint SlidingBallConstraint SpringConstraint Torque TorsionSpringConstraint "
            + "UniversalConstraint VectorForce"),
        ("CustomSoundEffect", "AssetSoundEffect ChannelSelectorSoundEffect"),
        ("DataModelMesh", "BevelMesh FileMesh"),
        ("Decal", "Texture"),
        ("DynamicRotate", "RotateP RotateV"),
        ("FaceInstance", "Decal"),
        ("FileMesh", "SpecialMesh"),
        ("FormFactorPart", "Part WedgePart"),
        ("GuiBase", "GuiBase2d GuiBase3d Path2D"),
        ("GuiBase2d", "GuiObject LayerCollector"),
        ("GuiBase3d", "FloorWire InstanceAdornment PVAdornment PartAdornment SelectionLasso"),
        ("GuiButton", "ImageButton TextButton"),
        ("GuiLabel", "ImageLabel TextLabel"),
        ("GuiObject", "CanvasGroup Frame GuiButton GuiLabel RelativeGui ScrollingFrame TextBox TextChannelWindow VideoDisplay VideoFrame ViewportFrame"),
        ("HandleAdornment", "BoxHandleAdornment ConeHandleAdornment CylinderHandleAdornment ImageHandleAdornment LineHandleAdornment PyramidHandleAdornment "
            + "SphereHandleAdornment WireframeHandleAdornment"),
        ("HandlesBase", "ArcHandles Handles"),
        ("InstanceAdornment", "SelectionBox"),
        ("JointInstance", "DynamicRotate Glue ManualSurfaceJointInstance Motor Rotate Snap VelocityMotor Weld"),
        ("LayerCollector", "BillboardGui ScreenGui SurfaceGuiBase"),
        ("Light", "PointLight SpotLight SurfaceLight"),
        ("LuaSourceContainer", "AuroraScript BaseScript ModuleScript"),
        ("ManualSurfaceJointInstance", "ManualGlue ManualWeld"),
        ("Model", "Actor BackpackItem ProceduralModel Status WorldRoot"),
        ("Motor", "Motor6D"),
        ("PVAdornment", "HandleAdornment ParabolaAdornment SelectionSphere"),
        ("PVInstance", "BasePart Camera Model"),
        ("Part", "FlagStand Platform Seat SkateboardPlatform SpawnLocation"),
        ("PartAdornment", "HandlesBase SurfaceSelection"),
        ("PartOperation", "IntersectOperation NegateOperation UnionOperation"),
        ("PlaneConstraint", "Plane"),
        ("PostEffect", "BloomEffect BlurEffect ColorCorrectionEffect ColorGradingEffect DepthOfFieldEffect SunRaysEffect"),
        ("ScreenGui", "GuiMain"),
        ("Script", "LocalScript"),
        ("SelectionLasso", "SelectionPartLasso SelectionPointLasso"),
        ("SlidingBallConstraint", "CylindricalConstraint PrismaticConstraint"),
        ("SoundEffect", "ChorusSoundEffect CompressorSoundEffect CustomSoundEffect DistortionSoundEffect EchoSoundEffect EqualizerSoundEffect "
            + "FlangeSoundEffect PitchShiftSoundEffect ReverbSoundEffect TremoloSoundEffect"),
        ("SurfaceGuiBase", "AdGui SurfaceGui"),
        ("Tool", "Flag"),
        ("TriangleMeshPart", "MeshPart PartOperation"),
        ("UIBase", "UIComponent"),
        ("UIComponent", "UIConstraint UICorner UIDragDetector UIFlexItem UIGradient UILayout UIPadding UIScale UIShadow UIStroke"),
        ("UIConstraint", "UIAspectRatioConstraint UISizeConstraint UITextSizeConstraint"),
        ("UIGridStyleLayout", "UIGridLayout UIListLayout UIPageLayout UITableLayout"),
        ("UILayout", "UIGridStyleLayout"),
        ("ValueBase", "BinaryStringValue BoolValue BrickColorValue CFrameValue Color3Value DoubleConstrainedValue IntConstrainedValue IntValue "
            + "NumberValue ObjectValue RayValue StringValue Vector3Value"),
        ("WorldRoot", "Workspace WorldModel"),
    }.SelectMany(family => family.Heirs.Split(' ').Select(heir => KeyValuePair.Create(heir, family.Base))).ToDictionary();

    /// <summary>The class that this one derives from; null above Instance.</summary>
    public static string? BaseOf(string className) => className == "Instance" ? null : Bases.GetValueOrDefault(className, "Instance");

    public static bool IsA(string className, string wanted, StringComparison comparison = StringComparison.Ordinal)
    {
        var current = className;
        while (current is not null && !current.Equals(wanted, comparison))
        {
            current = BaseOf(current);
        }

        return current is not null || wanted == "Object";
    }
}
