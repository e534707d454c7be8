using Microsoft.CodeAnalysis;

namespace CommandRunner.Reading;

/// <summary>Why an argument is left out of its command's schema.</summary>
internal enum ArgumentFault
{
    None,

    /// <summary>The compiler has its own error here: the code is half typed, or the type does not exist.</summary>
    DoesNotCompile,

    Static,
    Indexer,
    ExplicitInterface,
    NoSetter,
    NoGetter,
    TwoKinds,
    ReservedName,
    NameDiffersOnlyInCase,

    /// <summary>The record could not show the type, which is private, protected or file-local.</summary>
    HiddenType,
    KindDoesNotFit,

    MinAboveMax,
    StepNotPositive,

    /// <summary>A bound or step that the type cannot hold.</summary>
    OptionDoesNotFitType,

    OptionsMissing,
    OptionsRepeated,
    OptionOfWrongType,
    OptionsGivenTwice,
    OptionsFromUnusable,

    NothingPicked,

    /// <summary><c>Parse</c> or <c>Format</c> is missing, or names no method that fits.</summary>
    TextMethodUnusable,

    /// <summary>A button's method is at fault; see <see cref="ArgumentInfo.Button"/>.</summary>
    BadButton,
}

/// <summary>An argument or button, as one class of a command's hierarchy declares it.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Member">Its property or method; for a base in another project, the generated member that stands for it.</param>
/// <param name="Kind">Its kind; <see cref="ArgumentKind.Inferred"/> only if that failed.</param>
internal sealed record ArgumentInfo(string Name, ISymbol Member, ArgumentKind Kind)
{
    /// <summary>Its argument attribute; null where that is on a base which this overrides, or in another project.</summary>
    public AttributeData? Attribute { get; init; }

    /// <summary>The argument that this overrides without an attribute of its own.</summary>
    public ArgumentInfo? Overridden { get; init; }

    /// <summary>The argument of a base that this hides with <c>new</c>.</summary>
    public ArgumentInfo? Hidden { get; init; }

    /// <summary>Null for a button.</summary>
    public TypeUse? Type { get; init; }

    public bool IsList { get; init; }

    /// <summary>Whether its attribute says <c>Multiple = true</c>.</summary>
    public bool IsMultiple { get; init; }

    /// <summary>The type of one value: a list's item, or else the property's own.</summary>
    public ITypeSymbol? ItemType => IsList ? ListTypes.ItemOf(Type!.Symbol) : Type?.Symbol;

    /// <summary>That of <see cref="ItemType"/>.</summary>
    public ValueShape Shape { get; init; }

    public TextMethods? TextMethods { get; init; }

    public Placement Placement { get; init; } = Placement.None;

    public string? Placeholder { get; init; }

    public Limits Limits { get; init; } = Limits.None;

    /// <summary>The validation annotations, or their options, that cannot be obeyed.</summary>
    public IReadOnlyList<Unobeyed> Unobeyed { get; init; } = [];

    /// <summary>Whether a button has more than a text and a description, so that its class hands down a schema for it.</summary>
    public bool HasButtonSchema { get; init; }

    public string Description { get; init; } = "";

    public int LayoutOrder { get; init; }

    public bool IsRequired { get; init; }

    public bool IsInput { get; init; }

    public NumberRange? Range { get; init; }

    public DropdownInfo? Dropdown { get; init; }

    public HookInfo? Button { get; init; }

    public string? ButtonText { get; init; }

    public ArgumentFault Fault { get; init; }

    /// <summary>The attribute's option that is at fault, such as Min.</summary>
    public string? FaultyOption { get; init; }

    public INamedTypeSymbol Owner => Member.ContainingType;

    /// <summary>A faulty argument stays in the record where it can, so that code which reads it gets no second error.</summary>
    public bool IsInRecord { get; init; }
}
