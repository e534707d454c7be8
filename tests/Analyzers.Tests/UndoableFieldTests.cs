using Microsoft.CodeAnalysis.CSharp;

namespace CommandRunner.Analyzers.Tests;

public sealed class UndoableFieldTests
{
    [Theory]
    [InlineData("[Undoable] readonly int {|CMDR009:_x|};", "readonly")]
    [InlineData("[Undoable] static int {|CMDR009:_x|};", "static")]
    [InlineData("[Undoable] public int {|CMDR009:X|};", "gives no other")]
    [InlineData("[Undoable] int {|CMDR009:_1|};", "gives no other")]
    [InlineData("[Undoable] int {|CMDR009:_x|}; public int X => 1;", "'X', is taken")]
    [InlineData("[Undoable] int {|CMDR009:_box|};", "'Box', is taken")]
    [InlineData("[Undoable] string? {|CMDR009:_message|};", "'Message', is taken")]
    [InlineData("[field: Undoable] public int {|CMDR009:X|} { get; set; }", "hidden field")]
    public async Task A_field_that_can_get_no_property_says_why(string members, string reason) =>
        Assert.Contains(reason, await Live.MessageOf($"#pragma warning disable CS0169, CS0649\npartial class Box : Exception {{ {members} }}"));

    [Fact]
    public Task Two_fields_cannot_share_a_property_and_a_sound_one_gets_no_message() =>
        Live.Expect("#pragma warning disable CS0169\npartial class Box { [Undoable] int {|CMDR009:_x|}, {|CMDR009:x|}, _y; }");

    [Fact]
    public Task Setting_the_field_is_missed_by_undo_and_setting_its_property_is_not() => Live.Expect("""
        partial class Box { [Undoable] internal int _x; }
        [Command] partial class A { void Run(Props p) { var box = (Box)p.FirstSelected!; box.X = 1; {|CMDR501:box._x|} = 2; } }
        """);

    [Theory]
    [InlineData(LanguageVersion.CSharp12, "[Undoable] readonly int _x;", "[Undoable] int _x;")]
    [InlineData(LanguageVersion.CSharp12, "[Undoable] public int X = 2;", "[Undoable] private int _x = 2;")]
    [InlineData(LanguageVersion.CSharp12, "[Undoable] public int X { get; set; }", "[Undoable] private int _x;")]
    [InlineData(LanguageVersion.CSharp12, "[Undoable] public partial int X { get; set; }", "[Undoable] private int _x;")]
    [InlineData(LanguageVersion.CSharp13, "[Undoable] public int X { get; set; } = 2;", "[Undoable] private int _x = 2;")]
    [InlineData(LanguageVersion.CSharp13, "[Undoable] public int X { get; set; }", "[Undoable] public partial int X { get; set; }")]
    public async Task A_member_is_given_a_form_that_its_language_has(LanguageVersion language, string member, string expected) =>
        Assert.Contains(expected, await Fix($"partial class Box {{ {member} int Twice => X * 2; }}", "CMDR009", language));

    [Theory]
    [InlineData("public float Height { get; set; } = 2;", "partial class Box { [Undoable] private float _height = 2; }")]
    [InlineData("public float Height;", "partial class Box { [Undoable] private float _height; }")]
    [InlineData("public virtual float Height { get; set; }", "UndoScope.Set(")]
    [InlineData("public float Height { get; internal set; }", "UndoScope.Set(")]
    [InlineData("public float Height { get; set; } public int _height;", "UndoScope.Set(")]
    public async Task Without_partial_properties_a_missed_edit_is_fixed_by_a_field_where_one_can_stand_in(string member, string expected)
    {
        var source = $"public class Box {{ {member} }} [Command] partial class A {{ void Run(Props p) {{ var box = (Box)p.FirstSelected!; box.Height++; }} }}";

        Assert.Contains(expected, await Fix(source, "CMDR501", LanguageVersion.CSharp10));
    }

    private static async Task<string> Fix(string source, string id, LanguageVersion language)
    {
        var document = Editor.Open(source);
        var older = document.Project.WithParseOptions(new CSharpParseOptions(language)).GetDocument(document.Id)!;
        return (await (await Editor.Fix(older, id)).GetTextAsync()).ToString();
    }
}
