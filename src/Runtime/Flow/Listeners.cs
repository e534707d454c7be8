using System.Runtime.ExceptionServices;

namespace CommandRunner;

/// <summary>Raises events so that a handler which throws keeps no other from hearing, and stops no run and no undo.</summary>
internal static class Listeners
{
    /// <summary>Raises an event of the document or of the history.</summary>
    public static void Raise<THandler, TState>(string name, THandler? handlers, TState state, Action<THandler, TState> call)
        where THandler : Delegate
    {
        if (handlers is null)
        {
            return;
        }

        List<Exception>? errors;
        using (EventFrame.IfInHook(name))
        {
            errors = CallEach(handlers, state, call);
        }

        Report(name, errors, runner: null);
    }

    /// <summary>Returns what the handlers threw.</summary>
    public static List<Exception>? CallEach<THandler, TState>(THandler handlers, TState state, Action<THandler, TState> call)
        where THandler : Delegate
    {
        List<Exception>? errors = null;
        foreach (var handler in handlers.GetInvocationList())
        {
            try
            {
                call((THandler)handler, state);
            }
            catch (Exception error)
            {
                (errors ??= []).Add(error);
            }
        }

        return errors;
    }

    /// <summary>Errors wait for the end of a replay, are warned of in a runner's work, and are otherwise thrown to whoever caused the event.</summary>
    public static void Report(string name, List<Exception>? errors, Runner? runner)
    {
        if (errors is null)
        {
            return;
        }

        if (Replay.Current is { } replay)
        {
            replay.Defer(name, errors);
        }
        else if ((Ambient.Hook is { IsInProgress: true } hook ? hook.Runner : runner) is { } warned)
        {
            errors.ForEach(error => warned.Warn($"A handler of {name} failed: {Quoting.Cause(error)}"));
        }
        else
        {
            ExceptionDispatchInfo.Capture(errors.Count == 1 ? errors[0] : new AggregateException(errors)).Throw();
        }
    }
}
