using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using static CommandRunner.Generators.Tests.Evaluation;

namespace CommandRunner.Generators.Tests;

public sealed class WrittenDefaultTests
{
    private const string N = "[Argument] public int N { get; set; }";
    private const string Backed = "[Argument] public int N { get => _n; set => _n = value; }";

    [Theory]
    [InlineData($"class A {{ int _n = 5; {Backed}")]
    [InlineData("class A { int _m = 1, _n = 2 + 3; [Argument] public int N { get { return this._n; } set { _n = value * _m; } }")]
    [InlineData("class A { int? _n; [Argument] public int N { get => _n ?? 5; set => _n = value; }")]
    [InlineData("class A { short _n = 5; [Argument] public int N { get => _n; set => _n = (short)value; }")]
    [InlineData($"class A {{ public A() {{ N = 1; N = 5; }} {N} = 2;")]
    [InlineData($"class A {{ public A(Uri? service = null) => this._n = 5; int _n = 1; {Backed}")]
    [InlineData($"class A {{ public A() : this(0) {{ }} A(int other) {{ N = 5; }} {N}")]
    [InlineData($"class A {{ public A() {{ var half = 2; N = half * 2; N++; }} {N}")]
    [InlineData($"class A {{ public A() {{ if (M > 0) N = 5; }} [Argument] public int M {{ get; init; }} = 1; {N}")]
    [InlineData($"class A {{ public A() {{ (N, _) = (5, 0); }} {N}")]
    [InlineData($"class A {{ public A() {{ var N = 1; N = 2; _ = N; }} {N} = 5;")]
    [InlineData($"class A {{ public A(int n = 5) {{ N = n; }} {N}")]
    [InlineData($"class A(int n = 5) {{ {N} = n;")]
    [InlineData("record A([property: Argument] int N = 5) {")]
    [InlineData($"record A(int N = 5) {{ {N} = N;")]
    [InlineData("abstract partial record B([property: Argument] int N = 1); [Command] public partial record A() : B(5) {")]
    [InlineData("abstract partial record B([property: Argument] int N = 1); [Command] public partial record A(int N = 5) : B(N) {")]
    [InlineData($"abstract partial class B {{ protected B() {{ N = 5; }} {N} }} [Command] public partial class A : B {{")]
    [InlineData($"abstract partial class C {{ {N} }} [Command] public abstract partial class B : C {{ protected B() => N = 5; }} [Command] public partial class A : B {{")]
    public void The_default_is_what_the_author_wrote(string start) => Assert.Equal("(5, 5, 7)", Evaluate(
        "(new A.ArgumentResult().N, runner.Execute(Tools.A).Value, runner.Execute(new A.ArgumentResult { N = 7 }).Value)",
        $"[Command] public {(start.StartsWith("abstract", StringComparison.Ordinal) ? "" : "partial ")}{start} int Run() => N; }}"));

    [Fact]
    public void A_constructor_that_needs_a_service_is_not_called_for_its_defaults() => Assert.Equal("(5, x)", Evaluate(
        "(new A.ArgumentResult().N, new A.ArgumentResult().Tags[0])",
        $$"""
        [Command] public partial class A
        {
            public A(Uri service) { _ = service.Port; N = 5; Tags = ["x"]; }
            {{N}} [Argument] public string[] Tags { get; init; } void Run() { }
        }
        """));

    [Fact]
    public void A_record_s_parameters_get_values_or_services_and_have_its_comments_and_annotations() => Assert.Equal("(ab 3 0, How many., 4)", Evaluate(
        "(runner.Execute(new A.ArgumentResult { Name = \"ab\" }).Value, Tools.A.Schema.Arguments[1].Description, Tools.A.Schema.Arguments[1].Max)",
        """
        /// <param name="Count">How many.</param>
        [Command] public partial record A(
            IServiceProvider Services,
            [property: Argument] string Name,
            [property: Argument][System.ComponentModel.DataAnnotations.Range(1, 4)] int Count = 3,
            [property: Argument] int[] Ids = null!)
        {
            readonly string _seen = $"{Name} {Count} {Ids.Length}";
            string Run() => _seen;
        }
        """));

