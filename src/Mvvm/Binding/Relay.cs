using System.Windows.Input;

namespace CommandRunner.Mvvm;

internal sealed class Relay(Action execute, Func<bool>? canExecute = null) : ICommand
{
    public event EventHandler? CanExecuteChanged;

    public bool CanExecute(object? parameter) => canExecute?.Invoke() ?? true;

    public void Execute(object? parameter) => execute();

    public void Requery() => CanExecuteChanged?.Invoke(this, EventArgs.Empty);
}
