using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using CommandRunner.Files;

namespace CommandRunner.Tool;

/// <summary>Has the SDK restore a folder's packages, by building a project that has nothing else. Each set of packages is restored once.</summary>
internal sealed partial class PackageStore(string folder)
{
    private const string ProjectName = "CommandRunner.Packages";
    private const string ReferencesFile = "references.txt";
    private const string AnalyzersFile = "analyzers.txt";

    /// <summary>Says what a pause is for.</summary>
    public Action<string>? Announce { get; init; }

    [GeneratedRegex(@"error (?<id>[A-Z]+[0-9]+): (?<message>.*?)( \[[^\]]*\])?\r?$", RegexOptions.Multiline)]
    private static partial Regex BuildError { get; }

    /// <summary>A package that cannot be restored is a problem of the files that ask for it, and the others are still restored.</summary>
    /// <param name="requests">The packages.</param>
    /// <param name="root">The commands folder, whose NuGet.config counts.</param>
    /// <param name="token">Cancels it.</param>
    public Dependencies Get(IReadOnlyList<PackageRequest> requests, string root, CancellationToken token)
    {
        var (restored, log) = Restore(requests, root, token);
        if (restored is not null)
        {
            return restored;
        }

        var errors = BuildError.Matches(log).Select(match => (Id: match.Groups["id"].Value, Message: match.Groups["message"].Value)).ToList();
        errors.Add((PackageDirectives.RuleId, $"The packages could not be restored. {log.Trim()}"));
        int ErrorAbout(PackageRequest request) =>
            errors.FindIndex(0, errors.Count - 1, error => Regex.IsMatch(error.Message, $@"(?i)(?<![\w.]){Regex.Escape(request.Name)}(?!\.?\w)"));

        var blamed = requests.Where(request => ErrorAbout(request) >= 0).ToList() is [_, ..] named ? named : requests;
        var problems = blamed.Select(request =>
        {
            var (id, message) = errors[Math.Max(ErrorAbout(request), 0)];
            return new Problem(id, IsError: true, message, request.Path, request.Line);
        });
        var rest = requests.Except(blamed).ToList() is [_, ..] others ? Get(others, root, token) : Dependencies.None;
        return rest with { Problems = [.. problems, .. rest.Problems], IsTransient = true };
    }

    private static Dependencies? Read(string place)
    {
        var assembly = Path.Join(place, "out", $"{ProjectName}.dll");
        string[] lists = [Path.Join(place, ReferencesFile), Path.Join(place, AnalyzersFile)];
        if (!File.Exists(assembly) || !Array.TrueForAll(lists, File.Exists))
        {
            return null;
        }

        // The lists point into NuGet's own folder, which may have been cleared.
        var (references, analyzers) = (File.ReadAllLines(lists[0])[1..], File.ReadAllLines(lists[1])[1..]);
        return references.Concat(analyzers).All(File.Exists) ? new([.. references.Where(path => !Language.Provides(path))], analyzers, assembly, []) : null;
    }

    private static XElement ProjectFor(string[] packages, string root)
    {
        const string IsOfPackage = "'%(Analyzer.NuGetPackageId)' != '' and '%(Analyzer.NuGetPackageId)' != 'Microsoft.NETCore.App.Ref'";

        // The heading makes sure that there is a file, even for an empty list.
        static XElement List(string file, string items) => new(
            "WriteLinesToFile", new XAttribute("File", file), new XAttribute("Overwrite", true), new XAttribute("Lines", $"format 1;@({items})"));

        static XElement Item(string name, string include, string condition) =>
            new(name, new XAttribute("Include", include), new XAttribute("Condition", condition));

        return new(
            "Project",
            new XAttribute("Sdk", "Microsoft.NET.Sdk"),
            new XElement(
                "PropertyGroup",
                new XElement("TargetFramework", Language.Framework),
                new XElement("EnableDynamicLoading", true),
                new XElement("EnableDefaultItems", false),
                new XElement("OutDir", "out/"),
                new XElement("NuGetAudit", false),
                new XElement("RestoreRootConfigDirectory", ProjectFile.Escape(root))),
            new XElement("ItemGroup", packages.Select(ProjectFile.ReferenceTo)),
            new XElement(
                "Target",
                new XAttribute("Name", "ListPackages"),
                new XAttribute("AfterTargets", "Build"),
                new XElement(
                    "ItemGroup",
                    Item("Listed", "@(ReferencePath)", "'%(ReferencePath.FrameworkReferenceName)' != 'Microsoft.NETCore.App'"),
                    Item("ListedAnalyzer", "@(Analyzer)", IsOfPackage)),
                List(ReferencesFile, "Listed"),
                List(AnalyzersFile, "ListedAnalyzer")));
    }

    private (Dependencies? Restored, string Log) Restore(IReadOnlyList<PackageRequest> requests, string root, CancellationToken token)
    {
        var packages = PackageDirectives.Spell(requests);
        var place = Path.Join(folder, StateFolder.NameFor(packages[0], $"{string.Join(' ', packages)} {root}"));
        if (Read(place) is { } known)
        {
            return (known, "");
        }

        if (DotnetSdk.Installed is not { } sdk)
        {
            return (null, "That takes the .NET SDK, version 10 or later.");
        }

        Announce?.Invoke($"Restoring {string.Join(", ", packages)}");
        StateFolder.CreatePrivate(folder);
        Directory.CreateDirectory(place);
        using var turn = FileLock.Take(Path.Join(place, "lock"));
        AtomicFile.Write(Path.Join(place, $"{ProjectName}.csproj"), Encoding.UTF8.GetBytes(ProjectFor(packages, root).ToString()));

        // The state folder may lie in a repository, whose settings are not meant for this project.
        File.WriteAllText(Path.Join(place, "global.json"), "{}");
        string[] apart = ["-p:ImportDirectoryBuildProps=false", "-p:ImportDirectoryBuildTargets=false", "-p:ImportDirectoryPackagesProps=false"];
        var (exitCode, log) = sdk.Run(["build", "-verbosity:quiet", "-nodeReuse:false", "-tl:off", "-noAutoResponse", .. apart], place, token);
        return (exitCode == 0 ? Read(place) : null, log);
    }
}
