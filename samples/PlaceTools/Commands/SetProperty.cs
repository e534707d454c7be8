using CommandRunner;
using CommandRunner.Roblox;

namespace PlaceTools;

/// <summary>Sets a property on each selected instance that has it.</summary>
[Command(Tags = ["place", "data"], RollbackOnError = true)]
public partial class SetProperty
{
    /// <summary>The property, by the name that scripts use.</summary>
    [StringArgument(Position = 0)] public string Property { get; init; } = "Anchored";

    /// <summary>Text, true or false, numbers with commas between them, a colour, an enum's item, or an instance's path or nil.</summary>
    [StringArgument(Position = 1)] public string Value { get; init; } = "true";

    private Verdict Validate(Props props)
    {
        if (props.FirstSelected is not Instance first)
        {
            return props.NeedsInstances();
        }

        try
        {
            // If none has the property, reading it from the first says why, and suggests another.
            var example = Targets(props).FirstOrDefault() ?? first;
            PropertyText.Parse(Value, example[Property], example.Place);
            return Verdict.Proceed;
        }
        catch (Exception error) when (error is ArgumentException or FormatException)
        {
            return Verdict.Abort(error.Message);
        }
    }

    private int Run(Props props)
    {
        var targets = Targets(props);
        foreach (var instance in targets)
        {
            instance[Property] = PropertyText.Parse(Value, instance[Property], instance.Place);
        }

        return targets.Count;
    }

    private List<Instance> Targets(Props props) => [.. props.Selected.OfType<Instance>().Where(instance => instance.TryGetProperty(Property, out _))];
}
