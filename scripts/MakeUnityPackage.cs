#:property PublishAot=false

// Writes a Unity package folder from the packed packages. docs/older-hosts.md says how to add it to a project.
// dotnet run scripts/MakeUnityPackage.cs -- artifacts/packages artifacts/unity
using System.Diagnostics;
using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using System.Xml.Linq;

const string Name = "org.commandrunner.core";
const string RuntimePackage = "CommandRunner.Runtime";

if (args is not [var packages, var output])
{
    return Refuse("Name the folder that 'dotnet pack' wrote, and the folder to write.");
}

var packed = Directory.Exists(packages) ? Directory.GetFiles(packages, $"{RuntimePackage}.*.nupkg").MaxBy(File.GetLastWriteTimeUtc) : null;
if (packed is null)
{
    return Refuse($"{packages} holds no {RuntimePackage} package. Run 'dotnet pack' first.");
}

var manifest = Path.Join(output, "package.json");
var isOurs = File.Exists(manifest) && File.ReadAllText(manifest).Contains($"\"{Name}\"", StringComparison.Ordinal);
if (Directory.Exists(output) && Directory.EnumerateFileSystemEntries(output).Any() && !isOurs)
{
    return Refuse($"{output} holds other files. Name an empty folder, or one that this script wrote.");
}

var version = Path.GetFileNameWithoutExtension(packed)[(RuntimePackage.Length + 1)..];
var runtime = Path.Join(output, "Runtime");
var analyzers = Directory.CreateDirectory(Path.Join(runtime, "Analyzers")).FullName;
WriteManifest();
WriteAssemblyDefinition();
using (var package = ZipFile.OpenRead(packed))
{
    Extract(package, $"lib/netstandard2.1/{RuntimePackage}.dll", runtime);
    if (CopyDependencies(package) is { } failure)
    {
        return Refuse($"The runtime's dependencies could not be restored:\n{failure}");
    }
}

// The fixes are left out: they need an editor's assemblies, which Unity's compiler lacks.
using (var package = ZipFile.OpenRead(Path.Join(packages, $"CommandRunner.Generators.{version}.nupkg")))
{
    Extract(package, "analyzers/dotnet/cs/CommandRunner.Generators.dll", analyzers);
    Extract(package, "analyzers/dotnet/cs/CommandRunner.Analyzers.dll", analyzers);
}

foreach (var path in Directory.GetFileSystemEntries(output, "*", SearchOption.AllDirectories).Where(path => Path.GetExtension(path) != ".meta"))
{
    WriteMeta(path);
}

Console.WriteLine($"Wrote {Name} {version} to {Path.GetFullPath(output)}");
return 0;

static int Refuse(string reason)
{
    Console.Error.WriteLine(reason);
    return 2;
}

static void Extract(ZipArchive package, string entry, string folder) =>
    package.GetEntry(entry)!.ExtractToFile(Path.Join(folder, Path.GetFileName(entry)), overwrite: true);

void WriteManifest()
{
    File.WriteAllText(manifest, $$"""
        {
          "name": "{{Name}}",
          "version": "{{version}}",
          "displayName": "CommandRunner",
          "description": "Turns annotated classes into typed commands that run with undo.",
          "unity": "6000.0",
          "license": "MIT"
        }

        """);
    File.WriteAllText(
        Path.Join(output, "Third Party Notices.md"),
        "The Microsoft.Bcl assemblies in Runtime are by the .NET Foundation and contributors, under the MIT licence.\n");
}

// Analyzers under an assembly definition serve every assembly that references it, and it needs one script to exist.
void WriteAssemblyDefinition()
{
    File.WriteAllText(Path.Join(runtime, "CommandRunner.asmdef"), """{ "name": "CommandRunner", "autoReferenced": true }""" + "\n");
    File.WriteAllText(Path.Join(runtime, "AssemblyInfo.cs"), "// Reference this assembly to get CommandRunner's generator and analyzers.\n");
}

// They are restored for .NET Standard 2.1, Unity's profile. Their 2.0 builds would repeat types that it has.
string? CopyDependencies(ZipArchive package)
{
    using var nuspec = package.GetEntry($"{RuntimePackage}.nuspec")!.Open();
    var references = XDocument.Load(nuspec).Descendants().Where(group => group.Attribute("targetFramework")?.Value == ".NETStandard2.1").Elements()
        .Select(dependency => $"""<PackageReference Include="{dependency.Attribute("id")!.Value}" Version="{dependency.Attribute("version")!.Value}" />""");
    var scratch = Directory.CreateTempSubdirectory("commandrunner-unity-").FullName;
    try
    {
        File.WriteAllText(Path.Join(scratch, "Dependencies.csproj"), $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><TargetFramework>netstandard2.1</TargetFramework></PropertyGroup>
              <ItemGroup>{string.Concat(references)}</ItemGroup>
            </Project>
            """);
        var start = new ProcessStartInfo("dotnet", ["publish", "--output", "out", "--nodeReuse:false"]) { WorkingDirectory = scratch, RedirectStandardOutput = true };
        using var publish = Process.Start(start)!;
        var log = publish.StandardOutput.ReadToEnd();
        publish.WaitForExit();
        if (publish.ExitCode != 0)
        {
            return log;
        }

        foreach (var file in Directory.GetFiles(Path.Join(scratch, "out"), "*.dll").Where(file => Path.GetFileName(file) != "Dependencies.dll"))
        {
            File.Copy(file, Path.Join(runtime, Path.GetFileName(file)), overwrite: true);
        }

        return null;
    }
    finally
    {
        Directory.Delete(scratch, recursive: true);
    }
}

// The id comes from the path, so that a project's references survive an upgrade.
void WriteMeta(string path)
{
    var relative = Path.GetRelativePath(output, path).Replace('\\', '/');
    var id = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes($"{Name}/{relative}")), 0, 16);
    var settings = Path.GetExtension(path) switch
    {
        _ when Directory.Exists(path) => "folderAsset: yes\n",
        ".dll" when relative.Contains("/Analyzers/", StringComparison.Ordinal) => "labels:\n- RoslynAnalyzer\n" + Plugin(isLoaded: false),
        ".dll" => Plugin(isLoaded: true),
        _ => "",
    };
    File.WriteAllText($"{path}.meta", $"fileFormatVersion: 2\nguid: {id}\n{settings}");
}

// An analyzer is for the compiler alone, so no platform loads it, the editor included.
static string Plugin(bool isLoaded) => $$"""
    PluginImporter:
      serializedVersion: 2
      validateReferences: {{(isLoaded ? 1 : 0)}}
      platformData:
      - first:
          Any:
        second:
          enabled: {{(isLoaded ? 1 : 0)}}
          settings: {}
      - first:
          Editor: Editor
        second:
          enabled: 0
          settings:
            DefaultValueInitialized: true

    """;
