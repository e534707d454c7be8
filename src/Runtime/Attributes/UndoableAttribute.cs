namespace CommandRunner;

/// <summary>Implements a partial property, or generates <c>Height</c> for a field <c>_height</c>, so that setting it is recorded for undo.</summary>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Field, Inherited = false)]
public sealed class UndoableAttribute : Attribute;
