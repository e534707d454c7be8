using System.Globalization;
using CommandRunner;
using CommandRunner.Roblox;

namespace PlaceTools;

/// <summary>Sets or removes an attribute on the selected instances.</summary>
[Command("SetAttribute", Tags = ["place", "data"], RollbackOnError = true)]
public partial class SetAttributeValue
{
    public enum ValueKind
    {
        Guess,
        Text,
        Color,
        Remove,
    }

    /// <summary>The attribute's name.</summary>
    [StringArgument(PlaceholderText = "Health")] public string Name { get; init; } = "Health";

    /// <summary>Its value.</summary>
    [StringArgument] public string Value { get; init; } = "100";

    /// <summary>How to read the value. Guess gives a number or a boolean where it can.</summary>
    [DropdownArgument] public ValueKind As { get; init; }

    private static Verdict Validate(Props props, ArgumentResult args) =>
        args.As == ValueKind.Color && !Color3.TryParse(args.Value, out _) ? Verdict.Abort($"'{args.Value}' is not a colour") : props.NeedsInstances();

    private static void Run(Props props, ArgumentResult args)
    {
        object? value = args.As switch
        {
            ValueKind.Remove => null,
            ValueKind.Color => Color3.Parse(args.Value),
            ValueKind.Guess when bool.TryParse(args.Value, out var flag) => flag,
            ValueKind.Guess when double.TryParse(args.Value, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number) => number,
            _ => args.Value,
        };
        foreach (var instance in props.Selected.OfType<Instance>())
        {
            instance.SetAttribute(args.Name, value);
        }
    }
}
