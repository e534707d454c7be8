namespace CommandRunner.Analyzers.Tests;

public sealed class DeclarationTests
{
    [Theory]
    [InlineData("[Command] class {|CMDR001:A|} { void Run() { } }")]
    [InlineData("[CommandCatalog] static class {|CMDR001:Tools|};")]
    [InlineData("class {|CMDR001:Outer|} { [Command] public partial class A { void Run() { } } [Command] public partial class B { void Run() { } } }")]
    [InlineData("[Command] abstract class {|CMDR001:Base|} { [Argument] public required int N { get; init; } void Run() { } } [Command] partial class A : Base;")]
    [InlineData("[Command] static partial class {|CMDR002:A|} { [Argument] public static int N { get; set; } }")]
    [InlineData("[Command] partial class {|CMDR002:A|}<T> { void Run() { } }")]
    [InlineData("partial class Outer<T> { [Command] public partial class {|CMDR002:A|} { void Run() { } } }")]
    [InlineData("[Command] file partial class {|CMDR002:A|} { void Run() { } }")]
    [InlineData("[CommandCatalog] file static partial class {|CMDR002:Tools|};")]
    [InlineData("partial class Outer { [Command] partial class {|CMDR002:A|} { void Run() { } } }")]
    [InlineData("[Command] partial class {|CMDR002:A|} { public A() { } public A(Uri a) { } void Run() { } }")]
    [InlineData("[Command] partial class A { public A(ref int {|CMDR002:n|}) { } void Run() { } }")]
    [InlineData("[Command] partial class A { public required int {|CMDR002:N|} { get; init; } void Run() { } }")]
    [InlineData("[Command] partial class {|CMDR003:A|} { void Helper() { } }")]
    [InlineData("[Command] abstract partial class Base; [Command] partial class {|CMDR003:A|} : Base;")]
    [InlineData("[Command] partial class {|CMDR004:Add|} { void Run() { } } [Command({|CMDR004:\"ADD\"|})] partial class B { void Run() { } }")]
    [InlineData("[Command] partial class A { int {|CMDR005:Definition|} => 1; void Run() { } }")]
    [InlineData("[Command] partial class A { [Argument] public int {|CMDR005:Definition|} { get; init; } void Run() { } }")]
    [InlineData("[Command] partial class A { class {|CMDR005:ArgumentResult|}; void Run() { } }")]
    [InlineData("[Command] partial class A { [Argument] public int {|CMDR005:Clone|} { get; init; } void Run() { } }")]
    [InlineData("[Command] partial class A { [ButtonArgument] void {|CMDR005:Run|}() { } }")]
    [InlineData("[Command] partial class {|CMDR005:All|} { void Run() { } } [CommandCatalog] static partial class Tools;")]
    [InlineData("[Command({|CMDR005:\"Do it\"|})] partial class A { void Run() { } } [Command] partial class {|CMDR005:DoIt|} { void Run() { } } [CommandCatalog] static partial class Tools;")]
    [InlineData("[Command] partial class A { void Run() { } } [CommandCatalog] static partial class Tools { static int {|CMDR005:A|} => 1; static int {|CMDR005:Client|} => 1; }")]
    [InlineData("[Command(\"Tools\")] partial class A { void Run() { } } [CommandCatalog] static partial class {|CMDR005:Tools|};")]
    [InlineData("class A { [{|CMDR006:NumberArgument|}(Min = 1)] public int N { get; init; } [{|CMDR006:ButtonArgument|}] void Go() { } }")]
    [InlineData("[Command(Tags = [\"a\", {|CMDR008:\"@cleint\"|}, \"@Server\"])] partial class A { void Run() { } }")]
    [InlineData("[Command(Tags = new[] { {|CMDR008:\"@ui\"|} })] partial class A { void Run() { } }")]
    [InlineData("partial class Box { [Undoable] public int {|CMDR009:X|} { get; set; } [Undoable] public int {|CMDR009:Y|}; }")]
    [InlineData("partial class Box { [Undoable] public static int {|CMDR009:X|} { get; set; } [Undoable] public int {|CMDR009:Y|} { get; init; } }")]
    [InlineData("partial struct Box { [Undoable] public int {|CMDR009:X|} { get; set; } }")]
    public Task A_faulty_declaration_gets_one_message_on_the_smallest_span(string source) => Live.Expect(source);

    [Theory]
    [InlineData("[Command(DisableExecuteButton = true, Debug = true, Tags = null)] partial class A;")]
    [InlineData("[Command] abstract partial class Base { void Run() { } } [Command(\"Base\")] partial class A : Base;")]
    [InlineData("namespace X { [Command(\"One\")] partial class Add { void Run() { } } } namespace Y { [Command(\"Two\")] partial class Add { void Run() { } } }")]
    [InlineData("[Command] partial record A(Uri Address) { public partial record ArgumentResult; void Run() { } } [CommandCatalog] static partial class Tools;")]
    [InlineData("[Command] partial class Server { void Run() { } }")]
    [InlineData("partial class Box { [Undoable] public partial int X { get; set; } }")]
    [InlineData("class CommandAttribute : Attribute; [Command] class NotOurs;")]
    public Task A_sound_declaration_gets_none(string source) => Live.Expect(source);

    [Theory]
    [InlineData("class {|CMDR001:Box|} { [Undoable] public partial int X { get; set; } }")]
    [InlineData("[Command] class {|CMDR001:A|} { void Run(Props props, ArgumentResult args) { } }")]
    [InlineData("[Command] partial class A : Missing;")]
    [InlineData("[Command] partial class A(Missing service) { [NumberArgument] public Missing N { get; init; } void Run(Missing m) { } }")]
    [InlineData("[Command] partial class A { void Run() { } void Run() { } [PropertyPickerArgument] public int N { get; init; } }")]
    [InlineData("[Command] partial class A { void Run() { } [DropdownArgument(OptionsFrom = nameof(Missing))] public int N { get; init; } }")]
    public Task Nothing_is_added_to_what_the_compiler_already_explains(string source) => Live.Expect(new TestCompilation(source), compiles: false);

    [Fact]
    public async Task A_duplicate_name_shows_in_each_file_even_through_an_alias_and_a_constant()
    {
        var found = await Live.Expect(
            "[Command] partial class {|CMDR004:Add|} { void Run() { } }",
            "using Tool = CommandRunner.CommandAttribute; [Tool({|CMDR004:Name|})] partial class B { const string Name = \"add\"; void Run() { } }");

        Assert.Equal(["Name", "Add"], found.Select(diagnostic => diagnostic.AdditionalLocations.Single().Text()));
    }

    [Fact]
    public Task Each_part_of_a_class_reports_its_own_share() => Live.Expect(
        "partial class A { [{|CMDR201:NumberArgument|}] public bool N { get; init; } }",
        "[Command] partial class {|CMDR003:A|} { void {|CMDR101:OnExectued|}() { } }");

    [Fact]
    public Task Debug_is_reported_in_an_optimized_build() =>
        Live.Expect(new TestCompilation("[Command({|CMDR007:Debug = true|})] partial class A { void Run() { } }") { Optimization = OptimizationLevel.Release });

    [Fact]
    public Task A_file_that_a_tool_wrote_is_checked_too() => Live.Expect("// <auto-generated/>\n[Command] partial class {|CMDR003:A|};");
}
