using BenchmarkDotNet.Attributes;
using CommandRunner.Roblox;
using K4os.Compression.LZ4;

namespace CommandRunner.Benchmarks;

/// <summary>From a file to a file. Ours records undo, and saves through the journal, with its flushes to disk.</summary>
public class Recoloring
{
    public const string FileInCorpus = "classic/Happy Home in Robloxia.rbxl";

    private string _folder = "";
    private int _shade;

    public static string? Source { get; } = Environment.GetEnvironmentVariable("ROBLOX_CORPUS") is { } corpus && Path.Combine(corpus, FileInCorpus) is var path && File.Exists(path) ? path : null;

    private string Output => Path.Combine(_folder, "out.rbxl");

    private string Large => Path.Combine(_folder, "large.rbxl");

    [GlobalSetup]
    public void SetUp()
    {
        _folder = Directory.CreateTempSubdirectory("commandrunner-benchmark-").FullName;
        Environment.SetEnvironmentVariable("COMMANDRUNNER_HOME", _folder);
        var place = Place.Load(Source!);
        var contents = place.Roots.SelectMany(service => service.Children).Where(child => child.Parent!.ClassName != "StarterPlayer").ToList();
        Enumerable.Range(0, 9).SelectMany(_ => place.Clone(contents)).ToList().ForEach(place.AddRoot);
        place.Save(Large);
    }

    [GlobalCleanup]
    public void CleanUp() => Directory.Delete(_folder, recursive: true);

    [Benchmark(Baseline = true)]
    public void Repack()
    {
        var file = File.ReadAllBytes(Source!);
        using var output = File.Create(Output, bufferSize: 1 << 20);
        output.Write(file, 0, 32);
        for (var at = 32; at < file.Length;)
        {
            var (packedSize, size) = (BitConverter.ToInt32(file, at + 4), BitConverter.ToInt32(file, at + 8));
            var stored = file.AsSpan(at + 16, packedSize == 0 ? size : packedSize);
            var repacked = packedSize == 0 ? stored : Repacked(stored, size);
            output.Write([.. file.AsSpan(at, 4), .. BitConverter.GetBytes(packedSize == 0 ? 0 : repacked.Length), .. file.AsSpan(at + 8, 8)]);
            output.Write(repacked);
            at += 16 + stored.Length;
        }
    }

    [Benchmark]
    public void Ours() => Recolor(Source!);

    [Benchmark]
    public void Tenfold() => Recolor(Large);

    private static Span<byte> Repacked(Span<byte> packed, int size)
    {
        var (body, again) = (GC.AllocateUninitializedArray<byte>(size), GC.AllocateUninitializedArray<byte>(LZ4Codec.MaximumOutputSize(size)));
        LZ4Codec.Decode(packed, body);
        return again.AsSpan(0, LZ4Codec.Encode(body, again));
    }

    private void Recolor(string path)
    {
        // A save of the same bytes would write nothing, so each has another colour.
        var (place, color) = (Place.Load(path), Color3.FromRgb(++_shade % 256, 255, 0));
        using (var scope = new UndoHistory().Begin("Recolor"))
        {
            foreach (var part in place.GetDescendants().OfType<BasePart>())
            {
                part.Color = color;
            }

            scope.Commit();
        }

        place.Save(Output);
    }
}
