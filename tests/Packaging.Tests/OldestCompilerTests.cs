using System.IO.Compression;

namespace CommandRunner.Packaging.Tests;

[Collection(nameof(LocalFeed))]
public sealed class OldestCompilerTests(LocalFeed feed)
{
    private const string Host = """
        using System.Reflection;
        using Microsoft.CodeAnalysis;
        using Microsoft.CodeAnalysis.CodeFixes;
        using Microsoft.CodeAnalysis.CSharp;
        using Microsoft.CodeAnalysis.Diagnostics;

        var files = Directory.GetFiles("package/analyzers/dotnet/cs").Select(path => new AnalyzerFileReference(Path.GetFullPath(path), new Loader())).ToList();
        files.ForEach(file => file.AnalyzerLoadFailed += (_, failure) => Console.WriteLine(failure.Message));
        var references = Directory.GetFiles(Path.GetDirectoryName(typeof(object).Assembly.Location)!, "System.*.dll").Where(path => !path.Contains("Native"))
            .Append(typeof(CommandRunner.Runner).Assembly.Location).Select(path => MetadataReference.CreateFromFile(path));
        var input = CSharpCompilation.Create("App", [CSharpSyntaxTree.ParseText(File.ReadAllText("input.txt"))], references);

        CSharpGeneratorDriver.Create(files.SelectMany(file => file.GetGenerators(LanguageNames.CSharp)).ToArray()).RunGeneratorsAndUpdateCompilation(input, out var output, out var failures);
        var found = await output.WithAnalyzers([.. files.SelectMany(file => file.GetAnalyzers(LanguageNames.CSharp))]).GetAllDiagnosticsAsync();
        var fixes = files.SelectMany(file => file.GetAssembly().GetTypes()).Where(type => type.IsDefined(typeof(ExportCodeFixProviderAttribute)))
            .SelectMany(type => ((CodeFixProvider)Activator.CreateInstance(type)!).FixableDiagnosticIds);

        Console.WriteLine(typeof(Compilation).Assembly.GetName().Version);
        Console.WriteLine(string.Join(' ', found.Concat(failures).Where(problem => problem.Severity >= DiagnosticSeverity.Warning).Select(problem => problem.Id).Order()));
        Console.WriteLine(fixes.Contains("CMDR101"));

        using var image = new MemoryStream();
        output.Emit(image);
        Assembly.Load(image.ToArray()).EntryPoint!.Invoke(null, [args]);

        class Loader : IAnalyzerAssemblyLoader
        {
            public void AddDependencyLocation(string fullPath) { }

            public Assembly LoadFromPath(string fullPath) => Assembly.LoadFrom(fullPath);
        }
        """;

    [Fact]
    public void The_packed_generator_analyzers_and_fixes_load_and_work_on_the_NET_8_SDKs_compiler()
    {
        var project = feed.NewProject("old-compiler").AsConsoleApp(packages: "CommandRunner.Runtime").WithPackage("Microsoft.CodeAnalysis.CSharp.Workspaces", "4.8.0")
            .WithFile("Program.cs", Host)
            .WithFile("input.txt", $$"""
                {{Programs.Counting}}

                [Command]
                partial class Loop
                {
                    void Run(Props props) => props.RunCommand("Loop");

                    void OnExectued() { }
                }
                """);
        ZipFile.ExtractToDirectory(feed.PathOf("CommandRunner.Generators"), Path.Join(project.Folder, "package"));

        Assert.Equal($"4.8.0.0\nCMDR101 CMDR301\nTrue\n{Programs.CountingOutput}", project.Dotnet("run").Succeeded().Output);
    }
}
