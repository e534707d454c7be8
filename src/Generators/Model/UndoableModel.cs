namespace CommandRunner.Generators.Model;

/// <summary>A partial property to implement.</summary>
/// <param name="Owner">Its class.</param>
/// <param name="Name">Its name, not escaped.</param>
/// <param name="Type">Its type.</param>
/// <param name="Modifiers">Its modifiers, which both parts must have.</param>
/// <param name="Getter">The getter's modifiers and keyword.</param>
/// <param name="Setter">The setter's modifiers and keyword.</param>
/// <param name="IsOblivious">Whether it was declared under <c>#nullable disable</c>.</param>
/// <param name="HasFieldKeyword">Whether the language has <c>field</c>, which lets the user's part have an initializer.</param>
/// <param name="Notifier">How it tells of a change.</param>
internal sealed record UndoableModel(
    TypeModel Owner, string Name, string Type, string Modifiers, string Getter, string Setter, bool IsOblivious, bool HasFieldKeyword, NotifierModel? Notifier);

/// <summary>What a setter calls to raise <c>PropertyChanged</c>.</summary>
/// <param name="Target">The event's Invoke, or a method.</param>
/// <param name="TakesSender">Whether the call starts with <c>this</c>.</param>
/// <param name="TakesName">Whether it takes the name, and not event arguments.</param>
internal sealed record NotifierModel(string Target, bool TakesSender, bool TakesName);

internal sealed record UndoableOwnerModel(TypeModel Type, EquatableArray<UndoableModel> Properties);
