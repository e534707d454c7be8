namespace CommandRunner.Analyzers.Tests;

public sealed class ArgumentOptionTests
{
    private const string Usings = "using System.ComponentModel; using System.ComponentModel.DataAnnotations; using System.IO; ";
    private const string Get = "{ get; set; }";

    [Theory]
    [InlineData($"[{{|CMDR201:Argument|}}] public int[][]? N {Get}", "of single values")]
    [InlineData($"[{{|CMDR201:Argument|}}] public (int, int) N {Get}", "Parse = ..., Format = ...")]
    [InlineData($"[{{|CMDR201:NumberArgument|}}] public FileInfo[]? N {Get}", "Use [PathArgument]")]
    [InlineData($"[{{|CMDR201:PathArgument|}}] public string? N {Get}", "a FileInfo or a DirectoryInfo")]
    [InlineData($"[{{|CMDR201:InstanceArgument|}}(Multiple = true)] public Uri? N {Get}", "'Uri[]'")]
    [InlineData($"[NumberArgument({{|CMDR202:Max = 300|}})] public byte[]? N {Get}", "'byte' cannot hold")]
    [InlineData($"[NumberArgument(Max = 5)] public List<int> N {Get} = [1, {{|CMDR203:6|}}];", "above Max (5)")]
    [InlineData($"[Argument, Range(1, 5)] public int {{|CMDR203:N|}} {Get}", "below Min (1)")]
    [InlineData($"[Argument, StringLength(2)] public string N {Get} = {{|CMDR203:\"abc\"|}};", "too long")]
    [InlineData($"[Argument, RegularExpression(\"a\")] public string N {Get} = {{|CMDR203:\"ab\"|}};", "pattern")]
    [InlineData("int _n = {|CMDR203:9|}; [NumberArgument(Max = 5)] public int N { get => _n; set => _n = value; }", "above Max")]
    [InlineData($"public A() => N = {{|CMDR203:9|}}; [NumberArgument(Max = 5)] public int N {Get}", "above Max")]
    [InlineData($"[{{|CMDR210:SliderArgument|}}(Max = 1)] public float N {Get} = 0.5f;", "only at 0 and 1. Set a step, such as Step = 0.01.")]
    [InlineData($"[{{|CMDR210:SliderArgument|}}, Range(0, 0.5)] public double[]? N {Get}", "only at 0.")]
    [InlineData($"[Argument(Short = 'v')] public int N {Get} [Argument({{|CMDR211:Short = 'v'|}})] public int M {Get}", "'N' has -v too")]
    [InlineData($"[Argument({{|CMDR211:Short = '1'|}})] public int N {Get}", "no letter")]
    [InlineData($"[Argument(Position = 0)] public int N {Get} [Argument({{|CMDR211:Position = 0|}})] public int M {Get}", "position 0 too")]
    [InlineData($"[Argument(Position = 0)] public int[]? N {Get} [Argument({{|CMDR211:Position = 1|}})] public int M {Get}", "the list 'N'")]
    [InlineData($"[Argument(Position = 1)] public int N {Get} [Argument({{|CMDR211:Position = 0|}})] public int[]? M {Get}", "'N' comes after")]
    [InlineData($"[Argument({{|CMDR211:Position = -2|}})] public int N {Get}", "negative")]
    [InlineData($"[Argument(VisibleWhen = {{|CMDR212:nameof(N)|}})] public bool N {Get}", "another argument")]
    [InlineData($"bool Shows(ArgumentResult a) => true; [Argument(VisibleWhen = {{|CMDR212:nameof(Shows)|}})] public int N {Get}", "static bool Shows")]
    [InlineData($"static int Read(int n) => n; [Argument(Parse = {{|CMDR212:nameof(Read)|}})] public int N {Get}", "static int Read(string text)")]
    [InlineData($"static (int, int) Read(string s) => default; [{{|CMDR212:Argument|}}(Parse = nameof(Read))] public (int, int) N {Get}", "The Format of")]
    [InlineData($"[DropdownArgument({{|CMDR213:AllowCustom = true|}})] public DayOfWeek N {Get}", "only text and numbers")]
    [InlineData($"[LabelArgument({{|CMDR213:Short = 'n'|}})] public string? N {Get}", "no value")]
    [InlineData($"[Argument, {{|CMDR213:EmailAddress|}}] public string? N {Get}", "[EmailAddress] has no effect")]
    [InlineData($"[Argument, {{|CMDR213:Range|}}(1, 5)] public string? N {Get}", "only a number")]
    [InlineData($"[NumberArgument(Max = 0), {{|CMDR213:Range|}}(1, 5)] public int N {Get}", "no value is within")]
    [InlineData($"[Argument, {{|CMDR213:MaxLength|}}(5)] public int N {Get}", "only a string or a list")]
    [InlineData($"[Argument, {{|CMDR213:RegularExpression|}}(\"(\")] public string? N {Get}", "malformed")]
    [InlineData($"[Argument, {{|CMDR213:DefaultValue|}}(5)] public int N {Get}", "initializer")]
    [InlineData($"[Argument, Display(Name = \"Key\", {{|CMDR213:ResourceType = typeof(Uri)|}})] public int N {Get}", "resources")]
    [InlineData($"public A() => Reset(); void Reset() => {{|CMDR214:N|}} = 5; [Argument] public int N {Get}", "method that the constructor calls")]
    [InlineData($"public A(Uri u) {{ if (u.IsFile) {{|CMDR214:N|}} = 5; }} [Argument] public int N {Get}", "takes services")]
    [InlineData("public A(Uri u) => {|CMDR214:_n|} = u.Port; int _n; [Argument] public int N { get => _n; set => _n = value; }", "takes services")]
    [InlineData("public A(Uri u) { } int? _n; [Argument] public int N { get {|CMDR214:=> _n ?? 5|}; set => _n = value; }", "takes services")]
    public async Task What_is_not_obeyed_is_underlined(string members, string cause) =>
        Assert.Contains(cause, await Live.MessageOf(Usings + Live.Command(members)));

