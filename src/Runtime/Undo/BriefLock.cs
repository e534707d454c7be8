namespace CommandRunner;

/// <summary>For sections that run none of the user's code but <c>Equals</c>, and are entered for every recorded change. A monitor costs several times as much.</summary>
internal ref struct BriefLock
{
    private readonly ref int _isHeld;

    public BriefLock(ref int isHeld)
    {
        _isHeld = ref isHeld;
        var wait = default(SpinWait);
        while (Interlocked.Exchange(ref isHeld, 1) == 1)
        {
            wait.SpinOnce();
        }
    }

    public readonly void Dispose() => Volatile.Write(ref _isHeld, 0);
}
