using CommandRunner.Files;

namespace CommandRunner.Roblox;

/// <summary>Describes how an instance's properties differ from an earlier set of edits, in a scripter's terms.</summary>
internal static class PropertyChanges
{
    public static IEnumerable<WorkspaceChange> Describe(Instance instance, Property[] earlier) =>
        Differences(instance, earlier).SelectMany(change => Explain(instance, earlier, change.Name, change.Before, change.After)).Distinct();

    public static bool Any(Instance instance, Property[] earlier) => Differences(instance, earlier).Any();

    private static IEnumerable<(string Name, object? Before, object? After)> Differences(Instance instance, Property[] earlier) =>
        instance.Edits.Concat(earlier).Select(edit => edit.Name).Distinct()
            .Select(name => (Name: name, Before: instance.ReadStored(name, earlier), After: instance.ReadStored(name)))
            .Where(change => !PropertyValues.AreSame(change.Before, change.After));

    private static IEnumerable<WorkspaceChange> Explain(Instance instance, Property[] earlier, string stored, object? before, object? after)
    {
        var target = instance.Describe(stored);
        return (stored, before, after) switch
        {
            (StoredNames.Attributes, _, _) => ExplainAttributes(target, instance.ReadAttributes(earlier).ToDictionary(), instance.GetAttributes()),
            (StoredNames.Tags, _, _) => [new(target, $"[{string.Join(", ", instance.ReadTags(earlier))}] -> [{string.Join(", ", instance.GetTags())}]")],
            (nameof(CFrame), CFrame from, CFrame to) when instance is BasePart && from.Rotation == to.Rotation =>
                [Change(instance.Describe(nameof(BasePart.Position)), from.Position, to.Position)],
            ("Source", string or byte[], string or byte[]) => [TextChange(target, PropertyValues.TextOf(before), PropertyValues.TextOf(after))],
            (_, uint from, uint to) when instance.Class.Find(stored)?.Enum is { } items =>
                [new(target, $"{items.NameOf(from) ?? ValueText.Of(from)} -> {items.NameOf(to) ?? ValueText.Of(to)}")],
            _ => [Change(target, before, after)],
        };
    }

    private static IEnumerable<WorkspaceChange> ExplainAttributes(
        string target, Dictionary<string, object> before, IReadOnlyDictionary<string, object> after) =>
        before.Keys.Union(after.Keys)
            .Where(name => !PropertyValues.AreSame(before.GetValueOrDefault(name), after.GetValueOrDefault(name)))
            .Select(name => Change($"{target}.{name}", before.GetValueOrDefault(name), after.GetValueOrDefault(name)))
            .DefaultIfEmpty(new(target, "reordered"));

    private static WorkspaceChange Change(string target, object? before, object? after) =>
        before is string old && after is string now && !(ValueText.IsShownWhole(old) && ValueText.IsShownWhole(now))
            ? TextChange(target, old, now)
            : new(target, $"{ValueText.Of(before)} -> {ValueText.Of(after)}");

    private static WorkspaceChange TextChange(string target, string before, string after)
    {
        var header = target.ReplaceLineEndings(" ");
        return new(target, "modified") { Diff = UnifiedDiff.Of(header, before, header, after) };
    }
}
