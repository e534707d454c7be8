using System.Text;
using static CommandRunner.Roblox.Tests.Places;

namespace CommandRunner.Roblox.Tests;

public sealed class FuzzTests
{
    private static readonly byte[][] Seeds =
    [
        HutBinary().ToBytes(Packing.None), HutBinary().ToBytes(Packing.Lz4), HutBinary().ToBytes(Packing.Zstandard), TypeCase.BinaryFile(),
        HutBytes("xml"), Encoding.UTF8.GetBytes(TypeCase.XmlFile()), WithAttributes(),
    ];

    public static TheoryData<int> SeedNumbers => [.. Enumerable.Range(0, Seeds.Length)];

    [Theory]
    [MemberData(nameof(SeedNumbers))]
    public void A_mutated_file_gives_a_format_error_or_works_and_is_saved_as_it_was(int seed)
    {
        var random = new Random(seed);
        var (refused, accepted) = (0, 0);
        for (var round = 0; round < 1500; round++)
        {
            var bytes = Mutate(Seeds[seed], random);
            try
            {
                UseEverything(bytes);
                accepted++;
            }
            catch (PlaceFormatException)
            {
                refused++;
            }
        }

        Assert.True(refused > 100 && accepted > 10, $"{refused} refused, {accepted} accepted");
    }

    private static void UseEverything(byte[] bytes)
    {
        var place = Open(bytes);
        Assert.Equal(bytes, place.ToBytes());
        _ = (place.Dump().ToList(), RandomEdits.Describe(place), place.GetPicture(place.Roots));
        foreach (var copy in place.Clone(place.Roots.SelectMany(root => root.IsService ? root.Children : [root])))
        {
            place.AddRoot(copy);
        }

        try
        {
            Assert.Equal(place.Tree(), place.Reopened().Tree());
        }
        catch (IOException refusal) when (refusal.Message.Contains("unknown type", StringComparison.Ordinal))
        {
            // A mutated type id makes a column that cannot take another row.
        }
    }

    private static byte[] Mutate(byte[] seed, Random random)
    {
        var bytes = seed.ToList();
        for (var left = random.Next(1, 4); left > 0 && bytes.Count > 8; left--)
        {
            var at = random.Next(bytes.Count - 4);
            Action[] mutations =
            [
                () => bytes[at] = (byte)random.Next(256),
                () => bytes[at] ^= (byte)(1 << random.Next(8)),
                () => bytes[at] = seed[random.Next(seed.Length)],
                () => bytes.InsertRange(at, seed.Skip(random.Next(seed.Length)).Take(random.Next(1, 40))),
                () => bytes.RemoveRange(at, random.Next(2) == 0 ? random.Next(1, 4) : bytes.Count - at),
                () => (bytes[at], bytes[at + 1], bytes[at + 2], bytes[at + 3]) = (255, 255, 255, random.Next(2) == 0 ? (byte)127 : (byte)255),
            ];
            mutations[random.Next(mutations.Length)]();
        }

        return [.. bytes];
    }

    private static byte[] WithAttributes()
    {
        var place = Open(new RawFile().Class(0, "Folder", 0).Column(0, "AttributesSerialize", 0x01, RawFile.Str("")).Parents([0], [-1]).ToBytes(Packing.None));
        foreach (var (index, value) in PropertyTypeTests.Attributes.Index<object>())
        {
            place.Roots[0].SetAttribute($"A{index}", value);
        }

        return place.ToBytes();
    }
}
