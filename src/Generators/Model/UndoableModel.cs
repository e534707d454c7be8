namespace CommandRunner.Generators.Model;

/// <summary>A partial property to implement, or the property of a field.</summary>
/// <param name="Owner">Its class.</param>
/// <param name="Name">Its name, not escaped.</param>
/// <param name="Type">Its type.</param>
/// <param name="Modifiers">Its modifiers, which both parts must have.</param>
/// <param name="Getter">The getter's modifiers and keyword.</param>
/// <param name="Setter">The setter's modifiers and keyword.</param>
/// <param name="Notifiers">How its class tells of a change.</param>
internal sealed record UndoableModel(TypeModel Owner, string Name, string Type, string Modifiers, string Getter, string Setter, NotifiersModel Notifiers)
{
    /// <summary>The user's field that holds the value; null for a partial property.</summary>
    public string? Field { get; init; }

    /// <summary>Whether it was declared under <c>#nullable disable</c>.</summary>
    public bool IsOblivious { get; init; }

    /// <summary>Whether the language has <c>field</c>, which lets the user's part have an initializer.</summary>
    public bool HasFieldKeyword { get; init; }

    public bool IsOverridable { get; init; }

    public ChangedMethodModel? OnChanged { get; init; }
}

/// <summary>The class's <c>On&lt;Name&gt;Changed</c>.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Declaration">Its defining part, unless the user wrote that too.</param>
/// <param name="IsOblivious">Whether it was declared under <c>#nullable disable</c>.</param>
internal sealed record ChangedMethodModel(string Name, string? Declaration, bool IsOblivious);

internal sealed record NotifiersModel(NotifierModel? Changing, NotifierModel? Changed);

/// <summary>What a setter uses to raise one event.</summary>
/// <param name="Event">The event's name.</param>
/// <param name="Method">The method that raises it; null for the class's own event.</param>
/// <param name="TakesName">Whether the method takes the property's name, and not event arguments.</param>
/// <param name="NeedsStandIn">Whether heirs could not raise the event without a generated method.</param>
internal sealed record NotifierModel(string Event, string? Method, bool TakesName, bool NeedsStandIn);

internal sealed record UndoableOwnerModel(TypeModel Type, EquatableArray<UndoableModel> Properties);
