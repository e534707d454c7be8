namespace CommandRunner.Tool.Tests;

public sealed class MigrationTests : ReloadBench
{
    [Fact]
    public async Task Configuration_of_the_commands_own_types_is_there_for_the_new_code()
    {
        const string Value = "new Memo { Seen = { [new(Side.Right)] = [Side.Left] }, Grid = new Side?[,] { { null, Side.Right }, { Side.Left, null } } }";
        const string Types = "record Key(Side Side); partial class Memo { public Dictionary<Key, HashSet<Side>> Seen = []; public Side?[,]? Grid; public Memo Self; public Memo() => Self = this; }";
        await Carry($"enum Side {{ Left, Right }} {Types}", Value, $"enum Side {{ Top, Right, Left }} {Types} partial class Memo {{ public string Added = \"new\"; }}", """
            props.Configuration.Get<Memo?>("kept", null) is { } memo ? $"{memo.Seen[new(Side.Right)].Contains(Side.Left)} {memo.Grid![1, 0]} {memo.Self == memo} {memo.Added}" : "lost"
            """);

        Assert.Equal("True Left True new", Execute("Keep"));
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData("enum Side { Left }", "Side.Left", "enum Side { Right }", "Side.Left is gone.")]
    [InlineData("class Memo;", "new List<Memo>()", "", "The type Memo is gone.")]
    [InlineData("record Memo(int A);", "new Memo(1)", "record Memo(string A);", "A member of Memo has another type now.")]
    [InlineData("record Memo(int A);", "new Memo(1)", "record Memo(int A, string B);", "Memo has new members, and no constructor without parameters.")]
    [InlineData("class Memo;", "new Func<Memo>(() => new())", "class Memo;", "It holds a delegate of the old code.")]
    public async Task What_the_new_code_has_no_place_for_is_forgotten_with_the_reason(string before, string value, string after, string reason)
    {
        await Carry(before, value, after, "props.Configuration.Get<object>(\"kept\", \"forgotten\")");

        Assert.Equal("forgotten", Execute("Keep"));
        Assert.Equal([$"Keep forgot 'kept' in its configuration: {reason}"], Warnings);
    }

    private Task Carry(string typesBefore, string value, string typesAfter, string read)
    {
        Write("Keep.cs", $$"""{{typesBefore}} [Command] partial class Keep { void Run(Props props) => props.Configuration.Set("kept", {{value}}); }""");
        Start();
        Assert.Equal(RunStatus.Succeeded, Runner.Execute("Keep").Status);
        Write("Keep.cs", typesAfter + Command("Keep", read));
        return Reload();
    }
}
