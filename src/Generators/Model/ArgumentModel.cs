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

internal sealed record ButtonModel(string Text, HookModel Hook);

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
    bool SetsHiddenProperty);

/// <summary>How to make an argument's schema.</summary>
/// <param name="Creation">An expression: a constructor call, or a call to the base that describes the argument.</param>
/// <param name="Options">The assignments that follow a constructor call.</param>
/// <param name="NeedsParser">Whether the expression uses the generated <c>TryParse</c> helper.</param>
internal sealed record SchemaModel(string Creation, EquatableArray<string> Options, bool NeedsParser);
