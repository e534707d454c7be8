using System.Text;

namespace CommandRunner.Files.Tests;

public sealed class FileJournalTests : IDisposable
{
    private readonly Sandbox _box = new();

    public FileJournalTests() => _box.Write("level.bin", "0");

    /// <summary>A new one each time, as a later process would have.</summary>
    private FileJournal Journal => new(_box["level.bin"], _box.Home, new Disk());

    private string JournalFolder => Directory.GetDirectories(Path.Join(_box.Home, "journals")).Single();

    public void Dispose() => _box.Dispose();

    [Fact]
    public void Saves_are_undone_and_redone_in_order()
    {
        Save("0", "1");
        Save("1", "2");

        Assert.Equal("to 2", Journal.Undo()!.Entry.Name);
        Assert.Equal([("to 2", true), ("to 1", false)], Journal.GetHistory().Select(entry => (entry.Name, entry.IsUndone)));
        Assert.Equal("level.bin: modified", Journal.Undo()!.Changes.Single().ToString());
        Assert.Equal("0", _box.Read("level.bin"));
        Assert.Null(Journal.Undo());
        Assert.Equal("to 1", Journal.Redo()!.Entry.Name);
        Assert.Equal("to 2", Journal.Redo()!.Entry.Name);
        Assert.Null(Journal.Redo());
        Assert.Equal("2", _box.Read("level.bin"));
    }

    [Fact]
    public void A_new_save_drops_the_undone_ones_and_a_save_of_the_same_bytes_is_no_entry()
    {
        Save("0", "1");
        Journal.Undo();
        Save("0", "2");
        Save("2", "2");

        Assert.Equal("to 2", Journal.GetHistory().Single().Name);
        Assert.Single(Directory.GetFiles(JournalFolder, "*.save"));
    }

    [Fact]
    public void Save_undo_and_redo_each_refuse_a_file_that_has_changed()
    {
        Assert.StartsWith("level.bin has changed since it was read", Assert.Throws<IOException>(() => Save("other", "1")).Message);
        Save("0", "1");
        _box.Write("level.bin", "x");
        Assert.StartsWith("level.bin has changed since 'to 1' was saved", Assert.Throws<IOException>(() => Journal.Undo()).Message);
        _box.Write("level.bin", "1");
        Journal.Undo();
        File.Delete(_box["level.bin"]);
        Assert.StartsWith("level.bin has been deleted since 'to 1' was undone", Assert.Throws<IOException>(() => Journal.Redo()).Message);
        Assert.Empty(_box.Snapshot());
    }

    [Theory]
    [InlineData(0)]
    [InlineData(32_768)]
    [InlineData(99_999)]
    public void One_changed_byte_anywhere_in_a_large_file_is_noticed(int index)
    {
        var (path, expected, present) = (_box["large.bin"], new byte[100_000], new byte[100_000]);
        present[index] = 1;
        File.WriteAllBytes(path, present);

        Assert.Contains("has changed since", Assert.Throws<IOException>(() => Journal.Save("edit", new FileWrite(path, [2], expected))).Message);
        Assert.Equal(present, File.ReadAllBytes(path));
    }

    [Fact]
    public void Undoing_a_new_file_removes_it_and_the_folders_made_for_it()
    {
        var before = _box.Snapshot();
        Journal.Save("copy", new FileWrite(_box["a/b/copy.bin"], [1], Expected: null));
        Journal.Undo();
        Assert.Equal(before, _box.Snapshot());
    }

    [Theory]
    [InlineData(2, long.MaxValue, new[] { "to 3", "to 2" })]
    [InlineData(100, 1, new[] { "to 3" })]
    public void The_oldest_entries_are_dropped_at_the_limits_and_the_newest_always_stays(int entries, long bytes, string[] kept)
    {
        var journal = new FileJournal(_box["level.bin"], _box.Home, new Disk()) { MostEntries = entries, MostBytes = bytes };
        for (byte i = 1; i <= 3; i++)
        {
            journal.Save($"to {i}", new FileWrite(_box["level.bin"], [i], null));
        }

        Assert.Equal(kept, journal.GetHistory().Select(entry => entry.Name));
        Assert.Equal(kept.Length, Directory.GetFiles(JournalFolder, "*.save").Length);
    }

    [Fact]
    public void A_record_damaged_at_any_byte_never_undoes_to_wrong_content()
    {
        Save("0", "1");
        var record = Directory.GetFiles(JournalFolder, "*.save").Single();
        var whole = File.ReadAllBytes(record);
        var refusals = 0;
        for (var i = 0; i < whole.Length; i++)
        {
            File.WriteAllBytes(record, whole[..i]);
            Assert.Contains("damaged", Assert.Throws<IOException>(() => Journal.Undo()).Message);
            File.WriteAllBytes(record, [.. whole[..i], (byte)(whole[i] ^ 0x10), .. whole[(i + 1)..]]);
            try
            {
                // Some bytes of a gzip header mean nothing.
                Journal.Undo();
                Assert.Equal("0", _box.Read("level.bin"));
                Journal.Redo();
            }
            catch (IOException)
            {
                refusals++;
            }

            Assert.Equal("1", _box.Read("level.bin"));
        }

        Assert.InRange(refusals, whole.Length - 10, whole.Length);
    }

    [Fact]
    public void A_damaged_index_is_set_aside_with_its_records()
    {
        Save("0", "1");
        var folder = JournalFolder;
        File.WriteAllText(Path.Join(folder, "index.json"), "{ half");

        Assert.Contains("set aside", Assert.Throws<IOException>(() => Save("1", "2")).Message);
        Save("1", "2");
        Assert.Equal(["1.save", "index.json"], Directory.GetFiles(folder + ".damaged").Select(Path.GetFileName).Order());
    }

    [Fact]
    public void A_journal_of_a_later_format_is_refused_and_left_alone()
    {
        Save("0", "1");
        var index = Path.Join(JournalFolder, "index.json");
        File.WriteAllText(index, """{ "version": 3 }""");

        Assert.Contains("format version 3", Assert.Throws<IOException>(() => Save("1", "2")).Message);
        Assert.Equal("""{ "version": 3 }""", File.ReadAllText(index));
    }

    private void Save(string expected, string content) =>
        Journal.Save($"to {content}", new FileWrite(_box["level.bin"], Encoding.UTF8.GetBytes(content), Encoding.UTF8.GetBytes(expected)));
}
