using System.Numerics;
using CommandRunner;
using CommandRunner.Roblox;

namespace PlaceTools;

/// <summary>What the place commands share: reading the selection, and moving parts and models alike.</summary>
internal static class Selection
{
    /// <summary>The selected instances, less those inside another selected one, which would otherwise be edited twice.</summary>
    public static List<Instance> Outermost(this Props props) => Outermost(props.Selected.OfType<Instance>());

    public static List<Instance> Outermost(IEnumerable<Instance> instances)
    {
        var distinct = instances.Distinct().ToList();
        var all = distinct.ToHashSet();
        return distinct.FindAll(instance => !HasAncestorIn(instance, all));
    }

    /// <summary>The selected parts, and those inside selected models and folders.</summary>
    public static List<BasePart> Parts(this Props props) => [.. props.Outermost().SelectMany(PartsIn)];

    /// <summary>The parts and models that the selection moves by. A folder has no place of its own, so its contents stand for it.</summary>
    public static List<Instance> Movable(this Props props) => [.. props.Outermost().SelectMany(MovableIn)];

    public static Verdict NeedsParts(this Props props) => props.Outermost().SelectMany(PartsIn).Any() ? Verdict.Proceed : Verdict.Abort("Select some parts or models first");

    public static Verdict NeedsInstances(this Props props) => props.FirstSelected is Instance ? Verdict.Proceed : Verdict.Abort("Select some instances first");

    public static Vector3 PositionOf(Instance movable) => movable is Model model ? model.GetPivot().Position : ((BasePart)movable).Position;

    public static void Move(Instance movable, Vector3 offset)
    {
        if (movable is Model model)
        {
            model.TranslateBy(offset);
        }
        else
        {
            ((BasePart)movable).Position += offset;
        }
    }

    /// <summary>Null for a model file.</summary>
    public static Instance? FindWorkspace(this Place place) => place.Roots.FirstOrDefault(root => root.IsA("Workspace"));

    /// <summary>With no parent, it goes into the workspace, or becomes a root of a model file.</summary>
    public static void Put(this Place place, Instance instance, Instance? parent)
    {
        if ((parent ?? place.FindWorkspace()) is { } holder)
        {
            instance.Parent = holder;
        }
        else
        {
            place.AddRoot(instance);
        }
    }

    public static string Count(int count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";

    private static bool HasAncestorIn(Instance instance, HashSet<Instance> selected) => instance.Parent is { } parent && (selected.Contains(parent) || HasAncestorIn(parent, selected));

    private static IEnumerable<BasePart> PartsIn(Instance instance) => instance.GetDescendants().Prepend(instance).OfType<BasePart>().Where(part => !part.IsA("Terrain"));

    private static IEnumerable<Instance> MovableIn(Instance instance) =>
        instance is BasePart or Model && !instance.IsA("Workspace") ? PartsIn(instance).Any() ? [instance] : [] : instance.Children.SelectMany(MovableIn);
}
