using CommandRunner.Generators;

namespace CommandRunner.Analyzers.Tests;

public sealed class LanguageServerTests
{
    private const string Source = """
        using CommandRunner;

        public class Box { public int X { get; set; } }

        [Command]
        public partial class Nudge
        {
            [Argument] public int Count { get; init; } = System.Math.Abs(1);

            void OnExecuted(Props props) { }

            int Run(Props props, ArgumentResult args)
            {
                var box = (Box)props.FirstSelected;
                return box.X + args.Count;
            }

            static object Five() => new ArgumentResult { Count = 5 };
        }
        """;

    [SkippableFact]
    public async Task In_a_real_editor_mistakes_show_while_typing_and_a_rename_follows_the_record()
    {
        LanguageServer.Require();
        using var project = new Sandbox();
        project.Write("App.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup>
              <ItemGroup>
                <Reference Include="{typeof(Runner).Assembly.Location}" />
                <Analyzer Include="{typeof(CommandGenerator).Assembly.Location};{typeof(CycleAnalyzer).Assembly.Location}" />
              </ItemGroup>
            </Project>
            """);
        Shell.Run("dotnet", ["restore", "-p:NuGetAudit=false"], project.Root).Succeeded();
        using var server = LanguageServer.Start(project.Write("Nudge.cs", Source));
        await server.OpenAsync(project.Root);
        Assert.Empty(await server.ProblemsAsync());

        Assert.Equal(Source.Replace("Count", "Copies"), await server.RenameAsync("Count", "Copies"));

        var offered = (await server.CompletionsAsync("return ")).Concat(await server.CompletionsAsync("args.")).ToList();
        Assert.Contains("Definition", offered);
        Assert.DoesNotContain(offered, name => name.StartsWith("__", StringComparison.Ordinal));

        await server.TypeAsync("void OnExecut", "t");
        await server.TypeAsync("FirstSelected;", " box.X++; props.RunCommand(Definition);");
        Assert.Equal(["CMDR101 OnExecutted", "CMDR301 props.RunCommand(Definition)", "CMDR501 box.X"], await server.ProblemsAsync());
    }
}
