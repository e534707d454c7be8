namespace CommandRunner;

/// <summary>While this frame lasts, nothing is recorded in its flow, whichever scopes are open or begun.</summary>
internal class Pause : IAmbientFrame, IDisposable
{
    private readonly IAmbientFrame? _previous = Ambient.Frame;
    private volatile bool _isOver;

    public Pause()
    {
        Outer = Ambient.Base;
        Ambient.Frame = this;
    }

    public IAmbientFrame? Outer { get; }

    public bool IsOver => _isOver;

    public void Dispose()
    {
        _isOver = true;
        if (Ambient.Frame == this)
        {
            Ambient.Frame = _previous;
        }
    }
}
