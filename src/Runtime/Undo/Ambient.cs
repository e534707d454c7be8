using System.Runtime.CompilerServices;

namespace CommandRunner;

/// <summary>What the current flow of execution is inside of.</summary>
internal interface IAmbientFrame
{
    /// <summary>The hook call in progress.</summary>
    Props? Hook { get; }

    /// <summary>The scope that changes are recorded in.</summary>
    UndoScope? Scope { get; }
}

/// <summary>The hook call and the undo scope share one slot, because each write to an <see cref="AsyncLocal{T}"/> allocates.</summary>
internal static class Ambient
{
    // An AsyncLocal of the interface would check its cast on each read.
    private static readonly AsyncLocal<object?> Slot = new();

    public static IAmbientFrame? Frame
    {
        get => Unsafe.As<IAmbientFrame?>(Slot.Value);
        set => Slot.Value = value;
    }

    /// <summary>Stops recording, and returns the frame to restore afterwards.</summary>
    public static IAmbientFrame? SuspendRecording()
    {
        var frame = Frame;
        if (frame?.Scope is not null)
        {
            Frame = new Unrecorded(frame.Hook);
        }

        return frame;
    }

    private sealed class Unrecorded(Props? hook) : IAmbientFrame
    {
        public Props? Hook => hook;

        public UndoScope? Scope => null;
    }
}
