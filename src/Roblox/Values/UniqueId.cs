namespace CommandRunner.Roblox;

/// <summary>What tells an instance from all others in a place. The default means "no id".</summary>
/// <param name="Random">A number drawn once for each editing session.</param>
/// <param name="Time">Seconds since the start of 2021.</param>
/// <param name="Index">A running count.</param>
public readonly record struct UniqueId(long Random, uint Time, uint Index)
{
    private static readonly long Session = System.Random.Shared.NextInt64(1, long.MaxValue);
    private static uint _lastIndex;

    /// <summary>32 hexadecimal digits, as in an XML file.</summary>
    public override string ToString() => $"{Random:x16}{Time:x8}{Index:x8}";

    internal static UniqueId Next() =>
        new(Session, (uint)(DateTime.UtcNow - new DateTime(2021, 1, 1, 0, 0, 0, DateTimeKind.Utc)).TotalSeconds, Interlocked.Increment(ref _lastIndex));
}
