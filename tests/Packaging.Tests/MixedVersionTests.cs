namespace CommandRunner.Packaging.Tests;

[Collection(nameof(LocalFeed))]
public sealed class MixedVersionTests(LocalFeed feed)
{
    [Fact]
    public void A_panel_from_before_the_versions_were_pinned_stops_the_build_beside_a_newer_host()
    {
        var old = feed.NewProject("old-panel").WithFile("CommandRunner.Panel.csproj", """
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><TargetFramework>net10.0</TargetFramework><Version>0.0.1-earlier</Version></PropertyGroup>
            </Project>
            """);
        old.Dotnet("pack", "--output", "packed").Succeeded();
        var project = feed.NewProject("half-updated")
            .AsConsoleApp($"<RestoreAdditionalProjectSources>{Path.Join(old.Folder, "packed")}</RestoreAdditionalProjectSources>", "CommandRunner.Mcp")
            .WithPackage("CommandRunner.Panel", "0.0.1-earlier");

        Assert.Contains($"CommandRunner.Panel 0.0.1-earlier cannot run with the other hosts at {LocalFeed.Version}.", project.Dotnet("build").Output);
    }
}
