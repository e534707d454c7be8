using CommandRunner;
using CommandRunner.Roblox;

namespace PlaceTools;

/// <summary>Lists what is inside the selection, or inside the whole place.</summary>
[Command(Tags = ["place", "data"])]
public partial class LogTree
{
    /// <summary>How many levels to go down.</summary>
    [NumberArgument(Min = 0, Max = 100)] public int Depth { get; init; } = 2;

    /// <summary>The tree.</summary>
    [OutputArgument(Timestamp = false, PlaceholderText = "Execute to list the tree")] public string Tree { get; init; } = "";

    private static Verdict Validate(Props props) => props.Workspace is Place ? Verdict.Proceed : Verdict.Abort("Open a place or model file first");

    private static void Run(Props props, ArgumentResult args)
    {
        var output = props.Output().Clear();
        Log(props.Selected.Count > 0 ? props.Outermost() : ((Place)props.Workspace).Roots, 0);

        void Log(IEnumerable<Instance> instances, int level)
        {
            foreach (var instance in instances)
            {
                output.Print($"{new string(' ', level * 2)}{instance.Name} ({instance.ClassName})");
                Log(level < args.Depth ? instance.Children : [], level + 1);
            }
        }
    }
}
