namespace CommandRunner;

/// <summary>A stack whose oldest step can be dropped without moving the others.</summary>
internal sealed class StepStack
{
    private UndoStep?[] _ring = new UndoStep?[4];
    private int _oldest;

    public int Count { get; private set; }

    public UndoStep? Newest => Count == 0 ? null : Slot(Count - 1);

    public void Push(UndoStep step)
    {
        if (Count == _ring.Length)
        {
            (_ring, _oldest) = ([.. _ring.Skip(_oldest), .. _ring.Take(_oldest), .. new UndoStep?[Count]], 0);
        }

        Slot(Count++) = step;
    }

    public UndoStep Pop() => Take(ref Slot(--Count));

    public UndoStep DropOldest()
    {
        var step = Take(ref Slot(0));
        (_oldest, Count) = ((_oldest + 1) & (_ring.Length - 1), Count - 1);
        return step;
    }

    public void Clear()
    {
        while (Count > 0)
        {
            Pop();
        }
    }

    public IEnumerable<UndoStep> NewestFirst() => Enumerable.Range(1, Count).Select(age => Slot(Count - age)!);

    private static UndoStep Take(ref UndoStep? slot)
    {
        var step = slot!;
        slot = null;
        return step;
    }

    /// <summary>The ring's length is a power of two.</summary>
    private ref UndoStep? Slot(int index) => ref _ring[(_oldest + index) & (_ring.Length - 1)];
}
