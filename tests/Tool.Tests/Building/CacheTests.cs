namespace CommandRunner.Tool.Tests;

public sealed class CacheTests : ToolBench
{
    private string Folder => Path.Join(Box.Home, "cache");

    [Fact]
    public void An_entry_that_is_damaged_anywhere_is_compiled_again()
    {
        Add("Say");
        Result("say");
        var path = Assert.Single(Directory.GetFiles(Folder));
        var sound = File.ReadAllBytes(path);
        byte[] Flipped(int at) => [.. sound[..at], (byte)~sound[at], .. sound[(at + 1)..]];

        foreach (var damaged in (byte[][])[[], sound[..20], sound[..^1], new byte[sound.Length], Flipped(0), Flipped(sound.Length / 2)])
        {
            File.WriteAllBytes(path, damaged);

            Assert.Equal(new(0, "ran\n", ""), Run("say"));
            Assert.Equal(sound, File.ReadAllBytes(path));
        }
    }

    [Fact]
    public void An_entry_serves_only_its_own_sources_and_tool()
    {
        var cache = new BuildCache(Folder) { Toolchain = "one" };
        cache.Add(Sources("first"), Build.Empty);
        var first = Assert.Single(Directory.GetFiles(Folder));
        cache.Add(Sources("second"), Build.Empty);

        File.Copy(first, Directory.GetFiles(Folder).Single(path => path != first), overwrite: true);

        Assert.NotNull(cache.Find(Sources("first")));
        Assert.Null(cache.Find(Sources("second")));
        Assert.Null(new BuildCache(Folder) { Toolchain = "two" }.Find(Sources("first")));
    }

    [Fact]
    public void The_entries_used_longest_ago_are_dropped()
    {
        var cache = new BuildCache(Folder);
        cache.Add(Sources("used"), Build.Empty);
        cache.Add(Sources("unused"), Build.Empty);
        Array.ForEach(Directory.GetFiles(Folder), path => File.SetLastWriteTimeUtc(path, DateTime.UtcNow.AddDays(-2)));
        for (var i = 2; i < BuildCache.MostEntries; i++)
        {
            File.WriteAllText(Path.Join(Folder, $"{i}.build"), "");
        }

        cache.Find(Sources("used"));
        cache.Add(Sources("new"), Build.Empty);

        Assert.Equal(BuildCache.MostEntries, Directory.GetFiles(Folder).Length);
        Assert.Equal((true, false), (cache.Find(Sources("used")) is not null, cache.Find(Sources("unused")) is not null));
    }

    [Fact]
    public void A_cache_that_cannot_be_written_is_only_a_warning()
    {
        Directory.CreateDirectory(Box.Home);
        File.WriteAllText(Folder, "in the way");
        Add("Say");

        var run = Run("say").Succeeded();

        Assert.Equal("ran\n", run.Output);
        Assert.Contains("could not be cached", run.Error);
    }

    private SourceSet Sources(string text) => new(Box.Root, [new("A.cs", System.Text.Encoding.UTF8.GetBytes(text))]);
}
