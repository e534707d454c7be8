using System.IO.Compression;
using System.Text.Json;
using CommandRunner.Testing;

namespace CommandRunner.Packaging.Tests;

/// <summary>Roslyn 4.3.0 compiles C# 9 against .NET Standard 2.1 and the Unity package folder, as Unity would, and Mono runs the result.</summary>
[Collection(nameof(LocalFeed))]
public sealed class OldestCompilerTests(LocalFeed feed)
{
    private const string Host = """
        using System.Reflection;
        using Microsoft.CodeAnalysis;
        using Microsoft.CodeAnalysis.CodeFixes;
        using Microsoft.CodeAnalysis.CSharp;
        using Microsoft.CodeAnalysis.Diagnostics;

        var files = Directory.GetFiles("unity", "*.dll", SearchOption.AllDirectories).ToLookup(path => File.ReadAllText($"{path}.meta").Contains("labels:\n- RoslynAnalyzer\n"));
        var analyzers = files[true].Select(path => new AnalyzerFileReference(Path.GetFullPath(path), new Loader())).ToList();
        analyzers.ForEach(file => file.AnalyzerLoadFailed += (_, failure) => Console.WriteLine(failure.Message));
        var profile = File.ReadLines("package-folders.txt").Select(folder => Path.Join(folder, "netstandard.library.ref/2.1.0/ref/netstandard2.1")).First(Directory.Exists);
        var references = Directory.GetFiles(profile, "*.dll").Concat(files[false]).Select(path => MetadataReference.CreateFromFile(path)).ToList();
        var language = new CSharpParseOptions(LanguageVersion.CSharp9);
        Console.WriteLine(typeof(Compilation).Assembly.GetName().Version);

        Directory.CreateDirectory("game");
        files[false].ToList().ForEach(path => File.Copy(path, Path.Join("game", Path.GetFileName(path))));
        (await Compile("sound.txt")).Emit("game/Game.exe");
        await Compile("sound.txt", "faulty.txt");

        // An editor on that compiler loads the fixes too.
        var fixes = Assembly.LoadFrom("package/analyzers/dotnet/cs/CommandRunner.CodeFixes.dll").GetTypes().Where(type => type.IsDefined(typeof(ExportCodeFixProviderAttribute)));
        Console.WriteLine(fixes.SelectMany(type => ((CodeFixProvider)Activator.CreateInstance(type)!).FixableDiagnosticIds).Contains("CMDR101"));

        async Task<Compilation> Compile(params string[] paths)
        {
            var input = CSharpCompilation.Create("Game", paths.Select(path => CSharpSyntaxTree.ParseText(File.ReadAllText(path), language)), references);
            CSharpGeneratorDriver.Create(analyzers.SelectMany(file => file.GetGenerators(LanguageNames.CSharp)), parseOptions: language)
                .RunGeneratorsAndUpdateCompilation(input, out var output, out var failures);
            var found = await output.WithAnalyzers([.. analyzers.SelectMany(file => file.GetAnalyzers(LanguageNames.CSharp))]).GetAllDiagnosticsAsync();
            var problems = found.Concat(failures).Where(problem => problem is { Severity: >= DiagnosticSeverity.Warning, IsSuppressed: false, Id: not "CS1701" }).ToList();
            Console.WriteLine($"[{string.Join(' ', problems.Select(problem => problem.Id.StartsWith("CMDR") ? problem.Id : $"{problem}").Order())}]");
            return output;
        }

        class Loader : IAnalyzerAssemblyLoader
        {
            public void AddDependencyLocation(string fullPath) { }

            public Assembly LoadFromPath(string fullPath) => Assembly.LoadFrom(fullPath);
        }
        """;

    private const string HostReferences = """
        <Project>
          <ItemGroup>
            <PackageReference Include="Microsoft.CodeAnalysis.CSharp.Workspaces" Version="4.3.0" />
            <PackageDownload Include="NETStandard.Library.Ref" Version="[2.1.0]" />
          </ItemGroup>
          <Target Name="NamePackageFolders" AfterTargets="Build">
            <WriteLinesToFile File="package-folders.txt" Lines="$(NuGetPackageFolders)" Overwrite="true" />
          </Target>
        </Project>
        """;

    private const string Faulty = """
        using CommandRunner;
        using Old.Host;

        [Command]
        partial class Loop
        {
            [NumberArgument(Max = 5)] public int Count { get; init; } = 9;

            void Run(Props props)
            {
                ((Wall)props.FirstSelected).Tint = default;
                props.RunCommand("Loop");
            }

            void OnExectued() { }
        }
        """;

    [SkippableFact]
    public void The_Unity_package_works_on_Unitys_compiler_and_on_Mono()
    {
        var project = feed.NewProject("old-compiler").AsConsoleApp(packages: "CommandRunner.Runtime").WithFile("Directory.Build.targets", HostReferences)
            .WithFile("Program.cs", Host).WithFile("sound.txt", OldProgram.Source).WithFile("faulty.txt", Faulty);
        ZipFile.ExtractToDirectory(feed.PathOf("CommandRunner.Generators"), Path.Join(project.Folder, "package"));
        var unity = Path.Join(project.Folder, "unity");
        string[] script = ["run", "scripts/MakeUnityPackage.cs", "--artifacts-path", feed.NewProject("unity-script").Folder, "--", feed.Packages];

        Shell.Run("dotnet", [.. script, unity], Shell.RepositoryRoot).Succeeded();

        var entries = Directory.GetFileSystemEntries(unity, "*", SearchOption.AllDirectories).ToLookup(path => Path.GetExtension(path) == ".meta");
        Assert.Equal(entries[false].Select(path => $"{path}.meta").Order(), entries[true].Order());
        Assert.Distinct(entries[true].Select(meta => File.ReadLines(meta).ElementAt(1)));
        Assert.Equal(LocalFeed.Version, JsonElement.Parse(File.ReadAllText(Path.Join(unity, "package.json"))).GetProperty("version").GetString());
        Assert.Equal("4.3.0.0\n[]\n[CMDR101 CMDR203 CMDR301 CMDR501]\nTrue\n", project.Dotnet("run").Succeeded().Output);
        Assert.Equal(OldProgram.Output, Mono.Run(project, "game/Game.exe"));
    }
}
