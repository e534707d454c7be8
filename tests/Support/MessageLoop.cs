using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;

namespace CommandRunner.Tests;

/// <summary>A UI thread in small: posted work keeps its poster's execution context, and input arrives in an empty one.</summary>
internal sealed class MessageLoop : SynchronizationContext
{
    private readonly BlockingCollection<(ExecutionContext Context, Action Work)> _messages = [];
    private readonly ExecutionContext _empty = ExecutionContext.Capture()!;

    public static void Run(Action<MessageLoop> body) => RunAsync(loop =>
    {
        body(loop);
        return Task.CompletedTask;
    });

    /// <summary>Runs the test on a thread of its own, so that a deadlock fails it.</summary>
    public static void RunAsync(Func<MessageLoop, Task> body)
    {
        ExceptionDispatchInfo? failure = null;
        var thread = new Thread(() =>
        {
            var loop = new MessageLoop();
            SetSynchronizationContext(loop);
            try
            {
                loop.PumpUntil(body(loop));
            }
            catch (Exception error)
            {
                failure = ExceptionDispatchInfo.Capture(error);
            }
        });
        thread.IsBackground = true;
        thread.Start();
        Assert.True(thread.Join(TimeSpan.FromMinutes(1)), "The UI thread hangs.");
        failure?.Throw();
    }

    public override void Post(SendOrPostCallback d, object? state) => _messages.Add((ExecutionContext.Capture() ?? _empty, () => d(state)));

    /// <summary>Handles an input event now.</summary>
    public void Input(Action handler) => ExecutionContext.Run(_empty, _ => handler(), null);

    public T Input<T>(Func<T> handler)
    {
        T result = default!;
        Input(() => { result = handler(); });
        return result;
    }

    /// <summary>Handles one message; false if there was none.</summary>
    public bool PumpOne(int patience = 0)
    {
        var hasMessage = _messages.TryTake(out var message, patience);
        if (hasMessage)
        {
            ExecutionContext.Run(message.Context, _ => message.Work(), null);
        }

        return hasMessage;
    }

    public void PumpUntil(Task task)
    {
        while (!task.IsCompleted)
        {
            PumpOne(patience: 2);
        }

        task.GetAwaiter().GetResult();
    }
}
