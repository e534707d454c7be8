namespace CommandRunner.Generators.Model;

/// <summary>A type that generated code adds to.</summary>
/// <param name="FullName">Its name from <c>global::</c> on.</param>
/// <param name="Namespace">Null for the global one.</param>
/// <param name="Headers">The declarations that reopen it, outermost first: "partial class Outer".</param>
internal sealed record TypeModel(string FullName, string? Namespace, EquatableArray<string> Headers);
