namespace CommandRunner.Tool.Tests;

public sealed class ProcessTests : ToolBench
{
    [Fact]
    public async Task Two_first_starts_at_once_both_run_and_the_next_loads_neither_the_compiler_nor_the_web_server()
    {
        Add("Loaded", "AppDomain.CurrentDomain.GetAssemblies().Select(assembly => assembly.GetName().Name).ToList()");

        var first = await Task.WhenAll(Task.Run(LoadedAssemblies), Task.Run(LoadedAssemblies));
        var next = LoadedAssemblies();

        Assert.Contains("Microsoft.CodeAnalysis.CSharp", first.SelectMany(names => names));
        Assert.Single(Directory.GetFiles(Path.Join(Box.Home, "cache")));
        Assert.Contains("CommandRunner.Runtime", next);
        Assert.DoesNotContain(next, name => name.StartsWith("Microsoft.CodeAnalysis", StringComparison.Ordinal) || name.StartsWith("Microsoft.AspNetCore", StringComparison.Ordinal));
    }

    private string[] LoadedAssemblies()
    {
        var run = Shell.Run("dotnet", [typeof(ToolHost).Assembly.Location, "loaded"], Box.Root, new Dictionary<string, string> { ["COMMANDRUNNER_HOME"] = Box.Home }).Succeeded();
        Assert.Equal("", run.Error);
        return run.Output.Split('\n');
    }
}
