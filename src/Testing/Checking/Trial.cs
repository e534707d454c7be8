namespace CommandRunner.Testing;

/// <summary>One run of one sample, or one press of a button, with its undo and its redo.</summary>
internal sealed class Trial(CommandDefinition command, string? button, Sample sample, Runner runner, Func<Runner, Snapshot> snapshot, bool blocks)
{
    private readonly List<string> _warnings = [];
    private string _values = "";

    public async Task<RunResult> CheckAsync()
    {
        var values = sample.ValuesOn(runner);
        _values = CSharpText.Record(command, values, runner);
        if (button is not null)
        {
            values.ToList().ForEach(value => runner.SetArgument(command, value.Key, value.Value));
        }

        // What setting up recorded is no part of the check.
        runner.History.Clear();
        runner.Warned += _warnings.Add;
        var before = snapshot(runner);
        var result = blocks ? WithoutContext(() => RunAsync(values)) : await RunAsync(values);
        RequireNoError(result);
        var after = snapshot(runner);
        if (result.Status == RunStatus.Rejected)
        {
            RequireSame("it was rejected, and yet changed something", ("before the run", before), ("after the run", after));
            return result;
        }

        var steps = runner.History.UndoCount;
        Replay("undo", runner.History.Undo, steps);
        var unrecorded = steps == 0 ? " (the run recorded no step)" : "";
        RequireSame($"undo does not give the first snapshot{unrecorded}", ("before the run", before), ("after undo", snapshot(runner)));
        Replay("redo", runner.History.Redo, steps);
        RequireSame("redo does not give the second snapshot", ("after the run", after), ("after redo", snapshot(runner)));
        return result;
    }

    /// <summary>An async hook must not wait for the thread that is blocked on it.</summary>
    private RunResult WithoutContext(Func<Task<RunResult>> run)
    {
        var context = SynchronizationContext.Current;
        SynchronizationContext.SetSynchronizationContext(command.Schema.IsAsync || button is not null ? null : context);
        try
        {
            return run().GetAwaiter().GetResult();
        }
        finally
        {
            SynchronizationContext.SetSynchronizationContext(context);
        }
    }

    private async Task<RunResult> RunAsync(Dictionary<string, object?> values) =>
        button is null ? await runner.ExecuteAsync(command, values) : await runner.PressAsync(command, button);

    private void RequireNoError(RunResult result)
    {
        if (result.Error is { } error)
        {
            throw Failure($"it threw {error.GetType().Name}: {error.Message}", error);
        }

        // A hook that comes after Run fails without failing the run.
        if (_warnings.Find(warning => warning.StartsWith($"{command.Name}.", StringComparison.Ordinal) && warning.Contains(" failed: ")) is { } warned)
        {
            throw Failure($"it threw. {warned}");
        }
    }

    private void Replay(string verb, Func<bool> move, int steps)
    {
        try
        {
            for (var step = 0; step < steps; step++)
            {
                move();
            }
        }
        catch (Exception error)
        {
            throw Failure($"{verb} threw {error.GetType().Name}: {error.Message}", error);
        }
    }

    private void RequireSame(string problem, (string When, Snapshot Taken) expected, (string When, Snapshot Taken) actual)
    {
        if (expected.Taken.DescribeDifference(actual.Taken, expected.When, actual.When) is { } difference)
        {
            throw Failure($"{problem}.", details: difference);
        }
    }

    private UndoCheckException Failure(string problem, Exception? cause = null, string? details = null)
    {
        var subject = button is null ? command.Name : $"{command.Name}, button {button}";
        return new($"{subject}: {problem}\nValues: {_values}{(details is null ? "" : $"\n{details}")}", cause);
    }
}
