using System.Text;

namespace CommandRunner.Packaging.Tests;

[Collection(nameof(LocalFeed))]
public sealed class TargetTests(LocalFeed feed)
{
    /// <summary>Brings the runtime that it targets, and not ASP.NET's too.</summary>
    private const string WithItsOwnRuntime =
        "<SelfContained>true</SelfContained><UseCurrentRuntimeIdentifier>true</UseCurrentRuntimeIdentifier><DisableTransitiveFrameworkReferenceDownloads>true</DisableTransitiveFrameworkReferenceDownloads>";

    [Fact]
    public void A_single_file_runs_a_command()
    {
        var folder = feed.NewProject("single-file").WithFile("fill.cs", $"#:package CommandRunner.Generators@{LocalFeed.Version}\n{Programs.Counting}");

        // Its build would otherwise be left in the user's own folder.
        Assert.Equal(Programs.CountingOutput, folder.Dotnet("run", "fill.cs", "--artifacts-path", "artifacts").Succeeded().Output);
    }

    [Fact]
    public void A_project_in_CSharp_12_runs_a_command_on_NET_8()
    {
        var project = feed.NewProject("net8").AsConsoleApp($"<TargetFramework>net8.0</TargetFramework><LangVersion>12</LangVersion>{WithItsOwnRuntime}")
            .WithFile("Program.cs", Programs.Counting.Replace("var items", "Console.WriteLine(Environment.Version.Major);\nvar items"));

        Assert.Equal($"8\n{Programs.CountingOutput}", project.Dotnet("run").Succeeded().Output);
    }

    [Fact]
    public void A_trimmed_app_that_uses_only_Client_carries_no_server_command()
    {
        var project = feed.NewProject("client").AsConsoleApp($"<PublishTrimmed>true</PublishTrimmed><TrimmerSingleWarn>false</TrimmerSingleWarn>{WithItsOwnRuntime}").WithFile("Program.cs", """
            using CommandRunner;

            Console.WriteLine($"{string.Join(' ', Tools.Client.Names)} {new Runner(Tools.Client).Execute("Wave").Value}");

            [Command(Tags = ["@client"])]
            partial class Wave
            {
                string Run() => "Waved";
            }

            [Command(Tags = ["@client", "@server"])]
            partial class Ping
            {
                void Run() { }
            }

            /// <summary>GrantCoins, with a description.</summary>
            [Command]
            partial class GrantCoins
            {
                [StringArgument] public string Key { get; init; } = string.Concat("GrantCoins", Environment.NewLine);
                [PropertyPickerArgument("Balance")] public int Balance { get; init; }

                string Run() => "GrantCoins ran";
            }

            class GrantCoinsLedger
            {
                public int Balance => 1;
            }

            [CommandCatalog]
            static partial class Tools;
            """);

        project.Dotnet("publish", "--output", "trimmed").Succeeded();

        Assert.Equal("Ping Wave Waved\n", project.Run(Path.Join(project.Folder, "trimmed", "client")).Succeeded().Output);
        Assert.True(Mentions(Directory.GetFiles(Path.Join(project.Folder, "bin"), "client.dll", SearchOption.AllDirectories).Single(), "GrantCoins"));
        Assert.False(Mentions(Path.Join(project.Folder, "trimmed", "client.dll"), "GrantCoins"));
    }

    /// <summary>Names are stored as UTF-8, and literals as UTF-16.</summary>
    private static bool Mentions(string assembly, string text) =>
        new[] { Encoding.UTF8, Encoding.Unicode }.Any(encoding => File.ReadAllBytes(assembly).AsSpan().IndexOf(encoding.GetBytes(text)) >= 0);
}
