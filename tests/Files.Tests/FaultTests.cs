namespace CommandRunner.Files.Tests;

public sealed class FaultTests
{
    public enum Fault
    {
        /// <summary>One write fails, and the process goes on.</summary>
        Once,

        /// <summary>Every write from that one on fails, those that would clean up too.</summary>
        Lasting,

        /// <summary>The process dies just after the write, leaving a new file half written.</summary>
        Death,
    }

    public static IEnumerable<object[]> Cases() =>
        from step in new[] { "save", "undo", "redo" } from fault in Enum.GetValues<Fault>() select new object[] { step, fault };

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_fault_at_any_write_leaves_all_or_nothing_and_the_step_can_be_tried_again(string step, Fault fault)
    {
        using var clean = Prepare(step);
        var before = clean.Snapshot();
        var counter = new FaultyDisk(int.MaxValue, fault);
        Take(step, clean, counter);
        var after = clean.Snapshot();
        Assert.NotEqual(before, after);
        Assert.InRange(counter.Writes, 10, 40);

        for (var at = 0; at < counter.Writes; at++)
        {
            using var box = Prepare(step);
            var error = Record.Exception(() => Take(step, box, new FaultyDisk(at, fault)));
            Assert.True(error is IOException or DeathException or null, error?.ToString());
            if (fault != Fault.Once)
            {
                RecoverWhileDyingAgain(box);
            }

            var committed = error is null || (fault == Fault.Death && at >= counter.Commit);
            Assert.Equal(committed ? after : before, box.Snapshot());
            if (!committed)
            {
                Take(step, box, new Disk());
            }

            Assert.Equal(after, box.Snapshot());
            Assert.Equal(step == "undo", JournalOf(box, new Disk()).GetHistory().Single().IsUndone);
        }
    }

    [Fact]
    public void Recovery_leaves_a_file_that_was_edited_after_the_crash_and_names_it()
    {
        using var box = Prepare("save");
        var counter = new FaultyDisk(int.MaxValue, Fault.Death);
        Take("save", box, counter);
        using var crashed = Prepare("save");
        Assert.Throws<DeathException>(() => Take("save", crashed, new FaultyDisk(counter.Commit - 1, Fault.Death)));
        crashed.Write("edit.txt", "by hand");

        Assert.Equal(
            "The save of 'Edit' was interrupted, and has been taken back. These files have changed since, and were left as they are: edit.txt.",
            JournalOf(crashed, new Disk()).Recover());
        Assert.Equal(("by hand", "gone"), (crashed.Read("edit.txt"), crashed.Read("gone.txt")));
    }

    [Fact]
    public void A_file_edited_while_the_save_is_being_staged_is_not_overwritten()
    {
        using var box = Prepare("save");
        var error = Assert.Throws<IOException>(() => Take("save", box, new MeddlingDisk(box)));

        Assert.StartsWith("edit.txt has changed since the save began", error.Message);
        Assert.Equal(("by hand", "gone"), (box.Read("edit.txt"), box.Read("gone.txt")));
    }

    [Fact]
    public void One_failure_among_many_files_written_at_once_leaves_none_of_them()
    {
        using var box = new Sandbox();
        var workspace = new FileWorkspace(box.Root, box.Home, new PickyDisk("-40.tmp"));
        for (var i = 0; i < 100; i++)
        {
            workspace.Create($"new/{i:000}.txt", "x");
        }

        Assert.Equal("new/040.txt could not be written: Refused", Assert.Throws<IOException>(workspace.Save).Message);
        Assert.Empty(box.Snapshot());
    }

    private static void RecoverWhileDyingAgain(Sandbox box)
    {
        for (var at = 0; Record.Exception(() => new FileWorkspace(box.Root, box.Home, new FaultyDisk(at, Fault.Death))) is { } error; at++)
        {
            Assert.IsType<DeathException>(error);
        }
    }

    private static FileJournal JournalOf(Sandbox box, Disk disk) => new(box.Root, box.Home, disk);

    private static Sandbox Prepare(string step)
    {
        var box = new Sandbox();
        box.Write("edit.txt", "old");
        box.Write("gone.txt", "gone");
        box.Write("sub/move.txt", "moved");
        Array.ForEach(["left", "right", "backed-up", "usurper"], name => box.Write(name, name));
        foreach (var earlier in new[] { "save", "undo" }.TakeWhile(earlier => earlier != step))
        {
            Take(earlier, box, new Disk());
        }

        return box;
    }

    private static void Take(string step, Sandbox box, Disk disk)
    {
        if (step != "save")
        {
            Assert.NotNull(step == "undo" ? JournalOf(box, disk).Undo() : JournalOf(box, disk).Redo());
            return;
        }

        var workspace = new FileWorkspace(box.Root, box.Home, disk);
        workspace.Find("edit.txt")!.WriteText("new");
        workspace.Find("gone.txt")!.Delete();
        workspace.Find("sub/move.txt")!.MoveTo("new/deep/moved.txt");
        workspace.Create("made.txt", "made");

        // A swap, a file made again with the same bytes where one has left, and a move onto a deleted file.
        workspace.Find("left")!.MoveTo("aside");
        workspace.Find("right")!.MoveTo("left");
        workspace.Find("aside")!.MoveTo("right");
        workspace.Find("backed-up")!.MoveTo("backup");
        workspace.Create("backed-up", "backed-up");
        workspace.Find("usurper")!.MoveTo("gone.txt");
        workspace.SaveChanges("Edit");
    }

    private sealed class DeathException : Exception;

    private sealed class FaultyDisk(int at, Fault fault) : Disk
    {
        public int Writes { get; private set; }

        public int Commit { get; private set; }

        protected override void Do(string path, Action write)
        {
            var number = Writes++;
            Commit = path.EndsWith("index.json", StringComparison.Ordinal) ? number : Commit;
            if (fault != Fault.Death && (number == at || (number > at && fault == Fault.Lasting)))
            {
                throw new IOException("No space left on device");
            }

            write();
            if (number == at)
            {
                if (Path.GetExtension(path) is ".tmp" or ".save" && File.Exists(path))
                {
                    File.WriteAllBytes(path, File.ReadAllBytes(path)[..1]);
                }

                throw new DeathException();
            }
        }
    }

    private sealed class PickyDisk(string refusedEnding) : Disk
    {
        protected override void Do(string path, Action write) =>
            base.Do(path, path.EndsWith(refusedEnding, StringComparison.Ordinal) ? throw new IOException("Refused") : write);
    }

    private sealed class MeddlingDisk(Sandbox box) : Disk
    {
        protected override void Do(string path, Action write)
        {
            write();
            if (FileSwap.IsStaged(Path.GetFileName(path)))
            {
                box.Write("edit.txt", "by hand");
            }
        }
    }
}
