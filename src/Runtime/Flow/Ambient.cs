using System.Runtime.CompilerServices;

namespace CommandRunner;

/// <summary>Something that a flow of execution is inside of: a hook call, an undo scope, an event, or a pause in recording.</summary>
internal interface IAmbientFrame
{
    IAmbientFrame? Outer { get; }

    /// <summary>Work that was started or posted inside a frame carries it along, and may run after it has ended.</summary>
    bool IsOver { get; }
}

/// <summary>The frames of the current flow. They share one slot, because each write to an <see cref="AsyncLocal{T}"/> allocates.</summary>
internal static class Ambient
{
    // An AsyncLocal of the interface would check its cast on each read.
    private static readonly AsyncLocal<object?> Slot = new();

    public static IAmbientFrame? Frame
    {
        get => Unsafe.As<IAmbientFrame?>(Slot.Value);
        set => Slot.Value = value;
    }

    /// <summary>What a new frame stands on. Frames that are all over are let go, or work that posts its successor would keep each of them alive.</summary>
    public static IAmbientFrame? Base
    {
        get
        {
            var innermost = Frame;
            for (var frame = innermost; frame is not null; frame = frame.Outer)
            {
                if (!frame.IsOver)
                {
                    return innermost;
                }
            }

            return null;
        }
    }

    /// <summary>The innermost hook call. What an event handler left behind for later is no part of it.</summary>
    public static Props? Hook
    {
        get
        {
            var frame = Frame;
            while (frame is not (null or Props or EventFrame { IsOver: true }))
            {
                frame = frame.Outer;
            }

            return frame as Props;
        }
    }

    /// <summary>The event whose handler is calling, or has posted this work; null in a hook's own code.</summary>
    public static EventFrame? Event
    {
        get
        {
            var frame = Frame;
            while (frame is not (null or Props or EventFrame))
            {
                frame = frame.Outer;
            }

            return frame as EventFrame;
        }
    }
}
