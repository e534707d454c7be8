using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace CommandRunner.Analyzers.Tests;

public sealed class HalfTypedCodeTests
{
    private static readonly string[] Sample =
    [
        .. Directory.GetFiles(Path.Combine(Shell.RepositoryRoot, "samples/Editor"), "*.cs", SearchOption.AllDirectories)
            .Where(path => !path.Contains($"{Path.DirectorySeparatorChar}obj{Path.DirectorySeparatorChar}") && Path.GetFileName(path) != "Program.cs")
            .Order(StringComparer.Ordinal)
            .Select(File.ReadAllText),
    ];

    [Fact]
    public async Task The_sample_gets_no_diagnostic() => Assert.Empty(await Live.Expect(Sample));

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public async Task No_damaged_sample_command_makes_the_generator_or_an_analyzer_throw(int seed)
    {
        var random = new Random(seed);
        for (var round = 0; round < 60; round++)
        {
            var sources = Sample.ToArray();
            var damaged = random.Next(sources.Length);
            sources[damaged] = Damage(sources[damaged], random);
            var compilation = new TestCompilation(sources).Generate().Compilation;

            await Live.Analyze(compilation, compilation.SyntaxTrees.ElementAt(damaged));
            await Live.Analyze(compilation, compilation.SyntaxTrees.ElementAt(random.Next(sources.Length)));
        }
    }

    [Fact]
    public async Task No_damaged_example_makes_an_analyzer_or_a_fix_throw()
    {
        var random = new Random(3);
        var applied = 0;
        foreach (var example in Manual.Sections.Values.SelectMany(section => Enumerable.Repeat(section.Wrong, 8)))
        {
            var document = Editor.Open(Damage(example, random));
            foreach (var diagnostic in await Editor.Find(document))
            {
                foreach (var (_, action) in await Editor.Offers(document, diagnostic))
                {
                    await Editor.Apply(action);
                    applied++;
                }
            }
        }

        Assert.InRange(applied, 50, int.MaxValue);
    }

    /// <summary>Cuts the text off, or deletes up to three tokens.</summary>
    private static string Damage(string source, Random random)
    {
        if (random.Next(3) == 0)
        {
            return source[..random.Next(source.Length)];
        }

        var tokens = CSharpSyntaxTree.ParseText(source).GetRoot().DescendantTokens().ToArray();
        var deleted = random.GetItems(tokens, random.Next(1, 4)).Distinct().OrderBy(token => token.SpanStart);
        return SourceText.From(source).WithChanges(deleted.Select(token => new TextChange(token.Span, ""))).ToString();
    }
}
