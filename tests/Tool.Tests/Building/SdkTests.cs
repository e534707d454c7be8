using System.IO.Compression;

namespace CommandRunner.Tool.Tests;

public sealed class SdkTests : ToolBench
{
    private const string Generated = """
        using System.Text.Json.Serialization;
        using System.Text.RegularExpressions;

        namespace Deep;

        [JsonSerializable(typeof(int[]))] partial class Shapes : JsonSerializerContext;

        public partial class Outer
        {
            [Command("Named", Tags = ["a"])]
            public partial class Inner
            {
                [GeneratedRegex("a+")] private static partial Regex Letters { get; }

                string Run()
                {
                    var unused = 1;
                    return Letters.Match("baa").Value + System.Text.Json.JsonSerializer.Serialize([1], Shapes.Default.Int32Array);
                }
            }
        }
        """;

    [Fact]
    public void The_server_and_this_process_give_the_same_commands_and_warnings_with_the_SDKs_generators()
    {
        Write("sub folder/Named.cs", Generated);
        Add("Say");
        var sources = Workshop.Folder.Read();

        var served = new CompilerServer(DotnetSdk.Installed!).TryCompile(sources, Dependencies.Of(sources, new(Box.Home), default), default)!;
        var own = Workshop.Builder.Get(sources, default);

        Assert.Equal(own.Commands, served.Commands);
        Assert.Equal(own.Problems, served.Problems);
        Assert.Equal("CS0219", Assert.Single(served.Problems).Id);
        Assert.Equal("aa[1]", new Runner(new LoadedBuild(served, isCollectible: true).Catalog).Execute("Named").Value);
        Assert.Equal("aa[1]", Result("named"));
    }

    [Fact]
    public void The_server_leaves_a_broken_folder_to_this_process()
    {
        Add("Say", "missing");
        Assert.Null(new CompilerServer(DotnetSdk.Installed!).TryCompile(Workshop.Folder.Read(), Dependencies.None, default));
    }

    [Fact]
    public void A_package_is_restored_from_the_folders_own_feed_and_a_missing_one_stops_only_its_file()
    {
        PublishPackage();
        var user = Command("Use", """new MAB.DotIgnore.IgnoreRule("*.a").IsMatch("x.a", false)""");
        Write("Use.cs", "// A comment may come first.\n#:package Local.Glob@1.0.0\n" + user);
        Write("Lost.cs", "#:package Local.Missing@1.0.0\n" + Command("Lost"));

        var run = Run("use").Succeeded();
        Assert.Equal("true\n", run.Output, ignoreCase: true);
        Assert.Contains("commands/Lost.cs(1,1): error NU1101", run.Error);

        File.Delete(Box["commands/Lost.cs"]);
        Assert.Equal("", Run("use").Succeeded().Error);
    }

    [Theory]
    [InlineData("#:package Markdig", "Name the package and its version")]
    [InlineData("#:package A\"/><x@1", "Name the package and its version")]
    [InlineData("#:sdk Microsoft.NET.Sdk.Web", "does not know '#:sdk'")]
    public void A_wrong_directive_is_an_error_at_its_line(string directive, string message)
    {
        Write("Say.cs", $"/* First\n*/\n{directive}\n{Command("Say")}");
        AssertFails(Run("check"), 1, message);
        AssertFails(Run("check"), 1, "Say.cs(3,1): error CMDR402");
    }

    [Fact]
    public void A_directive_in_a_string_is_text() =>
        Assert.Empty(new PackageDirectives(new(Box.Root, [new("A.cs", "class A { string B = @\"\n#:package A@1\n\"; }"u8.ToArray())])).Requests);

    /// <summary>A feed of the test's own, with a library that commands cannot otherwise see.</summary>
    private void PublishPackage()
    {
        Directory.CreateDirectory(Box["feed"]);
        using var package = ZipFile.Open(Box["feed/Local.Glob.1.0.0.nupkg"], ZipArchiveMode.Create);
        package.CreateEntryFromFile(Path.Join(AppContext.BaseDirectory, "MAB.DotIgnore.dll"), "lib/netstandard2.0/MAB.DotIgnore.dll");
        const string Metadata = "<id>Local.Glob</id><version>1.0.0</version><authors>Tests</authors><description>A test.</description>";
        package.CreateEntryFromFile(Box.Write("spec", $"<package><metadata>{Metadata}</metadata></package>"), "Local.Glob.nuspec");
        Write("NuGet.config", $"""
            <configuration>
              <config><add key="globalPackagesFolder" value="{Box["restored"]}" /></config>
              <packageSources><clear /><add key="local" value="{Box["feed"]}" /></packageSources>
            </configuration>
            """);
    }
}
