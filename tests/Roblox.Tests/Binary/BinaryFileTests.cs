using static CommandRunner.Roblox.Tests.Places;
using static CommandRunner.Roblox.Tests.RawFile;

namespace CommandRunner.Roblox.Tests;

public sealed class BinaryFileTests
{
    public static TheoryData<Action<Place>, string> Edits => new()
    {
        { place => place.At("Workspace.Rock").Name = "Stone", "PROP Part.Name" },
        { place => place.Part("Workspace.Rock").Color = Color3.Parse("White"), "" },
        { place => place.Part("Workspace.Rock").Color = default, "PROP Part.Color3uint8" },
        { place => place.At("Workspace.Rock")["BrickColor"] = 21, "PROP Part.BrickColor" },
        { place => place.At("Workspace.Rock").AddTag("wood"), "PROP Part.Tags" },
        { place => place.At("Workspace.Rock").AddTag("new"), "SSTR, PROP Part.Tags" },
        { place => place.At("Workspace.Rock").Parent = place.At("Workspace.Hut"), "PRNT" },
        { place => place.CreateFolder(place.Roots[0]), "INST Folder, PROP Folder.Name, PROP Folder.UniqueId, PRNT" },
        { place => place.At("Workspace.Hut.Hinge").Destroy(), "INST Part, INST Workspace, PROP Workspace.Name, PRNT, -INST WeldConstraint, -PROP WeldConstraint.Name, -PROP WeldConstraint.Part0Internal, -PROP WeldConstraint.Part1Internal" },
    };

    public static TheoryData<byte[], string> Damaged => new()
    {
        { HutBinary().ToBytes()[..20], "test.rbxl, header: it ends early" },
        { [.. "<roblox!?\n"u8, .. new byte[40]], "header: the signature is damaged" },
        { HutBinary().ToBytes(Packing.None)[..100], "after chunk 1: the file ends early, with no END chunk" },
        { HutBinary().ToBytes(Packing.None)[..90], "chunk 1 (SSTR) at byte 32: it ends early: 52 more bytes are needed, and 42 are left." },
        { Patched(HutBinary().ToBytes(), 20, int.MaxValue), "header: it counts 4 classes and 2147483647 instances, and the chunks hold 4 and 6." },
        { Patched(HutBinary().ToBytes(), 40, 1 << 29), "bytes of LZ4 do not unpack to the 536870912 bytes that it states." },
        { Patched(HutBinary().ToBytes(Packing.Zstandard), 40, 53), "bytes of Zstandard do not unpack to the 53 bytes" },
        { Patched(HutBinary().ToBytes(Packing.Zstandard), 40, int.MaxValue), "over the limit of 1 GiB" },
        { new RawFile().Chunk("INST", [.. U32(0), .. Str("Part"), 0, .. U32(int.MaxValue)]).ToBytes(), "it counts 2147483647 items, which the 0 bytes left cannot hold" },
        { HutBinary(file => file.Column(1, "Anchored", 0x02, 1)).ToBytes(), "Part.Anchored: 3 values of type Bool take 3 bytes, and it has 1." },
        { HutBinary(file => file.Column(9, "Anchored", 0x02, 1)).ToBytes(), "it belongs to class 9" },
        { new RawFile().Class(0, "Part", 0, 0).ToBytes(), "the referent 0 cannot be used, or is used twice" },
        { new RawFile().Class(0, "Part", 0).ToBytes(), "it has no PRNT chunk" },
        { new RawFile().Class(0, "Part", 0, 1).Parents([0, 1], [1, 0]).ToBytes(), "some instances are their own ancestors" },
        { new RawFile().Class(0, "Part", 0).Parents([0], [7]).ToBytes(), "it names instance 7" },
        { Nested(1001), "instances nest 1001 deep, and the limit is 1000" },
    };

    [Theory]
    [InlineData(Packing.None)]
    [InlineData(Packing.Lz4)]
    [InlineData(Packing.Zstandard)]
    public void Each_packing_is_read_kept_and_written(Packing packing)
    {
        var bytes = HutBinary().ToBytes(packing);
        var place = Open(bytes);

        Assert.Equal("Workspace Hut Hut.Wall Hut.Door Hut.Hinge Rock", place.Tree());
        Assert.Equal(bytes, place.ToBytes());
        place.At("Workspace.Rock").Name = "Stone";
        Assert.Equal(["PROP Part.Name"], Differences(bytes, place.ToBytes()));
    }

    [Theory]
    [MemberData(nameof(Edits), DisableDiscoveryEnumeration = true)]
    public void An_edit_changes_only_the_chunks_that_it_must(Action<Place> edit, string changed)
    {
        var place = Hut("binary");

        edit(place);

        Assert.Equal(changed, string.Join(", ", Differences(HutBytes("binary"), place.ToBytes())));
    }

