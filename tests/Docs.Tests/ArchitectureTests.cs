using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace CommandRunner.Docs.Tests;

/// <summary>Holds docs/architecture.md against the project files.</summary>
public sealed partial class ArchitectureTests
{
    private static readonly string Source = Path.Join(Shell.RepositoryRoot, "src");

    private static readonly Dictionary<string, XDocument> Projects = Directory.GetDirectories(Source)
        .SelectMany(folder => Directory.GetFiles(folder, "*.csproj"))
        .ToDictionary(FolderOf, XDocument.Load);

    [Fact]
    public void The_arrows_are_the_project_references()
    {
        var page = File.ReadAllText(Path.Join(Shell.RepositoryRoot, "docs", "architecture.md"));
        var drawn = Arrow().Matches(page).SelectMany(
            arrow => arrow.Groups["to"].Value.Split(" & "),
            (arrow, to) => $"{arrow.Groups["from"]} {arrow.Groups["kind"]} {to}");
        var referenced = Projects.Keys.SelectMany(
            ReferencesOf,
            (project, reference) => $"{project} {(reference.SharesInternals ? "==>" : "-->")} {reference.Project}");

        Assert.Equal(referenced.Order(), drawn.Order());
    }

    [Fact]
    public void A_project_sees_anothers_internals_exactly_where_it_pins_its_version()
    {
        var shown = Projects.Keys
            .SelectMany(owner => ItemsOf(owner, "InternalsVisibleTo"), (owner, item) => (Owner: owner, Friend: item.Include["CommandRunner.".Length..]))
            .Where(pair => Projects.ContainsKey(pair.Friend))
            .Select(pair => $"{pair.Friend} sees {pair.Owner}");
        var pinned = Projects.Keys.SelectMany(
            project => ReferencesOf(project).Where(reference => reference.SharesInternals),
            (project, reference) => $"{project} sees {reference.Project}");

        // The fixes are in one package with the analyzers, so the two cannot be mixed.
        Assert.Equal(pinned.Append("CodeFixes sees Analyzers").Order(), shown.Order());
    }

    [Fact]
    public void A_project_compiles_no_files_but_its_own_and_the_shared_ones()
    {
        var borrowed = Projects.Keys.SelectMany(project => ItemsOf(project, "Compile")).Select(item => item.Include)
            .Where(path => path.StartsWith("..", StringComparison.Ordinal)).ToList();

        Assert.NotEmpty(borrowed);
        Assert.All(borrowed, path => Assert.StartsWith("../Shared/", path));
    }

    [Fact]
    public void Everything_shared_as_source_says_why()
    {
        var folder = Path.Join(Source, "Shared");
        var reasons = File.ReadAllText(Path.Join(folder, "README.md"));
        var shared = Directory.GetFiles(folder, "*.cs", SearchOption.AllDirectories).Select(path => TopOf(path, folder));

        Assert.All(shared, name => Assert.Contains($"| `{name}", reasons));
    }

    [Theory]
    [InlineData("Mcp")]
    [InlineData("Panel")]
    public void A_host_knows_the_command_line_only_where_it_adds_its_verb(string host)
    {
        var users = Directory.EnumerateFiles(Path.Join(Source, host), "*", SearchOption.AllDirectories)
            .Where(path => Path.GetExtension(path) is ".cs" or ".razor" && Regex.IsMatch(File.ReadAllText(path), @"\bCli[.;]|\.Cli\b"))
            .Select(path => TopOf(path, Path.Join(Source, host)));

        Assert.Equal(["CommandLine", $"{host}HostExtensions.cs"], users.Except(["bin", "obj"]).Order());
        Assert.DoesNotContain("CommandRunner.Cli", ItemsOf(host, "Using").Select(item => item.Include));
    }

    private static string TopOf(string path, string folder) => Path.GetRelativePath(folder, path).Split(Path.DirectorySeparatorChar)[0];

    private static string FolderOf(string projectFile) => Path.GetFileName(Path.GetDirectoryName(projectFile))!;

    private static IEnumerable<(string Include, XElement Element)> ItemsOf(string project, string kind) =>
        Projects[project].Descendants(kind).SelectMany(item => item.Attribute("Include")?.Value.Split(';') ?? [], (item, include) => (include, item));

    /// <summary>A reference that only orders the build is no arrow.</summary>
    private static IEnumerable<(string Project, bool SharesInternals)> ReferencesOf(string project) => ItemsOf(project, "ProjectReference")
        .Where(item => (bool?)item.Element.Attribute("ReferenceOutputAssembly") != false)
        .Select(item => (FolderOf(item.Include), (bool?)item.Element.Attribute("SharesInternals") == true));

    [GeneratedRegex(@"^ +(?<from>\w+) (?<kind>-->|==>) (?<to>\w+( & \w+)*)\r?$", RegexOptions.Multiline)]
    private static partial Regex Arrow();
}
