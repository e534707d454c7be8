using System.Runtime.CompilerServices;
using CommandRunner;
using CommandRunner.Roblox;
using CommandRunner.Testing;

namespace PlaceTools.Tests;

public sealed class UndoTests : IDisposable
{
    private static readonly string Village = Path.Combine(Shell.RepositoryRoot, "samples", "PlaceTools", "village.rbxlx");

    private readonly Sandbox _sandbox = new();

    public void Dispose() => _sandbox.Dispose();

    [Fact]
    public void Every_command_can_be_undone_and_redone() =>
        UndoCheck.Verify(Tools.All, () => CreateRunner(Village, "Workspace.Trees.Oak", "Workspace.Pond"), runner => runner.Workspace.GetChanges());

    [SkippableTheory]
    [InlineData("twins/weldconstraint.rbxmx", "Folder.B")]
    [InlineData("twins/baseplate-566.rbxl", "Workspace.**:BasePart")]
    [InlineData("recent/npc-state-machine_StateMachineDemo.rbxl", "Workspace.*:Model")]
    public void Every_command_can_be_undone_and_redone_on_a_real_file(string file, string selector) =>
        UndoCheck.Verify(Tools.All, () => CreateRunner(RobloxCorpus.PathOf(file), selector), runner => runner.Workspace.GetChanges());

    [ModuleInitializer]
    internal static void KeepJournalsOutOfTheUsersFolder()
    {
        var home = Directory.CreateTempSubdirectory("commandrunner-home-");
        Environment.SetEnvironmentVariable("COMMANDRUNNER_HOME", home.FullName);
        AppDomain.CurrentDomain.ProcessExit += (_, _) => home.Delete(recursive: true);
    }

    private Runner CreateRunner(string path, params string[] selectors)
    {
        var place = Place.Load(path);
        var runner = new Runner(Tools.All, new RunnerOptions { Workspace = place }) { Selection = [.. selectors.SelectMany(place.Select)] };
        place.Create("Script", (Instance)runner.Selection[0])["Source"] = "print('Sample')";
        runner.SetArgument(Tools.Import, nameof(Import.File), new FileInfo(Village));
        runner.SetArgument(Tools.Export, nameof(Export.File), new FileInfo(_sandbox["export.rbxm"]));
        runner.SetArgument(Tools.SetProperty, nameof(SetProperty.Property), "Name");
        return runner;
    }
}
