namespace CommandRunner.Panel.Tests;

public sealed class SessionTests : SessionBench
{
    [Fact]
    public async Task What_an_undo_takes_out_of_the_tree_is_deselected_and_what_never_was_in_it_stays()
    {
        await RunAsync("Copy", "Ann");
        await Panel.SelectAsync([.. Panel.Tree.Selection.Objects, Yard.Roots[0].Children[1], new Crate("Outsider")]);
        await Panel.SetOpenAsync(Yard.Roots[0], isOpen: false);
        await Panel.JumpAsync(0);

        Assert.Equal(["Bob", "Outsider"], Selected);
    }

    [Fact]
    public async Task Cancel_also_stops_the_runs_that_wait_and_a_later_one_goes_ahead()
    {
        await Panel.ChooseAsync("Slow");
        Task[] waiting = [Panel.ExecuteAsync("Slow"), Panel.ChooseAsync("Nudge"), Panel.SelectAsync("Bob"), Panel.ExecuteAsync("Nudge")];
        Panel.Activity.Cancel();
        await Task.WhenAll(waiting);
        await Panel.ExecuteAsync("Nudge");

        Assert.Equal("Ann=10 Bob=1 Cy=0", Yard.Positions);
    }

    [Fact]
    public async Task Execute_from_a_form_that_is_being_replaced_runs_nothing()
    {
        await RunAsync("Nudge", "Bob");
        await Task.WhenAll(Panel.ChooseAsync("Copy"), Panel.ExecuteAsync("Nudge"));

        Assert.Equal("Ann=10 Bob=1 Cy=0", Yard.Positions);
        Assert.Equal(["Nudge was not run, since it is no longer the active command."], Messages);
    }

    [Fact]
    public void A_flood_of_toasts_keeps_the_question_and_the_latest_news()
    {
        Panel.Toasts.Show("Sure?", Severity.Info, TimeSpan.MaxValue, [new("Yes", () => Task.CompletedTask)]);
        foreach (var number in Enumerable.Range(1, 1000))
        {
            Panel.Tell($"{number}");
        }

        Assert.Equal(["Sure?", "997", "998", "999", "1000"], Panel.Toasts.Shown.Select(toast => toast.Text));
        Assert.Equal((200, "1000"), (Messages.Length, Messages[0]));
    }

    [Fact]
    public async Task A_command_line_is_refused_for_a_huge_selection_and_names_what_it_leaves_out()
    {
        await Panel.SelectAsync([.. Yard.Roots[1].Children.Take(501)]);
        Assert.Null(await CommandLineCopy.SpellAsync(Panel, "Nudge"));
        Assert.StartsWith("A command line cannot name 501 objects.", Messages[0]);

        await Panel.SelectAsync([Yard.Roots[0], "a thought"]);
        Assert.Equal("app --select Shed nudge", await CommandLineCopy.SpellAsync(Panel, "Nudge"));
        Assert.Equal("The command line leaves out what has no text: a thought.", Messages[0]);
    }

    [Fact]
    public void Every_colour_survives_the_picker()
    {
        var random = new Random(6);
        var colors = Enumerable.Range(0, 2000).Select(_ => Color3.FromRgb(random.Next(256), random.Next(256), random.Next(256))).Concat([new(0, 0, 0), new(1, 1, 1), new(1, 0, 1)]);

        Assert.All(colors, color => Assert.Equal(color.ToHex(), Hsv.Of(color).ToHex()));
        Assert.Equal(new(240, 100, 100), Hsv.Of(new(0, 0, 1)));
    }
}
