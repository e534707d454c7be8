using CommandRunner.Colors;
using CommandRunner.Text;

namespace CommandRunner.Roblox;

/// <summary>Turns what a command assigns into a property's value, or refuses it with the property's name.</summary>
internal static class PropertyInput
{
    public static object? Accept(Instance instance, string stored, PropertyType type, object? value)
    {
        var property = instance.Class.Find(stored);
        var given = (type, value) switch
        {
            (PropertyType.Enum, _) when property?.Enum is { } items => EnumValue(instance, stored, items, value),
            (PropertyType.Enum, EnumItem item) => item.Value,
            (PropertyType.BrickColor, string name) => BrickColorNamed(instance, stored, name),
            (_, null) when property is { IsContentId: true } => "",
            _ => value,
        };
        var coerced = Coerce(instance, stored, type, given);

        // A colour is rounded to bytes, which would hide a NaN.
        var judged = value is Color3 ? value : coerced;
        if (ValueRules.FaultIn(instance, property, judged) is { } fault && !PropertyValues.AreSame(judged, instance.ReadStored(stored)))
        {
            throw Refusal(instance, stored, value, $"{fault}.");
        }

        return coerced;
    }

    public static object? Coerce(Instance instance, string stored, PropertyType type, object? value)
    {
        if (PropertyValues.Coerce(type, value, out var coerced) && (coerced is not Instance target || target.Place == instance.Place))
        {
            return coerced;
        }

        var given = value is Instance ? "an instance of another place, or where none belongs" : ValueText.Of(value);
        throw new ArgumentException($"{instance.Describe(stored)} holds a {type}, and cannot be set to {given}.", nameof(value));
    }

    public static ArgumentException Refusal(Instance instance, string property, object? value, string reason) =>
        new($"{instance.Describe(property)} cannot be set to {ValueText.Of(value)}: {reason}");

    private static BrickColor BrickColorNamed(Instance instance, string stored, string name)
    {
        var match = BrickColors.All.Where(brick => brick.Name.Equals(name, StringComparison.OrdinalIgnoreCase)).Select(brick => brick.Number).FirstOrDefault();
        return match != 0
            ? new(match)
            : throw Refusal(instance, stored, name, $"no BrickColor has that name.{Spelling.DidYouMean(name, BrickColors.All.Select(brick => brick.Name))}");
    }

    private static uint EnumValue(Instance instance, string stored, EnumInfo items, object? value)
    {
        var (enumName, itemName) = NamesIn(value);
        if (enumName is not null && enumName != items.Name && IsOfAnotherEnum(value, enumName, itemName, items))
        {
            throw Refusal(instance, stored, value, $"it takes an item of {items.Name}, not one of {enumName}.");
        }

        if (value is string)
        {
            var names = items.Items.Select(item => item.Name).ToList();
            var advice = Spelling.DidYouMean(itemName, names) is { Length: > 0 } guess ? guess : $" It has {string.Join(", ", names)}.";
            return items.ValueOf(itemName) ?? throw Refusal(instance, stored, value, $"{items.Name} has no such item.{advice}");
        }

        var number = (uint)Coerce(instance, stored, PropertyType.Enum, value is EnumItem known ? known.Value : value)!;
        return items.NameOf(number) is not null || IsInUse(instance, stored, number)
            ? number
            : throw Refusal(instance, stored, value, $"{items.Name} has no item with the number {number}.");
    }

    private static (string? Enum, string Item) NamesIn(object? value) => value switch
    {
        string text when text.Split('.') is [.., var enumName, var item] => (enumName, item),
        string text => (null, text),
        EnumItem item => (item.EnumType, ""),
        Enum named => (named.GetType().Name, named.ToString()),
        _ => (null, ""),
    };

    /// <summary>A command's own C# enum may have any name, so it counts as another of Roblox's only if it has that one's name and item.</summary>
    private static bool IsOfAnotherEnum(object? value, string enumName, string itemName, EnumInfo items) =>
        value is not Enum || (ClassTable.FindEnum(enumName)?.ValueOf(itemName) is not null && (value is Material || items.ValueOf(itemName) is null));

    /// <summary>An item that is newer than the table can be copied from an instance that has it.</summary>
    private static bool IsInUse(Instance instance, string stored, uint number) =>
        instance.Place.GetDescendants().Any(other => other.TypeOf(stored) == PropertyType.Enum && Equals(other.ReadStored(stored), number));
}
