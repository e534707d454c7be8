using CommandRunner.Generators.Model;
using Microsoft.CodeAnalysis;

namespace CommandRunner.Generators.Tracking;

/// <summary>
/// Gives a compilation's models, and parses again only the units that the edit since the last one may bear on.
/// <c>ForAttributeWithMetadataName</c> would bind every command's attribute after each keystroke, which costs more than all the rest.
/// </summary>
internal sealed class ModelTracker
{
    /// <summary>It is compared by content and never changed, so it does no harm if it is from another version of the project, or another thread.</summary>
    private Run? _last;

    public EquatableArray<UnitModels> ModelsOf(Compilation compilation, CancellationToken token)
    {
        var project = new ProjectOutline(compilation, token);
        var kept = _last?.StillValidIn(project);
        var parser = new UnitParser(compilation, project, token);
        var models = new Dictionary<Place, UnitModels?>();
        var inOrder = new List<UnitModels>();
        foreach (var (place, unit) in AttributedUnits(project))
        {
            token.ThrowIfCancellationRequested();
            var parsed = models[place] = kept is not null && kept.TryGetValue(place, out var known) ? known : parser.Parse(unit);
            if (parsed is not null)
            {
                inOrder.Add(parsed);
            }
        }

        _last = new(project, models);
        return inOrder.ToEquatableArray();
    }

    private static IEnumerable<(Place Place, Unit Unit)> AttributedUnits(ProjectOutline project)
    {
        for (var file = 0; file < project.Files.Length; file++)
        {
            var units = project.Files[file].Units;
            for (var index = 0; index < units.Count; index++)
            {
                if (units[index].Attributed.Length > 0)
                {
                    yield return (new(file, index), units[index]);
                }
            }
        }
    }

    private readonly record struct Place(int File, int Index);

    private sealed record Run(ProjectOutline Project, Dictionary<Place, UnitModels?> Models)
    {
        /// <summary>Null if none is.</summary>
        public Dictionary<Place, UnitModels?>? StillValidIn(ProjectOutline now)
        {
            var changed = now.ChangedSince(Project);
            if (changed is not [_, ..])
            {
                return changed is null ? null : Models;
            }

            var candidates = AttributedUnits(now).Where(entry => Models.ContainsKey(entry.Place)).ToList();
            var watched = candidates.Where(entry => Models[entry.Place] is not null).Select(entry => entry.Unit);
            return Dependents.Of(changed, watched, now) is not { } affected
                ? null
                : candidates.Where(entry => !affected.Contains(entry.Unit) && Models[entry.Place]?.DependsOnEveryType != true)
                    .ToDictionary(entry => entry.Place, entry => Models[entry.Place]);
        }
    }
}
