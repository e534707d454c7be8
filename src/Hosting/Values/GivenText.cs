namespace CommandRunner.Hosting;

/// <summary>An argument's value as the user wrote it.</summary>
/// <param name="Text">Null is the value null.</param>
/// <param name="Origin">Where it was written, if the request has places to tell apart.</param>
internal sealed record GivenText(string? Text, string? Origin);
