namespace CommandRunner.Packaging.Tests;

[Collection(nameof(LocalFeed))]
public sealed class ConsoleProjectTests(LocalFeed feed)
{
    [Fact]
    public void A_project_that_references_only_the_generator_package_runs_a_command_under_the_strictest_analysis()
    {
        var project = feed.NewProject("my-tool").AsConsoleApp("<AnalysisMode>All</AnalysisMode><GenerateDocumentationFile>true</GenerateDocumentationFile>").WithFile("Program.cs", """
            using CommandRunner;
            using MyTool;

            var dial = new Dial();
            var runner = new Runner(Tools.All) { Selection = [dial] };
            var run = runner.Execute(new Turn.ArgumentResult { Clicks = 3 });
            Console.WriteLine(FormattableString.Invariant($"{Tools.Turn.Schema.Description} {run.Value} {runner.History.Undo()} {dial.Position}"));

            namespace MyTool
            {
                internal sealed partial class Dial
                {
                    [Undoable] public partial int Position { get; set; } = 10;
                }

                /// <summary>Turns a <see cref="Dial"/>.</summary>
                [Command]
                internal sealed partial class Turn
                {
                    [NumberArgument(Min = 1)] public int Clicks { get; init; } = 1;

                    private int Run(Props props) => ((Dial)props.FirstSelected!).Position += Clicks;
                }

                [CommandCatalog]
                internal static partial class Tools;
            }
            """);

        Assert.Equal("Turns a Dial. 13 True 10\n", project.Dotnet("run").Succeeded().Output);
    }
}
