namespace CommandRunner.Roblox;

/// <summary>Describes how an instance's properties differ from an earlier set of edits, in a scripter's terms.</summary>
internal static class PropertyChanges
{
    public static IEnumerable<WorkspaceChange> Describe(Instance instance, Property[] earlier) =>
        instance.Edits.Concat(earlier).Select(edit => edit.Name).Distinct()
            .Select(name => (Name: name, Before: instance.ReadStored(name, earlier), After: instance.ReadStored(name)))
            .Where(change => !PropertyValues.AreSame(change.Before, change.After))
            .SelectMany(change => Explain(instance, earlier, change.Name, change.Before, change.After))
            .Select(change => new WorkspaceChange($"{instance.GetFullName()}.{change.Name}", change.Summary));

    private static IEnumerable<(string Name, string Summary)> Explain(Instance instance, Property[] earlier, string stored, object? before, object? after) => (stored, before, after) switch
    {
        (StoredNames.Attributes, _, _) => ExplainAttributes(instance.ReadAttributes(earlier).ToDictionary(), instance.GetAttributes()),
        (StoredNames.Tags, _, _) => [(stored, $"[{string.Join(", ", instance.ReadTags(earlier))}] -> [{string.Join(", ", instance.GetTags())}]")],
        (nameof(BasePart.CFrame), CFrame from, CFrame to) when instance is BasePart && from.Rotation == to.Rotation => [(nameof(BasePart.Position), Arrow(from.Position, to.Position))],
        (nameof(BasePart.Material), uint from, uint to) => [(stored, Arrow((Material)from, (Material)to))],
        _ => [(StoredNames.ForPeople(instance.ClassName, stored), Arrow(before, after))],
    };

    private static IEnumerable<(string Name, string Summary)> ExplainAttributes(Dictionary<string, object> before, IReadOnlyDictionary<string, object> after) =>
        before.Keys.Union(after.Keys)
            .Where(name => !PropertyValues.AreSame(before.GetValueOrDefault(name), after.GetValueOrDefault(name)))
            .Select(name => ($"Attributes.{name}", Arrow(before.GetValueOrDefault(name), after.GetValueOrDefault(name))))
            .DefaultIfEmpty(("Attributes", "reordered"));

    private static string Arrow(object? before, object? after) => $"{ValueText.Of(before)} -> {ValueText.Of(after)}";
}
