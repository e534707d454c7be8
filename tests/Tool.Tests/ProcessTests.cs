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

    [Fact]
    public void With_the_SDKs_server_not_even_the_first_start_loads_the_compiler_and_a_failure_still_has_its_line()
    {
        Add("Loaded", "AppDomain.CurrentDomain.GetAssemblies().Select(assembly => assembly.GetName().Name).ToList()");
        Add("Fail", "((string?)null)!.Length");

        Assert.DoesNotContain("Microsoft.CodeAnalysis", Start("loaded", usesServer: true).Succeeded().Output);
        Assert.Contains($"at {Path.Join("commands", "Fail.cs")}:5", Start("fail", usesServer: true).Error);
    }

    private ShellResult Start(string command, bool usesServer)
    {
        var variables = new Dictionary<string, string> { ["COMMANDRUNNER_HOME"] = Box.Home, ["UseSharedCompilation"] = $"{usesServer}" };
        return Shell.Run("dotnet", [typeof(ToolHost).Assembly.Location, command], Box.Root, variables);
    }

    private string[] LoadedAssemblies()
    {
        var run = Start("loaded", usesServer: false).Succeeded();
        Assert.Equal("", run.Error);
        return run.Output.Split('\n');
    }
}
