using CommandRunner.Reading;

namespace CommandRunner.Generators.Model;

/// <summary>An argument or a button.</summary>
/// <param name="Name">Its name, not escaped.</param>
/// <param name="Kind">Its kind.</param>
/// <param name="Description">Plain text.</param>
/// <param name="Position">Its place among those that the class itself declares; -1 if it is inherited.</param>
/// <param name="LayoutOrder">Its layout order.</param>
/// <param name="Value">Null for a button.</param>
/// <param name="Button">Null for a value.</param>
internal sealed record ArgumentModel(string Name, ArgumentKind Kind, string Description, int Position, int LayoutOrder, ValueModel? Value, ButtonModel? Button)
{
    public bool IsOwn => Position >= 0;
}

/// <summary>A button.</summary>
/// <param name="Text">What it shows.</param>
/// <param name="Hook">What it calls.</param>
/// <param name="Schema">Null if its text and description are all that there is to say.</param>
internal sealed record ButtonModel(string Text, HookModel Hook, SchemaModel? Schema);

/// <summary>A property of the record.</summary>
/// <param name="Type">Its type.</param>
/// <param name="IsOblivious">Whether it was declared under <c>#nullable disable</c>.</param>
/// <param name="ShowsInternalType">Whether its type is less visible than the command.</param>
/// <param name="IsRequired">Whether it is required.</param>
/// <param name="IsInput">Whether the user gives its value.</param>
/// <param name="Default">An expression for its default; null for the type's own.</param>
/// <param name="Schema">Null if the argument is faulty, and so only in the record.</param>
/// <param name="SetsHiddenProperty">Whether it hides a base's argument of the same type, which gets the value too.</param>
internal sealed record ValueModel(
    string Type,
    bool IsOblivious,
    bool ShowsInternalType,
    bool IsRequired,
    bool IsInput,
    string? Default,
    SchemaModel? Schema,
    bool SetsHiddenProperty)
{
    public bool IsList { get; init; }

    /// <summary>Whether the command's own property can be read from outside, as an interface's must.</summary>
    public bool HasPublicGetter { get; init; }

    /// <summary>Whether the record compares it by what it holds, as it does lists and paths.</summary>
    public bool HasContents { get; init; }

    /// <summary>Whether it is inherited, and this class's constructor gives it another default.</summary>
    public bool ReplacesDefault { get; init; }

    public char? Short { get; init; }

    public int? Operand { get; init; }
}

/// <summary>How to make an argument's schema.</summary>
/// <param name="Type">The schema's class.</param>
/// <param name="Creation">A constructor call, a call to the base that describes the argument, or beside an item, the lambda that makes a list.</param>
internal sealed record SchemaModel(string Type, string Creation)
{
    /// <summary>The assignments that follow a constructor call.</summary>
    public EquatableArray<string> Options { get; init; }

    /// <summary>The schema of an item, for a list that this class describes.</summary>
    public SchemaModel? Item { get; init; }

    /// <summary>Whether the expression uses the generated <c>TryParse</c> helper.</summary>
    public bool NeedsParser { get; init; }
}
