namespace CommandRunner.Tests;

internal static class Steps
{
    public static void Step(this UndoHistory history, string name, Action change, object? mergeKey = null)
    {
        using var scope = history.Begin(name, mergeKey);
        change();
        scope.Commit();
    }

    public static void UndoAll(this UndoHistory history)
    {
        while (history.Undo())
        {
        }
    }

    public static void RedoAll(this UndoHistory history)
    {
        while (history.Redo())
        {
        }
    }
}
