using CommandRunner.CompilerServices;

namespace CommandRunner.Hosting;

/// <summary>
/// Most of a start goes on jitting the way to the command. While the command line is read, another core runs a command that does
/// nothing, so the second half of that way is compiled by the time the real one takes it.
/// </summary>
internal static class Rehearsal
{
    private const string Name = nameof(Rehearsal);

    /// <summary>It has a runner of its own, and touches no file.</summary>
    public static RunStatus Run()
    {
        var command = new CommandBuilder<NoResult>(new(Name), static () => Name, static (values, _) => values)
            .Argument<string>(new(Name, ArgumentKind.String, ValueForms.Text()), static values => (string)values, static (_, text) => text)
            .RunVoid(static (_, _, _, _) => { })
            .Build<string>();
        var runner = new Runner(new(command));
        var run = runner.ExecuteAsync(command, new Dictionary<string, object?> { [Name] = Name }).GetAwaiter().GetResult();
        RehearseEnding(run, runner.Workspace);
        return run.Status;
    }

    /// <summary>What follows a run, as far as it goes without a terminal or a disk.</summary>
    private static void RehearseEnding(RunResult run, CommandWorkspace workspace)
    {
        if (Ending.Of(run).IsSuccess)
        {
            ValueText.LinesOf(Name, workspace);
            new ProgramState(Name, static () => Name, home: Name).OpenValues(preset: null, static _ => { });
            ValuesFile.Encode(Name, preset: null, new Dictionary<string, string?> { [Name] = Name });
        }
    }
}
