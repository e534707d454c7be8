namespace CommandRunner.Mcp;

/// <summary>The streams to and from the client, which nothing else in the process or under it can reach.</summary>
internal sealed record ProtocolStreams(Stream Input, Stream Output)
{
    /// <summary>
    /// Takes the process's standard input and output. From then on, the one is empty and the other is standard error, for commands,
    /// native code and child processes alike. They are never given back, since a command's threads may outlive the server.
    /// </summary>
    public static ProtocolStreams Claim()
    {
        // Another thread may be opening the console, and must not do so half way through.
        Console.Out.Flush();
        var streams = OperatingSystem.IsWindows() ? WindowsStreams.Claim() : UnixStreams.Claim();
        Console.SetIn(TextReader.Null);
        Console.SetOut(Console.Error);
        return streams;
    }
}
