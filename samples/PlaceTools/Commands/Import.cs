using CommandRunner;
using CommandRunner.Roblox;

namespace PlaceTools;

/// <summary>Copies a model file, or a part of another place, into the selected instance or else the workspace.</summary>
[Command(Tags = ["place", "data"], RollbackOnError = true)]
public partial class Import
{
    /// <summary>The model or place file to copy from.</summary>
    [PathArgument(MustExist = true, Position = 0)] public required FileInfo File { get; init; }

    /// <summary>A selector for what to take from it. Left empty: all of a model file, or what is in a place's workspace.</summary>
    [StringArgument] public string Only { get; init; } = "";

    private Verdict Validate(Props props)
    {
        if (props.Workspace is not Place)
        {
            return Verdict.Abort("Open a place or model file first");
        }

        try
        {
            return Sources().Count > 0 ? Verdict.Proceed : Verdict.Abort($"Nothing in {File.Name} matches");
        }
        catch (Exception error) when (error is IOException or ArgumentException)
        {
            return Verdict.Abort(error.Message);
        }
    }

    private IReadOnlyList<Instance> Run(Props props)
    {
        var place = (Place)props.Workspace;
        var copies = place.Clone(Sources());
        foreach (var copy in copies)
        {
            place.Put(copy, props.FirstSelected as Instance);
        }

        props.SetSelection(copies);
        return copies;
    }

    private List<Instance> Sources()
    {
        var source = Place.Load(File.FullName);
        var everything = source.FindWorkspace()?.Children.Where(child => !child.IsA("Camera")) ?? source.Roots;
        var chosen = Only.Length > 0 ? source.Select(Only).OfType<Instance>() : everything;
        return Selection.Outermost(chosen.Where(instance => !instance.IsA("Terrain")));
    }
}
