namespace CommandRunner.Roblox;

/// <summary>
/// A file is not a place, is damaged, or is over a limit. The message has the chunk or line, and the cause.
/// Values are decoded on first use, so reading a damaged one throws this too.
/// </summary>
public sealed class PlaceFormatException : IOException
{
    internal PlaceFormatException(object where, string cause)
        : base($"{where}: {string.Concat(cause.Select(letter => char.IsControl(letter) ? '?' : letter))}.")
    {
    }
}
