namespace CommandRunner.Analyzers.Tests;

public sealed class ArgumentTests
{
    private const string Axis = " enum Axis { X = 1, Y = 2 } [Flags] enum Sides { Top = 1, Left = 2 }";

    [Theory]
    [InlineData("[{|CMDR201:NumberArgument|}] public string N { get; init; }", "Use [StringArgument]")]
    [InlineData("[{|CMDR201:Argument|}] public HashSet<int>? N { get; init; }", "IParsable<T>")]
    [InlineData("[{|CMDR201:InstanceArgument|}] public Uri N { get; init; }", "nullable")]
    [InlineData("enum Secret { X } [Argument] {|CMDR201:Secret|} N { get; init; }", "internal or public")]
    [InlineData("[NumberArgument({|CMDR202:Min = 5|}, Max = 1)] public int N { get; init; }", "Min (5) is above Max (1)")]
    [InlineData("[SliderArgument({|CMDR202:Max = -1|})] public int N { get; init; }", "Min (0) is above Max (-1)")]
    [InlineData("[SliderArgument({|CMDR202:Step = 0|})] public int N { get; init; }", "not positive")]
    [InlineData("[NumberArgument({|CMDR202:Step = 0.5|})] public int N { get; init; }", "cannot hold Step (0.5)")]
    [InlineData("[NumberArgument({|CMDR202:Max = 300|})] public byte N { get; init; }", "cannot hold Max (300)")]
    [InlineData("[NumberArgument(Max = 5)] public int? N { get; init; } = {|CMDR203:2 * 3|};", "above Max (5)")]
    [InlineData("[NumberArgument(Min = 1)] public int {|CMDR203:N|} { get; init; }", "below Min (1)")]
    [InlineData("[SliderArgument] public double N { get; init; } = {|CMDR203:double.NaN|};", "not a number")]
    [InlineData("[DropdownArgument(\"X\", AllowCustom = false)] public string N { get; init; } = {|CMDR203:\"Z\"|};", "not one of")]
    [InlineData("[DropdownArgument(Axis.X)] public Axis N { get; init; } = {|CMDR203:Axis.Y|};", "not one of")]
    [InlineData("[Argument] public Axis {|CMDR203:N|} { get; init; }", "not one of")]
    [InlineData("[{|CMDR204:DropdownArgument|}] public string? N { get; init; }", "no options")]
    [InlineData("[DropdownArgument(\"X\", {|CMDR204:\"X\"|})] public string? N { get; init; }", "repeats")]
    [InlineData("[DropdownArgument(new object[] { \"X\", {|CMDR204:2|} })] public string? N { get; init; }", "no value of type")]
    [InlineData("int[] All => []; [DropdownArgument(OptionsFrom = {|CMDR204:nameof(All)|})] public int N { get; init; }", "static")]
    [InlineData("static int[] All => []; [DropdownArgument(1, OptionsFrom = {|CMDR204:nameof(All)|})] public int N { get; init; }", "both")]
    [InlineData("[AttributePickerArgument({|CMDR205:\" \"|})] public int N { get; init; }", "names no attribute")]
    [InlineData("[Argument] public static int {|CMDR206:N|} { get; set; }", "static")]
    [InlineData("[Argument] public int {|CMDR206:this|}[int i] { get => 1; set { } }", "indexer")]
    [InlineData("[Argument] public int {|CMDR206:N|} => 1;", "no setter")]
    [InlineData("[NumberArgument, {|CMDR206:SliderArgument|}] public int N { get; init; }", "two")]
    [InlineData("public A(Uri u) { N = {|CMDR207:u|}.Port; } [Argument] public int N { get; init; }", "constructor parameter 'u'")]
    [InlineData("[LabelArgument] public string? Total { get; init; } void OnSelected(Props p) => p.SetLabelText({|CMDR208:\"Totl\"|}, \"\");", "Did you mean 'Total'?")]
    [InlineData("[LabelArgument] public string? Total { get; init; } void OnSelected(Props p) => p.ClearOutput({|CMDR208:nameof(Total)|});", "its kind is Label")]
    [InlineData("[ParagraphArgument] public string? Note { get; init; } void OnSelected(Props p) => p.GetLabelText({|CMDR208:\"Note\"|});", "no label")]
    [InlineData("void OnSelected(Props p) => p.{|CMDR208:Output|}().Print(\"\");", "has no output")]
    [InlineData("[Argument] public int Url { get; init; } [Argument] public int {|CMDR209:URL|} { get; init; }", "only in case")]
    [InlineData("[Argument] public int DryRun { get; init; } [Argument] public int {|CMDR209:Dry_Run|} { get; init; }", "--dry-run")]
    public async Task A_faulty_argument_gets_one_message_that_names_the_cause(string members, string cause) => Assert.Contains(cause, await Live.MessageOf(Live.Command(members) + Axis));

    [Theory]
    [InlineData("[NumberArgument(Max = 0.1)] public float N { get; init; } = 0.1f;")]
    [InlineData("[NumberArgument(Min = 1)] public required int N { get; init; } [NumberArgument(Min = 1)] public int? M { get; init; }")]
    [InlineData("[NumberArgument(Min = 1)] public int N { get; init; } = Environment.ProcessorCount;")]
    [InlineData("[NumberArgument] public long N { get; init; } = long.MaxValue; [NumberArgument(Max = 2)] public decimal M { get; init; } = 1.5m;")]
    [InlineData("[DropdownArgument(\"X\")] public string N { get; init; } = \"custom\"; [DropdownArgument(1, 2, AllowCustom = false)] public double M { get; init; } = 2.0;")]
    [InlineData("[Argument] public Sides N { get; init; } = Sides.Top | Sides.Left; [Argument] public Axis M { get; init; } = Axis.Y;")]
    [InlineData("[ParagraphArgument(IsEditable = false)] public string? Note { get; init; } void OnSelected(Props p) => p.SetLabelText(\"note\", \"\");")]
    [InlineData("public static void Show(Props anyone) => anyone.SetLabelText(\"Theirs\", \"\");")]
    public Task A_sound_argument_gets_none(string members) => Live.Expect(Live.Command(members) + Axis);

    [Theory]
    [InlineData("[Command] partial class A(Uri u) { [Argument] public int N { get; init; } = {|CMDR207:u|}.Port; void Run() { } }")]
    [InlineData("file class F { public static int N = 1; } [Command] abstract partial class A { [Argument] public int N { get; init; } = {|CMDR207:F.N|}; }")]
    [InlineData("file class F { public static int N = 1; } [Command] partial class A { [Argument] public int N { get; init; } = F.N; void Run() { } }")]
    public Task A_default_is_reported_if_nothing_can_work_it_out(string source) => Live.Expect(source);

    [Fact]
    public Task A_base_may_write_to_a_label_of_its_heirs_and_they_to_its() => Live.Expect("""
        [Command] abstract partial class Base { [OutputArgument] public string? Log { get; init; } void OnSelected(Props p) => p.SetLabelText("Total", ""); }
        [Command] partial class A : Base { [LabelArgument] public string? Total { get; init; } void Run(Props p) => p.ClearOutput("Log"); }
        """);
}
