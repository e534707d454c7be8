using CommandRunner;
using CommandRunner.Roblox;

namespace PlaceTools;

/// <summary>Selects every instance of a class.</summary>
[Command(Tags = ["place", "selection"])]
public partial class SelectByClass
{
    /// <summary>The class. Those that derive from it count too.</summary>
    [DropdownArgument(OptionsFrom = nameof(ClassesInPlace))] public string Class { get; init; } = "BasePart";

    /// <summary>Look only inside this instance.</summary>
    [InstanceArgument(ShowFullPath = true)] public Instance? Within { get; init; }

    /// <summary>What the last run found.</summary>
    [LabelArgument] public string Found { get; init; } = "";

    private static IEnumerable<string> ClassesInPlace(Props props) =>
        ((props.Workspace as Place)?.GetDescendants() ?? []).Select(instance => instance.ClassName).Append("BasePart").Distinct().Order(StringComparer.Ordinal);

    private static Verdict Validate(Props props) => props.Workspace is Place ? Verdict.Proceed : Verdict.Abort("Open a place or model file first");

    private static int Run(Props props, ArgumentResult args)
    {
        var found = (args.Within?.GetDescendants() ?? ((Place)props.Workspace).GetDescendants()).Where(instance => instance.IsA(args.Class)).ToList();
        props.SetSelection(found);
        props.SetLabelText(nameof(Found), Selection.Count(found.Count, "instance"));
        return found.Count;
    }
}
