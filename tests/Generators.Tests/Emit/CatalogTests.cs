namespace CommandRunner.Generators.Tests;

public sealed class CatalogTests
{
    [Fact]
    public void Names_that_hold_the_usual_separators_stay_whole() => Assert.Equal("a|b c}d ~", Evaluation.Evaluate(
        "Join(Tools.All.Names)",
        """
        [Command("a|b")] partial class A { void Run() { } }
        [Command("c}d")] partial class B { void Run() { } }
        [Command("~")] partial class C { void Run() { } }
        """));
}
