using System.Numerics;
using static CommandRunner.Roblox.Tests.Places;

namespace CommandRunner.Roblox.Tests;

public sealed class MovementTests
{
    private static readonly CFrame Target = new CFrame(30, 5, -7) * CFrame.Angles(0.3f, 1, 0.2f);

    [Theory]
    [InlineData("binary", true)]
    [InlineData("binary", false)]
    [InlineData("xml", false)]
    public void A_second_PivotTo_with_the_same_target_moves_nothing_also_after_a_save(string encoding, bool hasPrimaryPart)
    {
        var place = Hut(encoding);
        var hut = (Model)place.At("Workspace.Hut");
        hut.PrimaryPart = hasPrimaryPart ? hut.PrimaryPart : null;

        var saved = place.SavedAfter(() => hut.PivotTo(Target));
        ((Model)saved.At("Workspace.Hut")).PivotTo(Target);

        Assert.Equal(Target, ((Model)saved.At("Workspace.Hut")).GetPivot());
        Assert.Empty(saved.Listed());
    }

    [Fact]
    public void A_bounding_box_turns_with_its_model()
    {
        var hut = (Model)Hut("binary").At("Workspace.Hut");
        hut.PrimaryPart = null;
        var size = hut.GetBoundingBox().Size;

        hut.PivotTo(Target);

        AssertNear(size, hut.GetBoundingBox().Size);
        AssertNear(Target, hut.GetBoundingBox().CFrame);
    }

    [Fact]
    public void A_part_turns_about_its_pivot_offset()
    {
        var part = Blank("xml").CreatePart();
        part["PivotOffset"] = new CFrame(2, 0, 0);

        part.PivotTo(CFrame.Angles(0, MathF.PI / 2, 0));

        AssertNear(new Vector3(0, 0, 2), part.Position);
    }

    [Theory]
    [InlineData("WeldConstraint")]
    [InlineData("Weld")]
    [InlineData("Motor6D")]
    public void A_joint_follows_whatever_moves_one_of_its_parts(string className)
    {
        var (one, other, joint) = Joined(className);
        var model = (Model)one.Parent!;
        Action[] moves =
        [
            () => other.Position += Vector3.UnitY, () => one.Orientation = new(10, 20, 30), () => other["CFrame"] = Target,
            () => model.PivotTo(Target.Inverse()), () => model.ScaleTo(3),
        ];

        foreach (var move in moves)
        {
            one.Place.SavedAfter(move);
            var (c0, c1) = className == "WeldConstraint" ? ((CFrame)joint["CFrame0"]!, CFrame.Identity) : ((CFrame)joint["C0"]!, (CFrame)joint["C1"]!);
            AssertNear(one.CFrame * c0, other.CFrame * c1);
        }
    }

    [Theory]
    [InlineData("WeldConstraint")]
    [InlineData("Weld")]
    public void Moving_both_parts_alike_leaves_their_joint_exactly_as_it_was(string className)
    {
        var place = Joined(className).One.Place.Reopened();

        place.GetDescendants().OfType<BasePart>().ToList().ForEach(part => part.Position += new Vector3(0.1f, 7.3f, 0));

        Assert.Equal(["Model.Part.Position", "Part.Position"], place.GetChanges().Select(change => change.Target).Order(StringComparer.Ordinal));
    }

    [SkippableTheory]
    [InlineData("twins/weldconstraint.rbxm")]
    [InlineData("twins/weldconstraint.rbxmx")]
    public void A_real_weld_s_offset_follows_its_part(string file)
    {
        var place = FromCorpus(file);

        var saved = place.SavedAfter(() => place.Part("Folder.B").Position += new Vector3(0, 5, 0));

        AssertNear(new CFrame(4, 6, -4), (CFrame)saved.At("Folder.A.WeldConstraint")["CFrame0"]!);
    }

