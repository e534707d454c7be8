using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace CommandRunner.Panel;

/// <summary>
/// Does all that touches the runner or the workspace, in the order it was asked for. It has a thread of its own, so a command that blocks
/// holds up neither the pages nor the thread pool.
/// </summary>
internal sealed class WorkQueue : IDisposable
{
    /// <summary>Actions come in bursts, such as a commit and then Execute. Idle work waits this long for the next one.</summary>
    private const int QuietMilliseconds = 40;

    private readonly BlockingCollection<Action> _jobs = [];
    private readonly TaskCompletionSource _drained = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly Action _whenIdle;

    public WorkQueue(Action whenIdle)
    {
        _whenIdle = whenIdle;
        new Thread(Work) { IsBackground = true, Name = "Panel commands" }.UnsafeStart();
    }

    /// <summary>Once the queue is closed, a job is dropped and gives the default.</summary>
    public Task<T?> Add<T>(Func<T?> job)
    {
        var done = new TaskCompletionSource<T?>(TaskCreationOptions.RunContinuationsAsynchronously);
        lock (_jobs)
        {
            if (_jobs.IsAddingCompleted)
            {
                return Task.FromResult<T?>(default);
            }

            _jobs.Add(() =>
            {
                try
                {
                    done.SetResult(job());
                }
                catch (Exception error)
                {
                    done.SetException(error);
                }
            });
        }

        return done.Task;
    }

    /// <summary>Takes no more jobs, and ends when those that it has are done.</summary>
    public Task CloseAsync()
    {
        Dispose();
        return _drained.Task;
    }

    /// <summary>The collection is left to the collector, as the thread may still be taking from it.</summary>
    public void Dispose()
    {
        lock (_jobs)
        {
            _jobs.CompleteAdding();
        }
    }

    private void Work()
    {
        do
        {
            while (TryDoNext(QuietMilliseconds))
            {
            }

            if (!_jobs.IsAddingCompleted)
            {
                _whenIdle();
            }
        }
        while (TryDoNext(Timeout.Infinite));

        _drained.SetResult();
    }

    /// <summary>A frame of its own, so that the waiting thread does not keep the last job, and its commands, alive.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool TryDoNext(int patience)
    {
        var isTaken = _jobs.TryTake(out var job, patience);
        job?.Invoke();
        return isTaken;
    }
}
