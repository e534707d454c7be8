using CommandRunner;
using CommandRunner.Roblox;

namespace PlaceTools;

/// <summary>Writes the selection to a model file.</summary>
[Command(Tags = ["place", "data"])]
public partial class Export
{
    /// <summary>The file to write: .rbxm for binary, or .rbxmx for XML.</summary>
    [PathArgument(Position = 0)] public required FileInfo File { get; init; }

    private static Verdict Validate(Props props) => props.NeedsInstances();

    private int Run(Props props)
    {
        var instances = props.Outermost();
        instances[0].Place.Export(instances, File.FullName);
        return instances.Count;
    }
}
