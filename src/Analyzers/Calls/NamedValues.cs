namespace CommandRunner.Analyzers;

/// <summary>One entry of a by-name call's dictionary.</summary>
internal sealed record NamedValue(IOperation Key, IOperation Value);

/// <summary>Reads the dictionary of a by-name call.</summary>
internal static class NamedValues
{
    public static IOperation? PassedTo(IInvocationOperation call) =>
        call.TargetMethod.Parameters is [_, { Type.Name: "IReadOnlyDictionary" }, ..] && call.Passed(1) is { } values && !values.IsNull() ? values : null;

    /// <summary>The entries of a dictionary that is made in place, or in a local that nothing else touches.</summary>
    public static IEnumerable<NamedValue> In(IOperation dictionary)
    {
        if (dictionary is ILocalReferenceOperation local && local.UsesOf(local.Local).All(use => use.Parent?.Parent is IArgumentOperation { Parent: IInvocationOperation call } && call.RunsCommand()))
        {
            dictionary = local.ThroughLocal();
        }

        return (dictionary as IObjectCreationOperation)?.Initializer?.Initializers.Select(Entry).OfType<NamedValue>() ?? [];
    }

    /// <summary>Whether the entries are all that there is to it, and are written in the call.</summary>
    public static bool IsWrittenOut(IOperation dictionary) =>
        dictionary is IObjectCreationOperation { Arguments.IsEmpty: true } creation && (creation.Initializer?.Initializers.All(entry => Entry(entry)?.Key.ConstantText() is not null) ?? true);

    private static NamedValue? Entry(IOperation initializer) => initializer switch
    {
        ISimpleAssignmentOperation { Target: IPropertyReferenceOperation { Arguments: [var key] } } entry => new(key.Value, Unboxed(entry.Value)),
        IInvocationOperation { Arguments: [var key, var value] } => new(key.Value, Unboxed(value.Value)),
        _ => null,
    };

    private static IOperation Unboxed(IOperation value) => value is IConversionOperation { IsImplicit: true } boxing ? boxing.Operand : value;
}
