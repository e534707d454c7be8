using System.Windows.Input;

namespace CommandRunner.Mvvm;

/// <summary>A short message to the user.</summary>
public sealed class NotificationViewModel
{
    internal NotificationViewModel(RunnerViewModel owner, Notification notification)
    {
        (Text, Severity, Timeout) = (notification.Text, notification.Severity, notification.Timeout);
        Dismiss = new Relay(() => owner.Dismiss(this));
        Buttons = [.. notification.Buttons.Select(button => new NotificationButtonViewModel(button.Text, new Relay(() => Press(button))))];

        void Press(NotificationButton button)
        {
            owner.Dismiss(this);
            owner.StartCancellable(this, token => owner.Runner.PressAsync(button, token));
        }
    }

    /// <summary>The message.</summary>
    public string Text { get; }

    /// <summary>How much it matters.</summary>
    public Severity Severity { get; }

    /// <summary>Up to two buttons. Pressing one dismisses the notification.</summary>
    public IReadOnlyList<NotificationButtonViewModel> Buttons { get; }

    /// <summary>Removes the notification.</summary>
    public ICommand Dismiss { get; }

    internal TimeSpan Timeout { get; }

    internal bool IsWarning { get; init; }

    /// <summary>The same as <see cref="Text"/>.</summary>
    public override string ToString() => Text;
}

/// <summary>A button on a notification.</summary>
public sealed class NotificationButtonViewModel
{
    internal NotificationButtonViewModel(string text, ICommand press) => (Text, Press) = (text, press);

    /// <summary>The text on the button.</summary>
    public string Text { get; }

    /// <summary>Presses it. What it changes is one undo step.</summary>
    public ICommand Press { get; }
}
