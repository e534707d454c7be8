using CommandRunner;
using CommandRunner.Roblox;

namespace PlaceTools;

/// <summary>Resizes each selected model about its pivot, with its joints, meshes and effects. A lone part changes only its size.</summary>
[Command(Tags = ["place", "geometry"], RollbackOnError = true)]
public partial class Scale
{
    /// <summary>How many times as large to make it.</summary>
    [NumberArgument(Min = 0.01, Max = 100, Step = 0.25, Position = 0)] public float Factor { get; init; } = 2;

    private static Verdict Validate(Props props) => props.NeedsParts();

    private void Run(Props props)
    {
        foreach (var item in props.Movable())
        {
            if (item is Model model)
            {
                model.ScaleTo(model.GetScale() * Factor);
            }
            else
            {
                ((BasePart)item).Size *= Factor;
            }
        }
    }
}
