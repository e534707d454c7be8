using System.IO.Compression;
using System.Reflection.PortableExecutable;
using System.Xml.Linq;

namespace CommandRunner.Packaging.Tests;

[Collection(nameof(LocalFeed))]
public sealed class PackageContentTests(LocalFeed feed)
{
    private static readonly string[] Names =
        ["Cli", "Files", "Generators", "Hosting", "Mcp", "Mvvm", "Panel", "Roblox", "Runtime", "Templates", "Testing", "Tool"];

    public static TheoryData<string> Packages => [.. Names];

    [Fact]
    public void The_solution_packs_these_packages_and_no_others() =>
        Assert.Equal(Names.Select(name => feed.PathOf($"CommandRunner.{name}")), Directory.GetFiles(feed.Packages).Order(StringComparer.Ordinal));

    [Theory]
    [MemberData(nameof(Packages))]
    public void A_package_has_its_description_readme_licence_docs_and_symbols(string name)
    {
        using var package = Open(name);
        var ownAssemblies = package.Entries.Where(entry => entry.Name.StartsWith("CommandRunner.", StringComparison.Ordinal) && entry.Name.EndsWith(".dll", StringComparison.Ordinal)).ToList();

        Assert.NotEqual("Package Description", Assert.Single(Metadata(package, "description")).Value);
        Assert.Equal("MIT", Assert.Single(Metadata(package, "license")).Value);
        Assert.NotNull(package.GetEntry(Assert.Single(Metadata(package, "readme")).Value));
        Assert.Equal(name != "Templates", ownAssemblies.Count > 0);
        Assert.All(
            ownAssemblies.Where(assembly => !assembly.FullName.StartsWith("ref/", StringComparison.Ordinal)),
            assembly => Assert.Contains(DebugDirectoryEntryType.EmbeddedPortablePdb, DebugEntries(assembly)));
        Assert.All(
            ownAssemblies.Where(assembly => assembly.FullName.StartsWith("lib/", StringComparison.Ordinal)),
            library => Assert.NotNull(package.GetEntry(Path.ChangeExtension(library.FullName, "xml"))));
    }

    [Theory]
    [InlineData("Runtime", "net8.0", "")]
    [InlineData("Runtime", "net10.0", "")]
    [InlineData("Runtime", ".NETStandard2.0", "Microsoft.Bcl.TimeProvider")]
    [InlineData("Generators", ".NETStandard2.0", "CommandRunner.Runtime")]
    public void The_heart_brings_nobody_elses_packages_on_NET_8_and_later(string name, string framework, string dependencies)
    {
        using var package = Open(name);
        var group = Metadata(package, "group").Single(found => found.Attribute("targetFramework")!.Value == framework);

        Assert.Equal(dependencies, string.Join(' ', group.Elements().Select(dependency => dependency.Attribute("id")!.Value)));
    }

    [Theory]
    [InlineData("Hosting", "Files")]
    [InlineData("Cli", "Hosting")]
    [InlineData("Panel", "Cli Hosting")]
    [InlineData("Mcp", "Cli Hosting")]
    [InlineData("Roblox", "Files")]
    public void A_package_that_uses_anothers_internals_needs_that_very_version(string name, string pinned)
    {
        using var package = Open(name);
        var exact = Metadata(package, "dependency").Where(dependency => dependency.Attribute("version")!.Value == $"[{LocalFeed.Version}]");

        Assert.Equal(pinned, string.Join(' ', exact.Select(dependency => dependency.Attribute("id")!.Value["CommandRunner.".Length..]).Order()));
    }

    [Fact]
    public void No_library_but_the_agents_own_brings_the_protocol()
    {
        bool BringsIt(string name)
        {
            using var package = Open(name);
            var dependencies = Metadata(package, "dependency").Select(dependency => dependency.Attribute("id")!.Value);
            return dependencies.Any(id => id == "CommandRunner.Mcp" || id.StartsWith("ModelContextProtocol", StringComparison.Ordinal));
        }

        Assert.Equal(["Mcp"], Names.Where(BringsIt));
    }

    private static IEnumerable<XElement> Metadata(ZipArchive package, string element)
    {
        using var manifest = package.Entries.Single(entry => entry.Name.EndsWith(".nuspec", StringComparison.Ordinal)).Open();
        return XDocument.Load(manifest).Descendants().Where(found => found.Name.LocalName == element);
    }

    private static IEnumerable<DebugDirectoryEntryType> DebugEntries(ZipArchiveEntry assembly)
    {
        using var packed = assembly.Open();
        var bytes = new MemoryStream();
        packed.CopyTo(bytes);
        bytes.Position = 0;
        using var image = new PEReader(bytes);
        return image.ReadDebugDirectory().Select(entry => entry.Type);
    }

    private ZipArchive Open(string name) => ZipFile.OpenRead(feed.PathOf($"CommandRunner.{name}"));
}
