using System.ComponentModel;

namespace CommandRunner.CompilerServices;

/// <summary>For generated code: the parts of an <c>[Undoable]</c> setter. A property is known by its owner and by the delegate that restores it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class UndoableProperty
{
    private const string Changed = nameof(INotifyPropertyChanged.PropertyChanged);
    private const string Changing = nameof(INotifyPropertyChanging.PropertyChanging);

    /// <summary>Whether to ignore the value: it is the one held, or a listener is writing back what undo has restored.</summary>
    public static bool Ignores<TOwner, TValue>(TOwner owner, TValue held, TValue value, Action<TOwner, TValue> restore)
        where TOwner : class
    {
        // The replay hears of its own call even if the value is equal, so that it does not wait for one that has come.
        var isEcho = Replay.Current?.IsEcho(new(owner, restore), isRestoredBySetter: true) == true;
        return isEcho || Sameness.AreEqual(held, value);
    }

    /// <summary>Records the edit, which lasts until the result is disposed.</summary>
    public static PropertyEdit Record<TOwner, TValue>(TOwner owner, string name, TValue held, TValue value, Action<TOwner, TValue> restore)
        where TOwner : class
    {
        var recording = Recording.Begin(name);
        try
        {
            if (recording.IsOn)
            {
                recording.Add(new UndoablePropertyChange<TOwner, TValue>(owner, held, value, restore));
            }

            return new(recording);
        }
        catch
        {
            recording.Dispose();
            throw;
        }
    }

    /// <summary>Raises the class's own event.</summary>
    public static void Raise(PropertyChangedEventHandler? handlers, object sender, string name)
    {
        if (handlers is not null)
        {
            var change = new PropertyChangedEventArgs(name);
            Listeners.Raise(Changed, handlers, (sender, change), static (handler, raised) => handler(raised.sender, raised.change));
        }
    }

    /// <summary>Raises the class's own event.</summary>
    public static void Raise(PropertyChangingEventHandler? handlers, object sender, string name)
    {
        if (handlers is not null)
        {
            var change = new PropertyChangingEventArgs(name);
            Listeners.Raise(Changing, handlers, (sender, change), static (handler, raised) => handler(raised.sender, raised.change));
        }
    }

    /// <summary>Raises an event through the class's method for that.</summary>
    public static void Raise<TOwner>(string eventName, TOwner owner, Action<TOwner> raise) =>
        Listeners.Raise(eventName, raise, owner, static (handler, target) => handler(target));
}

/// <summary>For generated code: an edit of an <c>[Undoable]</c> property in progress.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct PropertyEdit : IDisposable
{
    private readonly Recording _recording;

    internal PropertyEdit(Recording recording) => _recording = recording;

    /// <summary>Ends the edit.</summary>
    public void Dispose() => _recording.Dispose();
}
