namespace CommandRunner.Hosting;

/// <summary>A mistake in what the user typed or named.</summary>
internal sealed class UsageException(string message, Exception? cause = null) : Exception(message, cause)
{
    /// <summary>Says where the mistake is, if the request has places to tell apart.</summary>
    public static UsageException At(string? origin, string problem, Exception? cause = null) => new(Located(origin, problem), cause);

    public static string Located(string? origin, string message) => origin is null ? message : $"{origin}: {message}";
}