    [Theory]
    [InlineData($"[NumberArgument(Min = 0.1f)] public double N {Get} = 0.1; [NumberArgument(Max = 0.1f)] public double M {Get} = 0.1f;")]
    [InlineData($"[SliderArgument(Max = 1, Step = 1)] public float N {Get} [SliderArgument(Max = 1)] public int M {Get}")]
    [InlineData($"[SliderArgument(Min = 150), Range(150, 200)] public int N {Get} = 160; [Argument, Range(0, double.MaxValue)] public int M {Get}")]
    [InlineData($"[NumberArgument(Min = 1), MinLength(1)] public int[] N {Get} = []; [Argument, Required, MinLength(3)] public string M {Get} = \"\";")]
    [InlineData($"[Argument, DefaultValue(5)] public double N {Get} = 5; [Argument, DefaultValue(false)] public bool M {Get}")]
    [InlineData($"[Argument(Short = 'v', Position = 0)] public int N {Get} [Argument(Short = 'V', Position = 1)] public int[]? M {Get}")]
    [InlineData($"static bool Shows(ArgumentResult a) => a.N > 0; [Argument(VisibleWhen = nameof(Shows))] public int N {Get}")]
    [InlineData("int _n = 3; [NumberArgument(Min = 1)] public int N { get => _n; set => _n = value; }")]
    [InlineData("public A(Uri u) { } string _n = \"\"; [Argument] public string N { get => _n.Trim(); set => _n = value; }")]
    [InlineData($"public A(int n = 3) {{ N = n; }} [NumberArgument(Min = 1)] public int N {Get}")]
    public Task What_is_obeyed_is_not(string members) => Live.Expect(Usings + Live.Command(members));

    [Theory]
    [InlineData("[Command] partial record A([property: NumberArgument(Min = 1)] int N = 4, [property: Argument] int M = 0) { void Run() { } }")]
    [InlineData("[Command] partial record A([property: Argument][Range(1, 3)] int N = {|CMDR203:4|}) { void Run() { } }")]
    [InlineData($"[Command] partial class A(int n = 4) {{ [Argument] public int N {Get} = n; void Run() {{ }} }}")]
    [InlineData($"[Command] abstract partial class B<T> {{ [Argument] public int N {Get} T? Run() => default; }} [Command] partial class A : B<string>;")]
    [InlineData($"[Command] abstract partial class B<T> {{ [{{|CMDR201:Argument|}}] public T? N {Get} void Run() {{ }} }} [Command] partial class A : B<int>;")]
    [InlineData($$"""
        [Command] abstract partial class B { [Argument(Short = 'n')] public virtual int N {{Get}} void Run() { } }
        [Command] partial class A : B { [{|CMDR213:Range|}(0, 3)] public override int N {{Get}} [Argument({|CMDR211:Short = 'n'|})] public int M {{Get}} }
        """)]
    public Task Records_bases_and_overrides_are_checked_too(string source) => Live.Expect(Usings + source);

    [Fact]
    public Task A_letter_or_position_clashes_with_that_of_a_base_in_another_project()
    {
        const string Base = $"[Command] public abstract partial class B {{ [Argument(Short = 'n', Position = 0)] public int N {Get} }}";
        const string Clashing = $"[Argument({{|CMDR211:Short = 'n'|}}, {{|CMDR211:Position = 0|}})] public int M {Get}";
        var library = new TestCompilation(Base) { Name = "Library" };
        return Live.Expect(new TestCompilation($"[Command] partial class A : B {{ {Clashing} void Run() {{ }} }}")
        {
            References = [MetadataReference.CreateFromImage(library.Generate().Emit(referenceAssembly: true))],
        });
    }

    [Theory]
    [InlineData("CMDR210", "[SliderArgument(Max = 1)] float", "[SliderArgument(Max = 1, Step = 0.01)] float")]
    [InlineData("CMDR210", "[SliderArgument, Range(0, 0.5)] float", "[SliderArgument(Step = 0.001), Range(0, 0.5)] float")]
    [InlineData("CMDR213", "[DropdownArgument(AllowCustom = true)] DayOfWeek", "[DropdownArgument] DayOfWeek")]
    [InlineData("CMDR213", "[Argument, Phone] string?", "[Argument] string?")]
    [InlineData("CMDR201", "[NumberArgument(Label = \"x\", Min = 1)] FileInfo[]?", "[PathArgument(Label = \"x\")] FileInfo[]?")]
    public async Task The_fix_changes_only_the_attribute(string id, string before, string after) =>
        Assert.Equal(Usings + Live.Command($"{after} N {Get}"), await Editor.Fix(Usings + Live.Command($"{before} N {Get}"), id));
}
