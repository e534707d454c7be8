namespace CommandRunner;

public sealed partial class UndoableSet<T> : IReadOnlySet<T>;
