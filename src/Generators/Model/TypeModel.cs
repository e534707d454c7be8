namespace CommandRunner.Generators.Model;

/// <summary>A type that generated code adds to.</summary>
/// <param name="FullName">Its name from <c>global::</c> on.</param>
/// <param name="Namespace">Null for the global one.</param>
/// <param name="Headers">The declarations that reopen it, outermost first: "partial class Outer".</param>
/// <param name="Externs">The <c>extern alias</c> directives of its project.</param>
internal sealed record TypeModel(string FullName, string? Namespace, EquatableArray<string> Headers, EquatableArray<string> Externs);
