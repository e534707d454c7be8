namespace CommandRunner.Testing;

/// <summary>A failed <see cref="UndoCheck"/>. Its message names the command, the values as C#, and where the snapshots differ.</summary>
public sealed class UndoCheckException : Exception
{
    internal UndoCheckException(string message, Exception? cause = null)
        : base(message, cause)
    {
    }
}
