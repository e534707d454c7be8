namespace CommandRunner;

/// <summary>For sections that run none of the user's code but <c>Equals</c>, and are entered for every recorded change. A monitor costs several times as much.</summary>
internal sealed class BriefLock
{
    private int _isHeld;

    public Hold Enter()
    {
        var wait = default(SpinWait);
        while (Interlocked.Exchange(ref _isHeld, 1) == 1)
        {
            wait.SpinOnce();
        }

        return new(this);
    }

    public readonly ref struct Hold(BriefLock owner)
    {
        public void Dispose() => Volatile.Write(ref owner._isHeld, 0);
    }
}
