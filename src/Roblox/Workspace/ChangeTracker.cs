namespace CommandRunner.Roblox;

/// <summary>Remembers how each touched instance was at the last save, and describes the difference. Callers hold the place's gate.</summary>
internal sealed class ChangeTracker(Place place)
{
    private readonly Dictionary<Instance, Saved> _saved = [];

    public bool HasEverMoved { get; private set; }

    public void BeforeEdit(Instance instance) => Remember(instance);

    public void BeforeMove(Instance instance, Instance? destination)
    {
        HasEverMoved = true;
        Remember(instance);
        foreach (var holder in (ReadOnlySpan<Instance?>)[instance.Holder, destination])
        {
            if (holder is not null)
            {
                Remember(holder).Children ??= holder.Children;
            }
        }
    }

    public void MarkSaved() => _saved.Clear();

    public bool Any() => Describe().Any();

    /// <summary>The changes in the order they were first made. What is inside a created or destroyed instance goes with it.</summary>
    public IEnumerable<WorkspaceChange> Describe()
    {
        foreach (var (instance, saved) in _saved)
        {
            var changes = (WasInPlace(instance), IsInPlace(instance)) switch
            {
                (true, true) => DescribeTree(instance, saved).Concat(PropertyChanges.Describe(instance, saved.Edits)),
                (false, true) when WasInPlace(instance.Holder) => [new(instance.GetFullName(), $"created ({Contents(instance)})")],
                (true, false) when IsInPlace(saved.Holder) => [new(SavedName(instance), $"destroyed ({Contents(instance)})")],
                _ => [],
            };
            foreach (var change in changes)
            {
                yield return change;
            }
        }
    }

    private static string Contents(Instance instance) => instance.Measure().Count is > 0 and var count ? $"{instance.ClassName}, with {count} inside" : instance.ClassName;

    private Saved Remember(Instance instance) => _saved.TryGetValue(instance, out var saved) ? saved : _saved[instance] = new(instance.Holder, instance.Edits);

    private Instance? SavedHolder(Instance instance) => _saved.TryGetValue(instance, out var saved) ? saved.Holder : instance.Holder;

    private bool IsInPlace(Instance? instance) => instance == place.Top || instance?.IsInPlace == true;

    private bool WasInPlace(Instance? instance)
    {
        while (instance is not null && instance != place.Top)
        {
            instance = SavedHolder(instance);
        }

        return instance is not null;
    }

    private string SavedName(Instance instance)
    {
        var name = PropertyValues.TextOf(instance.ReadStored(StoredNames.Name, _saved.GetValueOrDefault(instance)?.Edits ?? instance.Edits));
        return instance == place.Top ? "(the roots)" : SavedHolder(instance) is { } holder && holder != place.Top ? $"{SavedName(holder)}.{name}" : name;
    }

    private IEnumerable<WorkspaceChange> DescribeTree(Instance instance, Saved saved)
    {
        if (saved.Holder != instance.Holder)
        {
            yield return new($"{instance.GetFullName()}.Parent", $"{SavedName(saved.Holder!)} -> {instance.Parent?.GetFullName() ?? SavedName(place.Top)}");
        }

        if (saved.Children is { } before && !before.Where(child => child.Holder == instance).SequenceEqual(instance.Children.Where(child => SavedHolder(child) == instance)))
        {
            yield return new(SavedName(instance), "children reordered");
        }
    }

    private sealed record Saved(Instance? Holder, Property[] Edits)
    {
        public IReadOnlyList<Instance>? Children { get; set; }
    }
}
