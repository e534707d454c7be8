using System.Numerics;
using static CommandRunner.Roblox.Tests.Places;

namespace CommandRunner.Roblox.Tests;

public sealed class ScriptNameTests
{
    private const string Address = "rbxassetid://7";

    public static TheoryData<string, string, object, string, object> Stored => new()
    {
        { "Humanoid", "Health", 40f, "Health_XML", 40f },
        { "Script", "Enabled", false, "Disabled", true },
        { "WeldConstraint", "Enabled", false, "State", 0 },
        { "Lighting", "ClockTime", 6.5f, "TimeOfDay", "06:30:00" },
        { "TextLabel", "Font", 4u, "FontFace", new Font("rbxasset://fonts/families/SourceSansPro.json", 700) },
        { "TextLabel", "TextColor", new BrickColor(21), "TextColor3", new BrickColor(21).Color },
        { "Attachment", "Position", new Vector3(1, 2, 3), "CFrame", new CFrame(1, 2, 3) },
        { "Attachment", "Axis", Vector3.UnitZ, "CFrame", new CFrame(default, Vector3.UnitZ, Vector3.UnitY, -Vector3.UnitX) },
        { "Part", "Orientation", new Vector3(0, 90, 0), "CFrame", new CFrame(default, -Vector3.UnitZ, Vector3.UnitY, Vector3.UnitX) },
        { "Part", "AssemblyLinearVelocity", Vector3.One, "Velocity", Vector3.One },
        { "Tool", "GripPos", Vector3.One, "Grip", new CFrame(1, 1, 1) },
        { "ImageLabel", "Image", Address, "ImageContent", Address },
        { "MeshPart", "TextureID", Address, "TextureContent", Address },
        { "Shirt", "ShirtTemplate", Address, "ShirtTemplate", Address },
        { "CharacterMesh", "MeshId", 7L, "MeshContent", Address },
        { "UICorner", "CornerRadius", new UDim(0, 3), "TopRightRadius", new UDim(0, 3) },
        { "ScreenGui", "IgnoreGuiInset", true, "ScreenInsets", 1u },
        { "IntConstrainedValue", "Value", 3L, "value", 3L },
    };

    public static TheoryData<string, string, Func<Instance, object?>, string> Refused => new()
    {
        { "Part", "Position", _ => new Vector3(float.NaN, 0, 0), "finite" },
        { "Part", "Orientation", _ => new Vector3(float.PositiveInfinity), "finite" },
        { "Part", "CFrame", _ => default(CFrame) + Vector3.One, "all zeros" },
        { "Part", "CFrame", _ => CFrame.Identity with { ZVector = -Vector3.UnitZ }, "not a rotation" },
        { "Part", "Size", _ => new Vector3(1, -1, 1), "not negative" },
        { "Part", "Color", _ => new Color3(float.NaN, 0, 0), "NaN" },
        { "Part", "Transparency", _ => double.NaN, "NaN" },
        { "Part", "Shape", _ => Material.Neon, "an item of PartType, not one of Material" },
        { "Part", "Shape", _ => new EnumItem("NormalId", 1), "not one of NormalId" },
        { "Part", "Shape", _ => "Enum.SurfaceType.Ball", "not one of SurfaceType" },
        { "Part", "Shape", _ => 99, "no item with the number 99" },
        { "Part", "Material", _ => "Noen", "Did you mean 'Neon'?" },
        { "Part", "BrickColor", _ => "Bright rde", "Did you mean 'Bright red'?" },
        { "Part", "ClassName", _ => "Seat", "only be read" },
        { "ParticleEmitter", "Size", _ => Array.Empty<NumberSequenceKeypoint>(), "2 to 20 keypoints" },
        { "ParticleEmitter", "Color", _ => new ColorSequenceKeypoint[] { new(1, default), new(0, default) }, "in order from 0 to 1" },
        { "ParticleEmitter", "Lifetime", _ => new NumberRange(2, 1), "least number to its greatest" },
        { "Model", "PrimaryPart", it => it.Place.Create("ParticleEmitter", it), "must be of class BasePart" },
        { "Model", "Scale", _ => 0, "above zero" },
        { "Beam", "Attachment0", it => it.Place.CreatePart(it), "must be of class Attachment" },
        { "Lighting", "TimeOfDay", _ => "noon", "14:30:00" },
        { "Attachment", "Axis", _ => Vector3.Zero, "no direction" },
        { "Humanoid", "Jump", _ => true, "only a running game" },
    };

    [Theory]
    [MemberData(nameof(Stored), DisableDiscoveryEnumeration = true)]
    public void A_script_s_name_is_saved_as_Studio_stores_it(string className, string name, object value, string storedName, object stored)
    {
        foreach (var place in new[] { Blank("binary"), Blank("xml") })
        {
            var saved = place.SavedAfter(() => Make(place, className)[name] = value).Roots[0];

            Assert.Equal([value, stored], [saved[name], saved[storedName]]);
            Assert.Contains(storedName, saved.PropertyNames);
        }
    }

    [Theory]
    [MemberData(nameof(Refused), DisableDiscoveryEnumeration = true)]
    public void What_Roblox_would_refuse_is_refused_with_the_property_s_name(string className, string name, Func<Instance, object?> value, string reason)
    {
        var it = Make(Blank("binary"), className);
        var given = value(it);
        var before = it.Place.ToBytes();

        var message = Assert.Throws<ArgumentException>(() => it[name] = given).Message;

        Assert.StartsWith($"{className}.{name} ", message, StringComparison.Ordinal);
        Assert.Contains(reason, message, StringComparison.Ordinal);
        Assert.Equal(before, it.Place.ToBytes());
    }

