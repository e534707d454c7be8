namespace CommandRunner.Analyzers;

/// <summary>The ways in which a hook first gets hold of shared objects.</summary>
internal static class Roots
{
    private static readonly Origin Several = new Origin.Holder(Origin.Shared);

    public static Origin? OfMember(ISymbol member, ProjectScope project, CancellationToken token)
    {
        var owner = member.ContainingType;
        if (owner.IsRuntime("Props"))
        {
            return member.Name switch
            {
                "FirstSelected" or "Workspace" => Origin.Shared,
                "Selected" => Several,
                _ => null,
            };
        }

        var command = ValueReader.CommandOf(owner) ?? owner;
        return member is IPropertySymbol && project.Read(command.OriginalDefinition, token) is { } declaring ? OfArgument(member.Name, declaring) : null;
    }

    public static Origin? OfArgument(string? name, CommandInfo command) =>
        command.Arguments.FirstOrDefault(argument => argument.Name == name) is not { Kind: ArgumentKind.Instance, Type.Symbol: var type } ? null
        : Sequences.ItemType(type) is not null && (type is IArrayTypeSymbol || Sequences.IsOfBaseLibrary(type)) ? Several
        : Origin.Shared;

    /// <summary>A workspace that is injected is the workspace all the same.</summary>
    public static Origin? OfService(ITypeSymbol? type) => IsWorkspace(type) ? Origin.Shared : null;

    public static Origin? OfWorkspaceCall(IMethodSymbol method) => !IsWorkspace(method.ContainingType) ? null : method.Name switch
    {
        "Select" or "GetChildren" => Several,
        "Resolve" => Origin.Shared,
        _ => null,
    };

    private static bool IsWorkspace(ITypeSymbol? type) =>
        type is INamedTypeSymbol named && named.SelfAndBases().Any(level => level.IsRuntime("CommandWorkspace"));
}
