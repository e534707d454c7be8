namespace CommandRunner.Testing.Tests;

public sealed class SamplesTests
{
    private static readonly List<Kinds.ArgumentResult> All = [.. Samples.For(Kinds.Definition, seed: 1)];

    [Fact]
    public void The_defaults_come_first_and_then_each_bound() =>
        Assert.Equal([5, 1, 50], Samples.For(Move.Definition).Take(3).Select(sample => sample.By));

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    public void The_runner_accepts_every_sample_as_a_record_and_by_name(int seed)
    {
        var runner = new Runner(Tools.All);
        var runs = Samples.For(Kinds.Definition, seed).Select(sample => (RunResult)runner.Execute(sample))
            .Concat(Samples.For((CommandDefinition)Kinds.Definition, seed).Select(values => runner.Execute(Kinds.Definition, values)))
            .ToList();

        Assert.InRange(runs.Count, 100, 200);
        Assert.All(runs, run => Assert.Null(run.Message));
    }

    [Fact]
    public void Each_bound_and_option_is_among_them()
    {
        Assert.Equal((1, 50), Ends(sample => sample.Count));
        Assert.Equal((-1f, 1f), Ends(sample => sample.Share));
        Assert.Equal((0.5m, 2.5m), Ends(sample => sample.Price));
        Assert.Equal(((byte)10, (byte)20), Ends(sample => sample.BadDefault));
        Assert.Equal((0.001, 0.999), Ends(sample => sample.Open));
        Assert.Equal((8, 12), Ends(sample => sample.Name.Length));
        Assert.Equal((2, 5), Ends(sample => sample.Numbers.Count));
        Assert.Equal([2, 3, 4], All.SelectMany(sample => sample.Numbers).Distinct().Order());
        Assert.Equal((0, 3), Ends(sample => sample.Axes.Length));
        Assert.Equal([false, true], Values(sample => sample.On));
        Assert.Equal(Enum.GetValues<Axis>(), Values(sample => sample.Axis));
        Assert.Equal([Sides.None, Sides.Left, Sides.Right, Sides.Left | Sides.Right], Values(sample => sample.Sides));
        Assert.Equal(["a", "b"], Values(sample => sample.Letter));
        Assert.Equal([8, 16], Values(sample => sample.Size));
        Assert.Contains(All, sample => sample.Price is null);
    }

    [Fact]
    public void Mixes_keep_to_a_sliders_steps_and_stay_near_a_default_that_has_no_bounds()
    {
        Assert.All(All, sample => Assert.Equal(0, sample.Share % 0.25f));
        Assert.Equal((3L, 13L), Ends(sample => sample.Free));
        Assert.InRange(Values(sample => sample.Code).Count, 5, 100);
        Assert.InRange(Values(sample => sample.Offset.X).Count, 5, 100);
    }

    [Fact]
    public void The_seed_decides_the_mixes_and_no_sample_repeats()
    {
        var samples = Samples.For(Faulty.Definition, seed: 1).ToList();

        Assert.Equal(samples, Samples.For(Faulty.Definition, seed: 1));
        Assert.NotEqual(samples, Samples.For(Faulty.Definition, seed: 2));
        Assert.Equal(samples.Distinct(), samples);
    }

    [Fact]
    public void A_command_with_no_inputs_has_one_sample_and_one_that_needs_an_instance_has_none()
    {
        Assert.Single(Samples.For(Inner.Definition));
        Assert.Empty(Samples.For(Link.Definition));
    }

    private static (T, T) Ends<T>(Func<Kinds.ArgumentResult, T> read) => (All.Min(read)!, All.Max(read)!);

    private static List<T> Values<T>(Func<Kinds.ArgumentResult, T> read) => [.. All.Select(read).Distinct().Order()];
}