    [Fact]
    public void Scaling_resizes_all_that_has_a_length_about_the_pivot_and_is_against_the_original_size()
    {
        var place = Hut("binary");
        var (hut, door) = ((Model)place.At("Workspace.Hut"), place.Part("Workspace.Hut.Door"));
        place.Create("Attachment", door)["Position"] = Vector3.UnitX;
        place.Create("PointLight", door);
        place.Create("SpecialMesh", door)["MeshType"] = "FileMesh";
        place.Create("BlockMesh", door);
        place.CreateModel(hut);
        var weld = place.Create("Weld", place.Roots[0]);
        (weld["Part0"], weld["Part1"], weld["C1"]) = (hut.PrimaryPart, door, new CFrame(1, 2, 3));

        var saved = place.SavedAfter(() =>
        {
            hut.ScaleTo(4);
            hut["Scale"] = 2;
        });

        Assert.Equal(
            ["1, 2, 3", "-1, -2, -3", "8, 2.4, 4", "2, 0, 0", "16", "2, 2, 2", "1, 1, 1", "2", "2", "2, 4, 6, 1, 0, 0, 0, 1, 0, 0, 0, 1", "4, 1.2, 2"],
            ("Wall.Position Door.Position Door.Size Attachment.Position PointLight.Range SpecialMesh.Scale BlockMesh.Scale "
                + "Hut.Scale Model.Scale Weld.C1 Rock.Size")
                .Split(' ').Select(path => path.Split('.')).Select(path => Exact(saved.At($"**.{path[0]}")[path[1]])));
    }

    [Fact]
    public void A_move_to_nowhere_is_refused_before_any_part_has_moved()
    {
        var hut = (Model)Hut("binary").At("Workspace.Hut");

        Assert.Throws<ArgumentException>(() => hut.TranslateBy(new(float.NaN)));
        Assert.Throws<ArgumentException>(() => hut.PivotTo(default));
        Assert.Throws<ArgumentException>(() => hut.ScaleTo(float.MaxValue));
        Assert.False(hut.Place.HasChanges);
    }

    [Fact]
    public void Frames_look_blend_and_change_space_as_Roblox_s_do()
    {
        var facing = CFrame.LookAt(new(1, 0, 0), new(5, 0, 0));

        AssertNear(new CFrame(1, 0, 0) * CFrame.Angles(0, -MathF.PI / 2, 0), facing);
        AssertNear(CFrame.Angles(-MathF.PI / 2, 0, 0), CFrame.LookAt(default, -Vector3.UnitY));
        AssertNear(new CFrame(0.5f, 0, 0) * CFrame.Angles(0, -MathF.PI / 4, 0), CFrame.Identity.Lerp(facing, 0.5f));
        AssertNear(new Vector3(0, 0, -4), facing.ToObjectSpace(new(5, 0, 0)).Position);
        AssertNear(Target, facing.ToWorldSpace(facing.ToObjectSpace(Target)));
    }

    [Theory]
    [InlineData(10, 20, 30)]
    [InlineData(-45, 180, -120)]
    [InlineData(90, 30, 0)]
    public void Orientation_turns_about_Y_last_and_reads_back_the_same(float x, float y, float z)
    {
        var part = Blank("xml").CreatePart();

        part.Orientation = new(x, y, z);

        var radians = new Vector3(x, y, z) * MathF.PI / 180;
        AssertNear(CFrame.Angles(0, radians.Y, 0) * CFrame.Angles(radians.X, 0, radians.Z), part.CFrame);
        Assert.Equal(new(x, y, z), part.Orientation);
    }

    private static (BasePart One, BasePart Other, Instance Joint) Joined(string className)
    {
        var place = Blank("binary");
        var (one, other) = (place.CreatePart(place.AddRoot("Model")), (BasePart)place.AddRoot("Part"));
        (one.CFrame, other.CFrame) = (Target, Target * new CFrame(0, 3, 0));
        var joint = place.Create(className, one);
        (joint["Part0"], joint["Part1"]) = (one, other);
        if (className != "WeldConstraint")
        {
            joint["C0"] = new CFrame(0, 3, 0);
        }

        return (one, other, joint);
    }
}
