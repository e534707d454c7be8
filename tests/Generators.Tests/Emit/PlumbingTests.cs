using System.CodeDom.Compiler;
using System.Reflection;
using Microsoft.CodeAnalysis;

namespace CommandRunner.Generators.Tests;

public sealed class PlumbingTests
{
    private const string Source = """
        [Command] public partial class Sow
        {
            [Argument] public int Count { get; init; } = Math.Abs(-2);
            [Argument(VisibleWhen = nameof(IsLate))] public required TimeSpan Delay { get; init; }
            static bool IsLate(ArgumentResult args) => args.Count > 1;
            async Task Run(ArgumentResult args) { /*here*/ await Task.Yield(); }
        }
        [Command] public partial class Reap { [Argument] public int N { get; init; } public partial record ArgumentResult { public int Twice => N * 2; } }
        [CommandCatalog] public static partial class Tools;
        """;

    [Fact]
    public void No_plumbing_is_in_scope_in_a_hook_or_on_its_record()
    {
        var compilation = new TestCompilation(Source).Generate().Compilation;
        var model = compilation.GetSemanticModel(compilation.SyntaxTrees.First());
        var here = Source.IndexOf("/*here*/", StringComparison.Ordinal);
        var onRecord = model.LookupSymbols(here, compilation.GetTypeByMetadataName("Sow+ArgumentResult"))
            .Where(member => !member.IsStatic && member is not ITypeSymbol);

        var names = model.LookupSymbols(here).Concat(onRecord).Select(symbol => symbol.Name).ToList();

        Assert.Contains("Definition", names);
        Assert.DoesNotContain(names, name => name.StartsWith("__", StringComparison.Ordinal));
    }

    [Fact]
    public void What_is_generated_is_marked_and_what_the_user_wrote_is_not()
    {
        var assembly = new TestCompilation(Source).Generate().Load();
        var (sow, reap, tools) = (assembly.GetType("Sow")!, assembly.GetType("Reap+ArgumentResult")!, assembly.GetType("Tools")!);
        MemberInfo[] generated = [sow.GetProperty("Definition")!, sow.GetNestedType("ArgumentResult")!, reap.GetProperty("N")!, .. tools.GetProperties()];
        MemberInfo[] written = [sow, sow.GetProperty("Count")!, reap, reap.GetProperty("Twice")!, tools];

        Assert.All(generated, member => Assert.Equal("CommandRunner.Generators", member.GetCustomAttribute<GeneratedCodeAttribute>()?.Tool));
        Assert.All(written, member => Assert.False(member.IsDefined(typeof(GeneratedCodeAttribute))));
        Assert.Equal(["ArgumentResult", "ArgumentResult", "Reap", "Sow", "Tools"], assembly.GetExportedTypes().Select(type => type.Name).Order());
        Assert.DoesNotContain(sow.GetInterfaces(), face => face.IsVisible);
    }

    [Theory]
    [InlineData("[Command] partial class A { static int Most() => 3; [Argument] public int N { get; init; } = Most(); public partial record ArgumentResult { int Most() => 4; } }")]
    [InlineData("[Command] abstract partial class B { [Argument] string Math { get; init; } = \"\"; } [Command] partial class A : B { [Argument] public int N { get; init; } = Math.Abs(-3); }")]
    public void A_member_that_only_the_record_has_hides_nothing_from_a_default(string source)
    {
        var record = new TestCompilation(source).Generate().Load().GetType("A+ArgumentResult")!;

        Assert.Equal(3, record.GetProperty("N")!.GetValue(Activator.CreateInstance(record)));
    }
}