    [Fact]
    public void What_Roblox_allows_is_not_refused()
    {
        var place = Blank("xml");
        var part = place.CreatePart();

        place.Create("NumberValue")["Value"] = double.NaN;
        place.Create("BodyVelocity")["MaxForce"] = new Vector3(float.PositiveInfinity);
        part["material"] = "neon";
        part["Shape"] = DayOfWeek.Sunday;
        part["BrickColor"] = "Bright red";
        part.CFrame = new CFrame() + Vector3.One;

        Assert.Equal([Material.Neon, 0u, "#C4281C", new CFrame(1, 1, 1)], [part.Material, part["Shape"], part.Color.ToHex(), part.CFrame]);
    }

    [Fact]
    public void An_attribute_is_refused_for_Roblox_s_own_prefix_and_for_a_value_that_no_script_can_make()
    {
        var it = Hut("xml").Roots[0];

        Assert.Contains("'RBX_x'", Assert.Throws<ArgumentException>(() => it.SetAttribute("RBX_x", 1)).Message, StringComparison.Ordinal);
        Assert.Contains("'Span'", Assert.Throws<ArgumentException>(() => it.SetAttribute("Span", new NumberRange(2, 1))).Message, StringComparison.Ordinal);
        Assert.False(it.Place.HasChanges);
    }

    [Theory]
    [MemberData(nameof(Encodings), MemberType = typeof(Places))]
    public void In_an_old_file_BrickColor_and_Color_follow_each_other(string encoding)
    {
        var place = Hut(encoding);

        var saved = place.SavedAfter(() => place.Part("Workspace.Rock").Color = Color3.Parse("#00FE00"));
        Assert.Equal(["Lime green", "Lime green", "Bright red"], new[] { place.At("**.Rock"), saved.At("**.Rock"), saved.At("**.Wall") }.Select(BrickName));

        saved.At("**.Rock")["BrickColor"] = 1;
        Assert.Equal("#F2F3F3", saved.Reopened().Part("**.Rock").Color.ToHex());

        static string BrickName(Instance part) => ((BrickColor)part["BrickColor"]!).Name;
    }

    [Fact]
    public void An_old_file_keeps_its_old_property_unless_that_cannot_hold_the_value()
    {
        var place = Open(Item("""<token name="Font">3</token><Content name="Image"><null></null></Content>""", "TextLabel"));
        var label = place.Roots[0];

        label["FontFace"] = new Font("rbxasset://fonts/families/Arial.json", 700);
        Assert.Equal(["It.Font: SourceSans -> ArialBold"], place.Listed());

        label["FontFace"] = new Font("rbxassetid://1");
        Assert.Equal([100u, new Font("rbxassetid://1")], [place.Reopened().Roots[0]["Font"], place.Reopened().Roots[0]["FontFace"]]);
    }

    [Fact]
    public void A_property_that_the_file_lacks_is_set_on_one_instance_and_stays_the_default_on_its_classmates()
    {
        var place = Open(new RawFile().Class(0, "ScreenGui", 0, 1).Parents([0, 1], [-1, -1]).ToBytes());

        var saved = place.SavedAfter(() => place.Roots[0]["ResetOnSpawn"] = false);

        Assert.Equal([false, true], saved.Roots.Select(root => root["ResetOnSpawn"]));
    }

    [Fact]
    public void An_attachment_s_world_position_is_through_its_part()
    {
        var part = Blank("xml").CreatePart();
        (part.Position, part.Orientation) = (new(10, 0, 0), new(0, 90, 0));
        var attachment = part.Place.Create("Attachment", part);

        attachment["WorldPosition"] = new Vector3(10, 0, -2);

        Assert.Equal([new Vector3(2, 0, 0), new Vector3(0, 90, 0)], [attachment["Position"], attachment["WorldOrientation"]]);
    }

    [Fact]
    public void A_script_s_edit_is_shown_as_a_line_diff()
    {
        var place = Open(Item("<ProtectedString name=\"Source\">local a\nwait(1)\n</ProtectedString>", "Script"));

        place.Roots[0]["Source"] = "local a\ntask.wait(1)\n";

        Assert.Equal("--- It.Source\n+++ It.Source\n@@ -1,2 +1,2 @@\n local a\n-wait(1)\n+task.wait(1)\n", Assert.Single(place.GetChanges()).Diff);
    }

    [Fact]
    public void Instances_are_found_by_class_ancestor_and_tag()
    {
        var place = Hut("binary");

        Assert.Equal("Wall Door", string.Join(' ', place.GetTagged("wood")));
        Assert.Equal([place.At("**.Rock"), null], [place.Roots[0].FindFirstChildOfClass("Part"), place.Roots[0].FindFirstChildOfClass("BasePart")]);
        Assert.Equal([place.Roots[0], null], [place.At("**.Door").FindFirstAncestor("Workspace"), place.At("**.Door").FindFirstAncestor("Door")]);
    }

    private static Instance Make(Place place, string className) => className == "Lighting" ? place.GetService(className) : place.AddRoot(className);
}
