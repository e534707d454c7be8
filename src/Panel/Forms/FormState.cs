using System.Collections.Concurrent;

namespace CommandRunner.Panel;

/// <summary>Keeps the active command's form in step with the runner.</summary>
internal sealed class FormState
{
    private readonly Runner _runner;
    private readonly Lock _lock = new();
    private readonly ConcurrentDictionary<string, string> _problems = [];
    private FormView? _view;
    private volatile bool _isWrittenTo;

    public FormState(Runner runner, Redraws redraws)
    {
        _runner = runner;
        runner.ArgumentChanged += (_, name) =>
        {
            _problems.TryRemove(name, out var _);
            _isWrittenTo = true;
            redraws.Request();
        };
        runner.ActiveChanged += () =>
        {
            // A run may view another command, and then go on for long.
            _problems.Clear();
            Refresh();
            redraws.Request();
        };
    }

    /// <summary>Labels and outputs are read as they are now, so that they are live during a run.</summary>
    public FormView? View
    {
        get
        {
            lock (_lock)
            {
                if (_isWrittenTo && _view is { } view && _runner.Active is { } command && command.Name == view.Name)
                {
                    _isWrittenTo = false;
                    _view = view with { Arguments = [.. view.Arguments.Select(argument => FormReader.WithWrittenText(_runner, command, argument))] };
                }

                return _view;
            }
        }
    }

    public bool HasProblem(string argument) => _problems.ContainsKey(argument);

    /// <summary>It is shown until the argument gets a value, or another command is chosen.</summary>
    public void NoteProblem(string argument, string problem) => _problems[argument] = problem;

    public void ForgetProblem(string argument)
    {
        _problems.TryRemove(argument, out _);
        lock (_lock)
        {
            if (_view is { } view)
            {
                _view = view with { Arguments = [.. view.Arguments.Select(each => each.Name == argument ? each with { Problem = null } : each)] };
            }
        }
    }

    public void Refresh()
    {
        var view = _runner.Active is { } command ? FormReader.Read(_runner, command, _problems) : null;
        lock (_lock)
        {
            (_view, _isWrittenTo) = (view, true);
        }
    }
}
