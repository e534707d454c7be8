namespace CommandRunner;

/// <summary>Reads what a capturing argument wants from an object: through the workspace, or else through generated code.</summary>
internal static class Picking
{
    /// <summary>Without reflection, a property that is missing cannot be told from one that is out of sight.</summary>
    private const string Sight = "A picker sees what the workspace gives, and public members of the non-generic types in its own and referenced projects.";

    public static ValueOutcome Read(ArgumentSchema schema, Func<object, (bool Found, object? Value)>? readMember, object source, CommandWorkspace workspace)
    {
        if (schema.PickedName is not { } name)
        {
            return new(source, null);
        }

        object? value;
        if (schema.Kind == ArgumentKind.AttributePicker)
        {
            var found = workspace.TryGetAttribute(source, name, out value) || TryLookUp(readMember?.Invoke(source).Value ?? source, name, out value);
            return new(found ? value : null, null);
        }

        if (workspace.TryGetProperty(source, name, out value) || TryLookUp(source, name, out value))
        {
            return new(value, null);
        }

        return readMember?.Invoke(source) is (true, var member)
            ? new(member, null)
            : new(null, $"{schema.Name}: {name} cannot be read from {Quoting.Quote(workspace.GetName(source))}. {Sight}");
    }

    public static string DescribeMismatch(ArgumentSchema schema, object source, object? value, CommandWorkspace workspace)
    {
        var owner = Quoting.Quote(workspace.GetName(source));
        return schema.Kind switch
        {
            ArgumentKind.Instance => $"{schema.Name} must be {schema.Accepts}, but {owner} is {Quoting.Show(source)}.",
            ArgumentKind.ColorPicker => $"{schema.Name}: {schema.PickedName} of {owner} is not a color.",
            _ => $"{schema.Name} must be {schema.Accepts}, but {schema.PickedName} of {owner} is {Quoting.Show(value)}.",
        };
    }

    private static bool TryLookUp(object map, string name, out object? value)
    {
        value = null;
        if (map is System.Collections.IDictionary loose && loose.Contains(name))
        {
            value = loose[name];
            return true;
        }

        return map is IReadOnlyDictionary<string, object?> typed && typed.TryGetValue(name, out value);
    }
}