    [Fact]
    public void Rows_that_were_not_edited_keep_their_exact_bytes()
    {
        var place = Hut("binary");

        place.Part("Workspace.Rock").Position = new(7, 0, 0);

        // The wall's rotation is the identity written out in full, which a writer would shorten to one byte.
        Assert.EndsWith(
            Convert.ToHexString([0, .. Floats(1, 0, 0, 0, 1, 0, 0, 0, 1), 2, 2, .. F(1, 0, 7), .. F(2, 0, 0), .. F(3, 0, 0)]),
            Unpack(place.ToBytes()).Single(chunk => chunk.Label == "PROP Part.CFrame").Body,
            StringComparison.Ordinal);
    }

    [Fact]
    public void Only_the_columns_that_are_read_are_decoded()
    {
        var place = Hut("binary");
        var columns = ((BinaryClass)place.GetDescendants()[2].Origin.Stored!).Columns;

        place.GetDescendants()[2]["CanCollide"] = true;
        place.ToBytes();

        Assert.Equal(["CanCollide"], columns.Where(column => column.IsDecoded).Select(column => column.Name));
    }

    [Fact]
    public void Referents_and_class_ids_stay_without_gaps()
    {
        var place = Hut("binary");

        place.At("Workspace.Hut").Destroy();

        var classes = place.Reopened().GetDescendants().Select(instance => (BinaryClass)instance.Origin.Stored!).ToList();
        Assert.Equal([(0, 0), (1, 1)], classes.Select(owner => (owner.Id, owner.Referents.Single())));
    }

    [Fact]
    public void A_property_with_no_known_default_gives_a_new_part_what_most_parts_have()
    {
        var place = Hut("binary");

        place.CreatePart(place.Roots[0]);

        Assert.Equal(true, place.Reopened().At("Workspace.Part")["FutureFlag"]);
    }

    [Fact]
    public void Unknown_chunks_and_types_pass_through_edits_that_leave_them_valid()
    {
        var bytes = HutBinary(file => file.Column(1, "Mystery", 0x7E, 1, 2, 3, 4, 5).Chunk("PROP", [.. U32(0), .. Str("NoType")]).Chunk("ODD!", 9)).ToBytes();
        var place = Open(bytes);

        place.Part("Workspace.Rock").Anchored = true;
        place.At("Workspace.Hut.Hinge").Destroy();

        Assert.Equal(["PROP Part.Anchored", "PRNT"], Differences(bytes, place.ToBytes()).Where(label => !label.Contains("Weld", StringComparison.Ordinal)));
        Assert.Throws<NotSupportedException>(() => place.At("Workspace.Rock")["Mystery"]);
    }

    [Fact]
    public void An_edit_that_would_lose_an_unknown_column_is_refused_by_its_name()
    {
        var place = Open(HutBinary(file => file.Column(1, "Mystery", 0x7E, 1, 2, 3, 4, 5)).ToBytes());

        place.At("Workspace.Rock").Clone().Parent = place.Roots[0];

        Assert.StartsWith("Part.Mystery has the unknown type 0x7E", Assert.Throws<IOException>(place.ToBytes).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Content_that_is_an_object_follows_clones_and_removals()
    {
        var place = Open(HutBinary(file => file.Column(0, "Shown", 0x22, [.. I(2), .. U32(0), .. U32(1), .. R(3), .. U32(0)])).ToBytes());

        place.AddRoot(place.At("Workspace.Hut").Clone());
        place.At("Workspace.Hut.Door").Destroy();

        var saved = place.Reopened();
        Assert.Equal(["", saved.At("Hut.Door")], [saved.At("Workspace.Hut")["Shown"], saved.At("Hut")["Shown"]]);
    }

    [Theory]
    [MemberData(nameof(Damaged), DisableDiscoveryEnumeration = true)]
    public void A_damaged_file_is_refused_with_the_place_and_the_cause(byte[] bytes, string message) =>
        Assert.Contains(message, Assert.Throws<PlaceFormatException>(() => Open(bytes)).Message, StringComparison.Ordinal);

    [Fact]
    public void Nesting_up_to_the_limit_is_cloned_and_saved_and_more_is_refused()
    {
        var place = Open(Nested(1000));

        place.AddRoot(place.Roots[0].Clone());
        Assert.Equal(2000, place.Reopened().GetDescendants().Count);

        place.CreateFolder(place.GetDescendants()[^1]);
        Assert.Contains("1001 deep", Assert.Throws<IOException>(place.ToBytes).Message, StringComparison.Ordinal);
    }

    private static byte[] Patched(byte[] file, int at, int value) => [.. file[..at], .. U32(value), .. file[(at + 4)..]];

    private static byte[] Nested(int depth) =>
        new RawFile().Class(0, "Folder", [.. Enumerable.Range(0, depth)]).Parents([.. Enumerable.Range(0, depth)], [.. Enumerable.Range(-1, depth)]).ToBytes();
}
