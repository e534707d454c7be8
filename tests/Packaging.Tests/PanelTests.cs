using System.IO.Compression;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using CommandRunner.Testing;

namespace CommandRunner.Packaging.Tests;

[Collection(nameof(LocalFeed))]
public sealed class PanelTests(LocalFeed feed)
{
    [SkippableFact]
    public async Task A_plain_console_app_serves_a_working_panel_unpublished_in_production_and_offline()
    {
        await using var profile = await Chromium.NewProfileAsync();
        var project = feed.NewProject("greeter").AsConsoleApp("", "CommandRunner.Generators", "CommandRunner.Panel").WithFile("Program.cs", """
            using CommandRunner;
            using CommandRunner.Cli;
            using CommandRunner.Panel;

            return await new CommandHost(Tools.All).WithPanel().RunAsync(args);

            [Command]
            public partial class Greet
            {
                [StringArgument] public string Name { get; init; } = "world";

                void Run(Props props) => props.SendNotification($"Hello, {Name}");

                void OnDeselected() => Console.WriteLine("Goodbye");
            }

            [CommandCatalog] public static partial class Tools;
            """);
        project.Dotnet("build", "--output", "out").Succeeded();

        // Settings meant for some other web app must not move the panel, and it must leave nothing in the user's home folder.
        project.WithFile("out/appsettings.json", "{ not json");
        var home = Directory.CreateDirectory(Path.Join(project.Folder, "home")).FullName;
        var variables = new Dictionary<string, string>(project.Environment) { ["ASPNETCORE_ENVIRONMENT"] = "Production", ["ASPNETCORE_URLS"] = "not an address", ["HOME"] = home };
        using var panel = await PanelProcess.StartAsync("dotnet", ["../out/greeter.dll", "panel", "--port", "0", "--no-browser"], home, variables);
        var tab = await PanelTab.OpenAsync(profile, panel.Address);
        await tab.ChooseAsync("Greet");
        await tab.EnterAsync("Name", "Bo");
        await tab.ExecuteAsync();

        await Expect(tab.Toasts).ToHaveTextAsync(["Hello, Bo"]);
        await Expect(tab.Page.Locator(".shell")).ToHaveCSSAsync("display", "flex");
        Assert.Empty(tab.Errors);
        await tab.Button("Quit").ClickAsync();
        await tab.Button("Quit now").ClickAsync();
        Assert.Equal("Goodbye", (await panel.EndAsync()).Succeeded().Output.Trim());
        Assert.Empty(Directory.GetFileSystemEntries(home));

        // As PublishAot sets it.
        var settings = File.ReadAllText(Path.Join(project.Folder, "out/greeter.runtimeconfig.json"));
        project.WithFile("out/greeter.runtimeconfig.json", settings.Replace("\"configProperties\": {", "\"configProperties\": { \"System.Text.Json.JsonSerializer.IsReflectionEnabledByDefault\": false,"));
        Assert.Contains("without PublishAot", project.Dotnet("out/greeter.dll", "panel", "--no-browser").Error);
    }

    [Fact]
    public void Users_compile_against_one_type_and_see_none_of_the_components()
    {
        using var package = ZipFile.OpenRead(feed.PathOf("CommandRunner.Panel"));
        using var packed = package.GetEntry("ref/net10.0/CommandRunner.Panel.dll")!.Open();
        var bytes = new MemoryStream();
        packed.CopyTo(bytes);
        bytes.Position = 0;
        using var image = new PEReader(bytes);
        var metadata = image.GetMetadataReader();

        Assert.Equal(["<Module>", "PanelHostExtensions"], metadata.TypeDefinitions.Select(type => metadata.GetString(metadata.GetTypeDefinition(type).Name)));
    }
}
