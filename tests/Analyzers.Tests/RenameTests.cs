using Microsoft.CodeAnalysis.FindSymbols;
using Microsoft.CodeAnalysis.Rename;

namespace CommandRunner.Analyzers.Tests;

public sealed class RenameTests
{
    private const string Caller = """
        [Command] public partial class Caller
        {
            int Run(Props p) => p.RunCommand(new A.ArgumentResult { Count = 5 }) + p.RunCommand(A.Definition, saved => saved with { Count = saved.Count + 1 });
        }
        [Command] public partial class Unrelated { [Argument] public int Count { get; init; } int Run(ArgumentResult other) => other.Count; }
        """;

    private const string Run = "int Run(ArgumentResult args) => args.Count + Count;";

    [Theory]
    [InlineData($"[Command] public partial class A {{ [Argument] public int Count {{ get; init; }} {Run} }}")]
    [InlineData($"[Command] public partial class A {{ [Argument] public required int Count {{ get; init; }} {Run} }}")]
    [InlineData($"[Command] public partial class A {{ [Argument] public int Count {{ get; private set; }} {Run} partial record ArgumentResult {{ int Twice => Count * 2; }} }}")]
    [InlineData($"[Command] public abstract partial class Base {{ [Argument] public int Count {{ get; init; }} }} [Command] public partial class A : Base {{ {Run} }}")]
    [InlineData($"[Command] public abstract partial class Base<T> {{ [Argument] public virtual int Count {{ get; init; }} }} [Command] public partial class A : Base<int> {{ public override int Count {{ get; init; }} {Run} }}")]
    public async Task Renaming_an_argument_renames_its_uses_on_the_record_and_nothing_else(string source)
    {
        var document = Editor.Open(source).Project.AddDocument("Caller.cs", Caller).Project.Documents.Single(file => file.Name == "File0.cs");

        var renamed = await Rename(document, source.IndexOf("Count", StringComparison.Ordinal));

        Assert.Equal(source.Replace("Count", "Copies"), await TextOf(renamed, "File0.cs"));
        Assert.Equal(Caller.Replace("{ Count", "{ Copies").Replace("saved.Count", "saved.Copies"), await TextOf(renamed, "Caller.cs"));
        Assert.Empty(Live.Errors((await renamed.GetCompilationAsync())!));
    }

    [Theory]
    [InlineData($"[Command] partial class A {{ [Argument] public int Count {{ get; init; }} {Run} }}")]
    [InlineData($"[Command] public partial record A([property: Argument] int Count = 1) {{ {Run} }}")]
    public async Task A_rename_may_start_at_a_use(string source)
    {
        var renamed = await Rename(Editor.Open(source), source.IndexOf("Count +", StringComparison.Ordinal));

        Assert.Equal(source.Replace("Count", "Copies"), await TextOf(renamed, "File0.cs"));
    }

    [Fact]
    public async Task A_bases_argument_is_renamed_in_another_project_too()
    {
        const string Base = "[Command] public abstract partial class Base { [Argument] public int Count { get; init; } }";
        const string Heir = $"[Command] public partial class A : Base {{ {Run} }}";
        var library = Editor.Open(Base);
        var app = Editor.Open(Heir, beside: library.Project).Project;

        var renamed = await Rename(app.Solution.GetDocument(library.Id)!, Base.IndexOf("Count", StringComparison.Ordinal));

        Assert.Equal(Heir.Replace("Count", "Copies"), await TextOf(renamed.Solution.GetProject(app.Id)!, "File0.cs"));
    }

    [Fact]
    public async Task An_arguments_references_include_those_to_the_record()
    {
        const string Source = $"[Command] public partial class A {{ [Argument] public int Count {{ get; init; }} {Run} }}";
        var project = Editor.Open(Source).Project.AddDocument("Caller.cs", Caller).Project;
        var argument = (await project.GetCompilationAsync())!.GetTypeByMetadataName("A")!.GetMembers("Count")[0];

        var found = await SymbolFinder.FindReferencesAsync(argument, project.Solution);

        var places = found.SelectMany(symbol => symbol.Locations).Where(place => place.Document is not SourceGeneratedDocument)
            .DistinctBy(place => place.Location);
        Assert.Equal(["Caller.cs", "Caller.cs", "Caller.cs", "File0.cs", "File0.cs"], places.Select(place => place.Document.Name).Order());
    }

    private static async Task<Project> Rename(Document document, int position)
    {
        var symbol = await SymbolFinder.FindSymbolAtPositionAsync(document, position);
        return (await Renamer.RenameSymbolAsync(document.Project.Solution, symbol, new SymbolRenameOptions(), "Copies")).GetProject(document.Project.Id)!;
    }

    private static async Task<string> TextOf(Project project, string name) =>
        (await project.Documents.Single(file => file.Name == name).GetTextAsync()).ToString();
}
