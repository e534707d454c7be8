using Spectre.Console;

namespace CommandRunner.Cli;

/// <summary>One progress bar. Spectre shows it for the length of a callback, so that callback waits here until the end.</summary>
internal sealed class ProgressDisplay
{
    private readonly TaskCompletionSource _end = new();
    private readonly Task _shown;
    private ProgressTask? _bar;

    public ProgressDisplay(IAnsiConsole console) => _shown = console.Progress()
        .AutoClear(true)
        .Columns(new ProgressBarColumn(), new PercentageColumn(), new TaskDescriptionColumn { Alignment = Justify.Left })
        .StartAsync(context =>
        {
            _bar = context.AddTask("Working", maxValue: 1);
            return _end.Task;
        });

    public void Show(double fraction, string text)
    {
        if (_bar is { } bar)
        {
            bar.Value = fraction;
            bar.Description = string.IsNullOrWhiteSpace(text) ? bar.Description : Markup.Escape(text);
        }
    }

    public void End()
    {
        _end.SetResult();
        _shown.GetAwaiter().GetResult();
    }
}