    [Fact]
    public void Items_that_a_constructor_adds_are_the_default_and_a_getter_that_throws_has_none() => Assert.Equal("(x, 0)", Evaluate(
        "(Join(new A.ArgumentResult().Tags), new A.ArgumentResult().N)",
        """
        [Command] public partial class A
        {
            int? _n;
            public A() { Tags.Add("x"); }
            [Argument] public List<string> Tags { get; init; } = [];
            [Argument] public int N { get => _n ?? throw new InvalidOperationException(); set => _n = value; }
            void Run() { }
        }
        """));

    [Fact]
    public void Editing_a_constructor_changes_the_default()
    {
        var project = Project($"[Command] public partial class A {{ {N} void Run() {{ }} }}", "public partial class A { public A() { N = 1234; } }");
        var before = project.Create();
        var edited = CSharpSyntaxTree.ParseText(project.Sources[1].Replace("1234", "5678"), project.ParseOptions, "File1.cs");

        var driver = project.CreateDriver().RunGenerators(before).RunGenerators(before.ReplaceSyntaxTree(before.SyntaxTrees[1], edited));

        Assert.Contains("5678", Assert.Single(driver.GetRunResult().GeneratedTrees).ToString());
    }

    [Theory]
    [InlineData("[SliderArgument(Max = 1, Step = 0.1f)] public float V", "1", "1")]
    [InlineData("[SliderArgument(Max = 1, Step = 0.1f)] public double V", "0.7", "0.7")]
    [InlineData("[SliderArgument(Min = -0.3f, Max = 0.3f, Step = Tenth)] public decimal V", "0.3", "0.3")]
    [InlineData("[SliderArgument(Max = 1, Step = 1f / 3)] public float V", "1", "1")]
    [InlineData("[SliderArgument(Max = 1, Step = 1.0 / 3)] public double V", "1", "1")]
    [InlineData("[NumberArgument(Min = 0.1f)] public double V", "0", "0.1")]
    [InlineData("[NumberArgument(Max = 1.0 / 65536)] public double V", "1", "1.52587890625E-05")]
    [InlineData("[Argument, System.ComponentModel.DataAnnotations.Range(0.1f, 0.7f)] public double V", "9", "0.7")]
    public void A_float_in_an_attribute_means_its_digits(string property, string typed, string committed) => Assert.Equal(committed, Evaluate(
        $"runner.SetArgument(Tools.A, \"V\", \"{typed}\").Message ?? $\"{{runner.Execute(Tools.A).Value}}\"",
        $"[Command] public partial class A {{ const float Tenth = 0.1f; {property} {{ get; init; }} object Run() => V; }}"));

    [Fact]
    public void A_float_default_is_within_the_same_float_bound() => Assert.Equal("Succeeded", Evaluate(
        "runner.Execute(Tools.A)",
        "[Command] public partial class A { [NumberArgument(Max = 0.1f)] public double V { get; init; } = 0.1f; void Run() { } }"));

    [Theory]
    [InlineData("/// <inheritdoc/>", "Count")]
    [InlineData("public int Before => 0; /// <inheritdoc/>", "Count")]
    [InlineData("/// <summary><inheritdoc/></summary>", "Count")]
    [InlineData("/// <inheritdoc cref=\"ICounted.Count\"/>", "Other")]
    [InlineData("/// <inheritdoc cref=\"Copy\" />", "Other")]
    public void A_summary_is_inherited_with_documentation_on_or_off(string comment, string name)
    {
        var project = Project($$"""
            /// <summary>Counts.</summary>
            public interface ICounted
            {
                /// <summary>How many.</summary>
                int Count => 0;
            }
            /// <inheritdoc/>
            [Command] public partial class A : ICounted
            {
                /// <inheritdoc cref="ICounted.Count"/>
                public int Copy => 0;
                {{comment}}
                [Argument] public int {{name}} { get; init; }
                void Run() { }
            }
            """);

        Assert.All([DocumentationMode.None, DocumentationMode.Parse], mode => Assert.Equal(
            "(Counts., How many.)", (project with { Documentation = mode }).Evaluate("(Tools.A.Schema.Description, Tools.A.Schema.Arguments[0].Description)")));
    }
}
