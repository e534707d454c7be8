namespace CommandRunner.Testing.Tests;

public sealed class UndoCheckTests
{
    [Fact]
    public async Task Sound_commands_pass_each_sample_on_a_runner_of_its_own()
    {
        var boxes = new List<Box>();
        var sound = new CommandCatalog(Tools.Move, Tools.Link, Tools.Inner, Tools.Kinds);

        UndoCheck.Verify(Tools.Move, () => Create("", boxes), Describe);
        Assert.Superset(new HashSet<int> { 0, 10, 100 }, boxes.Select(box => box.X).ToHashSet());

        UndoCheck.Verify(sound, () => Create(""), Describe);
        await UndoCheck.VerifyAsync(sound, () => Create(""), Describe);
    }

    [Fact]
    public void A_missed_edit_is_shown_with_the_values_as_code_and_the_place_that_differs() => Assert.Equal(
        """
        Faulty: undo does not give the first snapshot.
        Values: new Faulty.ArgumentResult { By = 50, Along = Axis.X, Note = "a \"b\"" }
        Line 2, column 7:
          before the run: Plain 0
          after undo:     Plain 50
        """,
        Failure(Tools.Faulty, "undo").Message);

    [Theory]
    [InlineData("redo", "redo does not give the second snapshot", "after redo:    Plain 7")]
    [InlineData("rejected", "it was rejected, and yet changed something", "after the run:  Plain 1")]
    [InlineData("run", "it threw FormatException: Bad", "By = 50")]
    [InlineData("validate", "it threw FormatException: Bad", "By = 50")]
    [InlineData("after", "Faulty.OnExecuted failed", "By = 50")]
    [InlineData("replay", "undo threw FormatException: Bad", "By = 50")]
    [InlineData("never", "No sample of Faulty ran", "Not now")]
    public async Task Each_way_to_go_wrong_fails_the_check(string fault, string problem, string detail)
    {
        var failure = await Assert.ThrowsAsync<UndoCheckException>(() => UndoCheck.VerifyAsync(Tools.Faulty, () => Create(fault), Describe));

        Assert.Contains(problem, failure.Message);
        Assert.Contains(detail, failure.Message);
        Assert.Equal(problem.Contains("FormatException"), failure.InnerException is FormatException);
    }

    [Fact]
    public void A_check_that_could_run_nothing_says_why()
    {
        Assert.Contains("neither an Execute nor a button", Failure(Tools.Inner, "").Message);
        Assert.Contains("Target needs a value", Assert.Throws<UndoCheckException>(() => UndoCheck.Verify(Tools.Link, () => new(Tools.All), _ => "")).Message);
        Assert.Throws<UndoCheckException>(() => UndoCheck.Verify(new CommandCatalog(), () => Create(""), Describe));
    }

    [Fact]
    public void A_catalog_reports_every_command_that_fails_and_presses_the_buttons_of_one_with_no_Execute()
    {
        var message = Assert.Throws<UndoCheckException>(() => UndoCheck.Verify(Tools.All, () => Create("undo"), Describe)).Message;

        Assert.StartsWith("Buttons, button Go: undo does not give the first snapshot (the run recorded no step).\nValues: new Buttons.ArgumentResult { Leak = true }", message);
        Assert.Contains("\n\nFaulty: undo", message);
    }

    [Fact]
    public void A_live_object_is_compared_by_the_members_that_it_had_at_the_time()
    {
        var failure = Assert.Throws<UndoCheckException>(() => UndoCheck.Verify(Tools.Faulty, () => Create("undo"), runner => new { runner.Selection }));

        Assert.EndsWith("before the run: Selection[0].Plain = 0\n  after undo:     Selection[0].Plain = 50", failure.Message);
    }

    [Fact]
    public void A_dictionarys_order_is_no_difference_and_a_lists_is()
    {
        var turn = 0;
        int[] Keys() => turn++ % 2 == 0 ? [1, 2] : [2, 1];

        UndoCheck.Verify(Tools.Move, () => Create(""), _ => Keys().ToDictionary(key => key, key => new[] { key }));
        Assert.Throws<UndoCheckException>(() => UndoCheck.Verify(Tools.Move, () => Create(""), _ => Keys().ToList()));
    }

    [Fact]
    public void Text_that_the_runner_is_given_is_in_every_sample()
    {
        var failure = Assert.Throws<UndoCheckException>(() => UndoCheck.Verify(Tools.Faulty, CreateWithNote, Describe));

        Assert.Contains("By = 50, Along = Axis.X, Note = \"mine\"", failure.Message);
        UndoCheck.Verify(Tools.Strict, CreateWithNote, Describe);

        static Runner CreateWithNote()
        {
            var runner = Create("undo");
            runner.SetArgument(Tools.Faulty, "Note", "mine");
            runner.SetArgument(Tools.Strict, "Digits", "12");
            return runner;
        }
    }

    [Fact]
    public void A_snapshot_that_shows_nothing_is_refused() =>
        Assert.Contains("shows nothing to compare", Assert.Throws<UndoCheckException>(() => UndoCheck.Verify(Tools.Move, () => Create(""), _ => new Secret()))
            .Message);

    [Fact]
    public void Values_of_every_kind_are_written_as_code()
    {
        var calls = 0;

        var message = Assert.Throws<UndoCheckException>(() => UndoCheck.Verify(Tools.Kinds, () => Create(""), _ => calls++)).Message;

        Assert.Contains("Sides = Sides.None, Letter = \"a\", Size = 8, Color = Color3.Parse(\"#000000\"), Price = 1, BadDefault = 10, Address = new Uri(",
            message);
        Assert.Contains("Offset = new Vector3(1, 1, 1), File = new FileInfo(", message);
        Assert.Contains("Numbers = [2, 2], Axes = [], Open = 0.5,", message);
        Assert.Contains("Target = (Box)runner.Selection[0], Others = []",
            Assert.Throws<UndoCheckException>(() => UndoCheck.Verify(Tools.Link, () => Create(""), _ => calls++)).Message);
    }

    private static UndoCheckException Failure(CommandDefinition command, string fault) =>
        Assert.Throws<UndoCheckException>(() => UndoCheck.Verify(command, () => Create(fault), Describe));

    private static Runner Create(string fault, List<Box>? made = null)
    {
        var box = new Box();
        box.Next = box;
        made?.Add(box);
        return new(Tools.All) { Selection = [box, fault] };
    }

    private static string Describe(Runner runner) => runner.Selection[0] is Box box ? $"X {box.X}\nPlain {box.Plain}" : "";

    private sealed class Secret;
}
