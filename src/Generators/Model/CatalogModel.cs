namespace CommandRunner.Generators.Model;

/// <summary>A class to fill with the project's commands.</summary>
/// <param name="Type">The class.</param>
/// <param name="IsPublic">Whether other assemblies see it.</param>
/// <param name="TakenNames">Its own name and those of its members, which no generated property can have.</param>
internal sealed record CatalogModel(TypeModel Type, bool IsPublic, EquatableArray<string> TakenNames);

/// <summary>The little that a catalog needs of a command, so that editing an argument leaves catalogs alone.</summary>
/// <param name="Name">The command's name.</param>
/// <param name="Type">Its class.</param>
/// <param name="Result">The type of its result.</param>
/// <param name="Description">Plain text.</param>
/// <param name="Tags">Its tags.</param>
/// <param name="IsPublic">Whether the class, its record and its result are all public.</param>
/// <param name="IsObsoleteError">Whether only obsolete code may name the class.</param>
internal sealed record CatalogEntryModel(string Name, string Type, string Result, string Description, EquatableArray<string> Tags, bool IsPublic, bool IsObsoleteError);
