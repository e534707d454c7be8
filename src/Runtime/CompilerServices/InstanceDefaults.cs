using System.ComponentModel;

namespace CommandRunner.CompilerServices;

/// <summary>For generated code: defaults that only an instance of the command shows.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class InstanceDefaults
{
    /// <summary>What a new instance holds. A getter may throw or give null until it is set, and then its author wrote no default.</summary>
    public static T Read<T>(Func<T> read, T fallback)
    {
        try
        {
            return read() ?? fallback;
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            return fallback;
        }
    }
}
