namespace CommandRunner;

/// <summary>Sets an event's handlers apart from the hook that caused the event: a hook would wait for itself, and a handler need not.</summary>
internal sealed class EventFrame : IAmbientFrame, IDisposable
{
    private readonly IAmbientFrame? _previous = Ambient.Frame;
    private volatile bool _isOver;

    public EventFrame(string name)
    {
        Name = name;
        Outer = Ambient.Base;
        Ambient.Frame = this;
    }

    public string Name { get; }

    public IAmbientFrame? Outer { get; }

    public bool IsOver => _isOver;

    /// <summary>How many events are being raised here, one inside another.</summary>
    public int Depth
    {
        get
        {
            var depth = 0;
            for (IAmbientFrame? frame = this; frame is not null; frame = frame.Outer)
            {
                depth += frame is EventFrame { IsOver: false } ? 1 : 0;
            }

            return depth;
        }
    }

    /// <summary>Outside a hook there is nothing to set apart, and a frame would only slow each edit down.</summary>
    public static EventFrame? IfInHook(string name) => Ambient.Hook is { IsInProgress: true } ? new(name) : null;

    public void Dispose()
    {
        _isOver = true;
        Ambient.Frame = _previous;
    }
}
