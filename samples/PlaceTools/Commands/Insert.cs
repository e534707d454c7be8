using CommandRunner;
using CommandRunner.Roblox;

namespace PlaceTools;

/// <summary>Adds a new instance of any class to each selected instance, or else to the workspace.</summary>
[Command(Tags = ["place", "data"], RollbackOnError = true)]
public partial class Insert
{
    /// <summary>The class, such as PointLight.</summary>
    [StringArgument(Position = 0)] public string Class { get; init; } = "Part";

    /// <summary>Its name. Left empty, it is named for its class.</summary>
    [StringArgument] public string Name { get; init; } = "";

    private Verdict Validate(Props props)
    {
        if (props.Workspace is not Place place)
        {
            return Verdict.Abort("Open a place or model file first");
        }

        try
        {
            // With no parent, this one never enters the place.
            place.Create(Class);
            return Verdict.Proceed;
        }
        catch (ArgumentException error)
        {
            return Verdict.Abort(error.Message);
        }
    }

    private List<Instance> Run(Props props)
    {
        var place = (Place)props.Workspace;
        var made = new List<Instance>();
        foreach (var parent in props.Selected.OfType<Instance>().DefaultIfEmpty())
        {
            var instance = place.Create(Class);
            instance.Name = Name.Length > 0 ? Name : Class;
            place.Put(instance, parent);
            made.Add(instance);
        }

        props.SetSelection(made);
        return made;
    }
}
