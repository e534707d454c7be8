using System.Numerics;
using BenchmarkDotNet.Attributes;
using CommandRunner.Roblox;

namespace CommandRunner.Benchmarks;

/// <summary>Rays into Happy Home, against loading it. Ours includes one load, so that it pays for reading the parts and indexing them.</summary>
public class Raycasting
{
    private (Vector3 Origin, Vector3 Direction)[] _rays = [];

    /// <summary>Each ray is aimed at a part from somewhere above it, so that few are cheap misses.</summary>
    [GlobalSetup]
    public void SetUp()
    {
        var random = new Random(1);
        var parts = Place.Load(Recoloring.Source!).Select("Workspace.**:BasePart").Cast<BasePart>().ToList();
        _rays = new (Vector3, Vector3)[10_000];
        for (var i = 0; i < _rays.Length; i++)
        {
            var offset = new Vector3(random.NextSingle() - 0.5f, random.NextSingle(), random.NextSingle() - 0.5f) * 200;
            _rays[i] = (parts[random.Next(parts.Count)].Position + offset, -5 * offset);
        }
    }

    [Benchmark(Baseline = true)]
    public int TenLoads() => Enumerable.Range(0, 10).Sum(_ => Place.Load(Recoloring.Source!).Roots.Count);

    [Benchmark]
    public int Ours()
    {
        var place = Place.Load(Recoloring.Source!);
        return _rays.Count(ray => place.Raycast(ray.Origin, ray.Direction) is not null);
    }
}
