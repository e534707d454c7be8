using System.IO.Compression;
using System.Text;
using System.Text.Json.Nodes;

namespace CommandRunner.Files.Tests;

/// <summary>
/// Version1 is a journal that release 0.1.0 wrote: it changed "one" to "two" in a.txt, renamed b.txt to new/c.txt, changed "two" to "three",
/// and undid that. A journal holds full paths, so its workspace's path is swapped for another of the same length.
/// </summary>
public sealed class FirstVersionTests : IDisposable
{
    private readonly Sandbox _box = new();
    private readonly string _root;
    private readonly string _journal;

    public FirstVersionTests()
    {
        var fixture = Path.Join(AppContext.BaseDirectory, "Version1");
        var index = JsonNode.Parse(File.ReadAllText(Path.Join(fixture, "index.json")))!;
        var oldRoot = (string)index["workspace"]!;
        Assert.Equal(1, (int)index["version"]!);
        _root = RealPath.Of(_box["w"]).PadRight(oldRoot.Length, 'w');
        _box.Write($"{Path.GetFileName(_root)}/a.txt", "two\n");
        _box.Write($"{Path.GetFileName(_root)}/new/c.txt", "bee\n");

        var identity = RealPath.Comparison == StringComparison.Ordinal ? _root : _root.ToUpperInvariant();
        _journal = Directory.CreateDirectory(Path.Join(_box.Home, "journals", StateFolder.NameFor(Path.GetFileName(_root), identity))).FullName;
        foreach (var save in index["saves"]!.AsArray())
        {
            var name = $"{save!["id"]}.save";
            var moved = Relocate(File.ReadAllBytes(Path.Join(fixture, name)), oldRoot);
            File.WriteAllBytes(Path.Join(_journal, name), moved);
            save["size"] = moved.Length;
        }

        File.WriteAllText(Path.Join(_journal, "index.json"), index.ToJsonString());
    }

    private FileJournal Journal => new(_root, _box.Home, new Disk());

    private string Files => string.Concat(Open().Select("**").Select(file => $"{file.Path}={file.ReadText()}"));

    public void Dispose() => _box.Dispose();

    [Fact]
    public void Its_saves_undo_and_redo()
    {
        Assert.Equal([("Replace", true), ("Rename", false), ("Replace", false)], Journal.GetHistory().Select(entry => (entry.Name, entry.IsUndone)));
        Journal.Undo();
        Journal.Undo();
        Assert.Equal("a.txt=one\nb.txt=bee\n", Files);
        Assert.False(Directory.Exists(Path.Join(_root, "new")));

        Assert.All(Journal.GetHistory(), _ => Journal.Redo());
        Assert.Equal("a.txt=three\nnew/c.txt=bee\n", Files);
    }

    [Fact]
    public void Saves_of_both_versions_undo_in_turn()
    {
        var workspace = Open();
        workspace.Find("new/c.txt")!.MoveTo("d.txt");
        workspace.Save();

        Assert.All(Journal.GetHistory(), _ => Journal.Undo());
        Assert.Equal("a.txt=one\nb.txt=bee\n", Files);
        Assert.All(Journal.GetHistory(), _ => Journal.Redo());
        Assert.Equal("a.txt=two\nd.txt=bee\n", Files);
    }

    [Fact]
    public void A_step_that_it_left_pending_is_taken_back()
    {
        File.Copy(Path.Join(_journal, "index.json"), Path.Join(_journal, "pending.json"));
        Assert.StartsWith("The undo of 'Replace' was interrupted", Journal.Recover());
        Assert.Equal("a.txt=three\nnew/c.txt=bee\n", Files);
    }

    private FileWorkspace Open() => new(_root, _box.Home, new Disk());

    private byte[] Relocate(byte[] save, string oldRoot)
    {
        var header = "CommandRunner save 1\n"u8;
        Assert.True(save.AsSpan().StartsWith(header));
        using var reader = new StreamReader(new GZipStream(new MemoryStream(save[header.Length..]), CompressionMode.Decompress), Encoding.Latin1, false);
        var body = reader.ReadToEnd().Replace(oldRoot, _root).Replace('/', Path.DirectorySeparatorChar);

        var moved = new MemoryStream();
        moved.Write(header);
        using (var packed = new GZipStream(moved, CompressionLevel.Fastest))
        {
            packed.Write(Encoding.Latin1.GetBytes(body));
        }

        return moved.ToArray();
    }
}
