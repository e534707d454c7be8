using System.Collections.ObjectModel;

namespace CommandRunner.Mvvm;

public sealed partial class RunnerViewModel
{
    private const int MostNotifications = 20;

    private readonly ObservableCollection<NotificationViewModel> _notifications = [];

    /// <summary>The latest 20 notifications and warnings, oldest first. Each stays until it is dismissed or its time is up.</summary>
    public ReadOnlyObservableCollection<NotificationViewModel> Notifications { get; }

    internal void Dismiss(NotificationViewModel notification) => EditNotifications(() => _notifications.Remove(notification));

    /// <summary>A button or a changed-hook that throws is only warned of, and the user must still hear that it failed.</summary>
    private void Warn(string message) => Show(new NotificationViewModel(this, new(message) { Severity = Severity.Warning }) { IsWarning = true });

    private void Notify(Notification notification) => Show(new NotificationViewModel(this, notification));

    private void Show(NotificationViewModel shown)
    {
        EditNotifications(() =>
        {
            // A failed run is warned of and then notified, in the same words.
            if (_notifications.FirstOrDefault(other => other.IsWarning && other.Text == shown.Text) is { } twin)
            {
                _notifications.Remove(twin);
            }

            _notifications.Add(shown);
            if (_notifications.Count > MostNotifications)
            {
                _notifications.RemoveAt(0);
            }
        });
        if (Thread.CanPost && shown.Timeout > TimeSpan.Zero && shown.Timeout.TotalMilliseconds < int.MaxValue)
        {
            _ = Task.Delay(shown.Timeout).ContinueWith(_ => Dismiss(shown), TaskScheduler.Default);
        }
    }

    private void EditNotifications(Action edit) => Thread.Run(() =>
    {
        lock (_notifications)
        {
            if (!_isDisposed)
            {
                edit();
            }
        }
    });
}
