using System.Numerics;
using static CommandRunner.Roblox.Tests.Places;

namespace CommandRunner.Roblox.Tests;

public sealed class RaycastTests
{
    private static readonly Vector3 Down = new(0, -100, 0);

    [Theory]
    [InlineData("Part", "Block", 4, 4, 5, 0, 1, 0)]
    [InlineData("MeshPart", null, 4, 4, 5, 0, 1, 0)]
    [InlineData("Part", "Ball", 3, 0, 4, 3, 4, 0)]
    [InlineData("Part", "Cylinder", 4, 3, 4, 0, 4, 3)]
    [InlineData("Part", "Wedge", 0, 2, 2, 0, 1, -1)]
    [InlineData("WedgePart", null, 0, -3, -3, 0, 1, -1)]
    [InlineData("CornerWedgePart", null, 1, -4, 1, -1, 1, 0)]
    [InlineData("CornerWedgePart", null, 4, 2, -2, 0, 1, 1)]
    public void A_ray_meets_each_shape_s_surface(string className, string? shape, float x, float z, float y, float normalX, float normalY, float normalZ)
    {
        var part = (BasePart)Blank("xml").AddRoot(className);
        part.Size = new(10);
        if (shape is not null)
        {
            part["Shape"] = shape;
        }

        foreach (var frame in new[] { CFrame.Identity, new CFrame(7, 8, 9) * CFrame.Angles(1, 2, 3) })
        {
            part.CFrame = frame;
            var hit = part.Place.Raycast(frame * new Vector3(x, 20, z), frame.VectorToWorldSpace(Down))!;

            Assert.Same(part, hit.Instance);
            Assert.Equal(20 - y, hit.Distance, tolerance: 1e-3);
            AssertNear(frame * new Vector3(x, y, z), hit.Position);
            AssertNear(frame.VectorToWorldSpace(Vector3.Normalize(new(normalX, normalY, normalZ))), hit.Normal);
        }
    }

    [Fact]
    public void A_ray_has_a_length_and_passes_what_is_filtered_stored_unqueryable_or_around_its_origin()
    {
        var place = Hut("binary");
        var (rock, door, above) = (place.Part("Workspace.Rock"), place.Part("Workspace.Hut.Door"), new Vector3(0, 50, 0));
        door.Position = new(0, 10, 0);
        place.Part("Workspace.Hut.Wall").Destroy();
        place.CreatePart(place.GetService("ServerStorage")).Position = new(0, 20, 0);

        Assert.Same(door, place.Raycast(above, Down)?.Instance);
        Assert.Null(place.Raycast(above, new(0, -39, 0)));
        Assert.Same(rock, place.Raycast(above, Down, part => part != door)?.Instance);
        Assert.Same(rock, place.Raycast(door.Position, Down)?.Instance);
        door["CanQuery"] = false;
        Assert.Same(rock, place.Raycast(above, Down)?.Instance);
        Assert.Throws<ArgumentException>(() => place.Raycast(above, new(float.NaN)));
    }

    [Fact]
    public void The_index_agrees_with_trying_every_part_through_moves_removals_and_undos()
    {
        var (place, random) = (Blank("xml"), new Random(5));
        var folder = place.AddRoot("Folder");
        var parts = Enumerable.Range(0, 300).Select(_ => place.CreatePart(folder)).ToList();
        parts.ForEach(Scatter);
        var hits = 0;

        for (var i = 0; i < 600; i++)
        {
            var part = parts[random.Next(parts.Count)];
            var history = Recorded(i % 5 == 0 ? part.Destroy : () => Scatter(part));
            Compare();
            if (i % 3 == 0)
            {
                history.Undo();
                Compare();
            }
        }

        Assert.InRange(hits, 100, 800);

        Vector3 Point() => new Vector3(random.NextSingle(), random.NextSingle(), random.NextSingle()) * 60;

        void Scatter(BasePart part) => (part.Position, part.Orientation, part.Size, part["Shape"]) = (Point(), Point() * 6, Point() / 5, random.Next(5));

        void Compare()
        {
            var (origin, direction) = (Point(), Vector3.Normalize(Point() - Point()));
            var distances = folder.Children.Select(part => Collider.Of((BasePart)part)!.IsHit(origin, direction, 100, out var at, out _) ? at : (float?)null);
            var hit = place.Raycast(origin, direction * 100);
            Assert.Equal(distances.Min() ?? -1, hit?.Distance ?? -1, tolerance: 1e-2);
            hits += hit is null ? 0 : 1;
        }
    }
}
