using Microsoft.Extensions.Logging;

namespace CommandRunner.Panel;

/// <summary>Passes the web server's errors on to the terminal. A failure to start is thrown too, and is reported once, from there.</summary>
internal sealed class TerminalLog(IHostMessages messages) : ILoggerProvider, ILogger
{
    public bool IsOn { get; set; }

    public ILogger CreateLogger(string categoryName) => this;

    public IDisposable? BeginScope<TState>(TState state)
        where TState : notnull => null;

    public bool IsEnabled(LogLevel logLevel) => IsOn && logLevel >= LogLevel.Error;

    public void Log<TState>(LogLevel logLevel, EventId eventId, TState state, Exception? exception, Func<TState, Exception?, string> formatter)
    {
        if (IsEnabled(logLevel))
        {
            messages.Log($"Panel error: {formatter(state, exception)} {exception}", Severity.Error);
        }
    }

    public void Dispose() => IsOn = false;
}
