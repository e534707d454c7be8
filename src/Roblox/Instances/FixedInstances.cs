namespace CommandRunner.Roblox;

/// <summary>Services, the terrain and the like: a place has one of each, and each has one place to be.</summary>
internal static class FixedInstances
{
    /// <summary>False for a copy of the terrain, which is left out with no error, so that a loop over every part can copy the rest.</summary>
    /// <exception cref="InvalidOperationException">The instance would be moved or doubled.</exception>
    public static bool MayEnter(Instance instance, Instance holder)
    {
        if (HomeOf(instance) is not { } home)
        {
            return true;
        }

        var isHome = holder.ClassName == home;
        var isTaken = instance.ClassName != "Instance" && holder.Children.Any(child => child.ClassName == instance.ClassName);
        if (isHome && !isTaken)
        {
            return true;
        }

        if (instance is BasePart { IsTerrain: true, Holder: null, Origin.IsLoaded: false })
        {
            return false;
        }

        var where = home == holder.Place.Top.ClassName ? "among the roots" : $"in {home}";
        throw new InvalidOperationException(isHome
            ? $"There is a {instance.ClassName} {where} already, and a place has only one. Copy its children instead."
            : $"The Parent of {instance.GetFullName()} cannot be changed: a {instance.ClassName} belongs {where}.");
    }

    /// <summary>A loop that removes every part must not take the landscape with it. A second terrain, which a file may have, can go.</summary>
    public static void CheckMayLeave(Instance instance)
    {
        if (instance is BasePart { IsTerrain: true, Holder: { ClassName: "Workspace" } workspace } && workspace.FindFirstChildOfClass("Terrain") == instance)
        {
            throw new InvalidOperationException($"{instance.GetFullName()} cannot be removed: a workspace keeps its Terrain.");
        }
    }

    private static string? HomeOf(Instance instance) => instance.ClassName switch
    {
        "Terrain" => "Workspace",
        "StarterPlayerScripts" or "StarterCharacterScripts" => "StarterPlayer",
        _ => instance.IsService ? instance.Place.Top.ClassName : null,
    };
}
