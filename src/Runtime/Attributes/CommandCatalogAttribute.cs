namespace CommandRunner;

/// <summary>Fills a partial class with the project's commands: a property for each, and <c>All</c>, <c>Client</c> and <c>Server</c>.</summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class CommandCatalogAttribute : Attribute;
