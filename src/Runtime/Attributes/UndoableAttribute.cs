namespace CommandRunner;

/// <summary>Implements a partial property so that setting it is recorded by the open <see cref="UndoScope"/>.</summary>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Field, Inherited = false)]
public sealed class UndoableAttribute : Attribute;
