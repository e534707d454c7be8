using System.Runtime.InteropServices;

namespace CommandRunner.Cli;

/// <summary>Turns Ctrl+C and SIGTERM into cancellation. A second one ends the process, for commands that never look at their token.</summary>
internal sealed class Interruption : IDisposable
{
    private readonly Terminal _terminal;
    private readonly CancellationTokenSource _source = new();
    private readonly CancellationTokenRegistration _outer;
    private readonly PosixSignalRegistration _interrupt;
    private readonly PosixSignalRegistration _terminate;
    private long _firstSignalAt;

    public Interruption(Terminal terminal, CancellationToken outer)
    {
        _terminal = terminal;
        _outer = outer.Register(_source.Cancel);
        _interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Cancel);
        _terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Cancel);
    }

    public CancellationToken Token => _source.Token;

    /// <summary>The source is left to the collector, as a signal may still be on its way to it.</summary>
    public void Dispose()
    {
        _interrupt.Dispose();
        _terminate.Dispose();
        _outer.Dispose();
    }

    private void Cancel(PosixSignalContext signal)
    {
        // A launcher such as "dotnet run" may pass on a signal that the terminal has already sent.
        const int EchoMilliseconds = 200;
        signal.Cancel = true;
        var first = Interlocked.CompareExchange(ref _firstSignalAt, Environment.TickCount64, 0);
        if (first == 0)
        {
            _ = _source.CancelAsync();
            _terminal.EndProgress();
            _terminal.Tell("Canceling. Press Ctrl+C again to stop at once.", Tone.Quiet);
        }
        else if (Environment.TickCount64 - first > EchoMilliseconds)
        {
            Environment.Exit(ExitCode.Of(EndingKind.Canceled));
        }
    }
}
