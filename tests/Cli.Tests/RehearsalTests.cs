namespace CommandRunner.Cli.Tests;

public sealed class RehearsalTests
{
    [Fact]
    public void It_goes_the_whole_way_of_a_run() => Assert.Equal(RunStatus.Succeeded, Rehearsal.Run());
}
