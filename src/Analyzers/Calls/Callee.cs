namespace CommandRunner.Analyzers;

/// <summary>The command that a call runs, as far as the caller's project can see it.</summary>
internal sealed record Callee(CommandHeader Header, CommandInfo? Info)
{
    /// <summary>Null unless the call can mean only one command.</summary>
    public static Callee? Of(IInvocationOperation call, ProjectScope project, CancellationToken token) =>
        call.Passed(0) is { } target && ValueReader.Read(target, call.Syntax, project, token).Take(2).ToList() is [var only]
        && target.ThroughLocal() is not (IConditionalOperation or ICoalesceOperation or ISwitchExpressionOperation)
        && project.Calls.Resolve(only, token) is { Command: var type } && CommandHeader.Read(type) is { } header
            ? new(header, project.Read(type, token))
            : null;

    public INamedTypeSymbol? Record => Header.Type.GetTypeMembers(Names.ArgumentResult, 0).FirstOrDefault();

    public bool IsAsync => Info?.IsAsync ?? !Header.Type.GetTypeMembers(Names.AsyncMark).IsEmpty;

    public IPropertySymbol? PropertyFor(NamedValue entry) =>
        Record?.GetMembers().OfType<IPropertySymbol>().FirstOrDefault(property => property.Name.Equals(entry.Key.ConstantText(), StringComparison.OrdinalIgnoreCase));

    /// <summary>Its valued arguments; null if some may be out of sight. In another project only the record shows them.</summary>
    public IReadOnlyList<Parameter>? Parameters(ProjectScope project) => Info is null
        ? Record?.GetMembers().OfType<IPropertySymbol>().Where(property => property.SetMethod is not null).Select(property => new Parameter(property.Name, property.Type, true)).ToList()
        : project.IsFullyKnown(Info)
            ? [.. Info.Arguments.Where(argument => argument.Type is not null).Select(argument => new Parameter(argument.Name, argument.Fault == ArgumentFault.None ? argument.Type!.Symbol : null, argument.IsInput))]
            : null;

    /// <summary>A faulty argument has no type to check against.</summary>
    public sealed record Parameter(string Name, ITypeSymbol? Type, bool IsInput);
}
