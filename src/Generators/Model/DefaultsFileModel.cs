namespace CommandRunner.Generators.Model;

/// <summary>The initializers from one of a command's declarations, with the usings in force there.</summary>
/// <param name="Scopes">The file's own scope, then each namespace around the class.</param>
/// <param name="Defaults">The initializers.</param>
internal sealed record DefaultsFileModel(EquatableArray<UsingScopeModel> Scopes, EquatableArray<DefaultModel> Defaults);

internal sealed record UsingScopeModel(string? Namespace, EquatableArray<string> Directives);

internal sealed record DefaultModel(string Argument, string Type, string Expression);
