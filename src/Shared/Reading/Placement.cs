using Microsoft.CodeAnalysis;

namespace CommandRunner.Reading;

/// <summary>How an argument or a button appears in a form and on a command line.</summary>
internal sealed record Placement
{
    public static readonly Placement None = new();

    public string? Label { get; init; }

    public string? Group { get; init; }

    public string? VisibleWhen { get; init; }

    /// <summary>The static method that <see cref="VisibleWhen"/> names, if it names one that fits.</summary>
    public IMethodSymbol? Condition { get; init; }

    public char? Short { get; init; }

    public int? Position { get; init; }

    /// <summary>Whether it says anything that a button can obey.</summary>
    public bool ShapesForm => Label is not null || Group is not null || VisibleWhen is not null;

    /// <summary>A digit would be read as a negative number.</summary>
    public static bool IsShortFlag(char letter) => letter is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z');

    public static Placement Read(AttributeData attribute, Annotations annotations, INamedTypeSymbol command, Compilation compilation)
    {
        var condition = attribute.Option<string?>(nameof(VisibleWhen), null);
        return new()
        {
            Label = NotBlank(attribute.Option<string?>(nameof(Label), null) ?? annotations.Label),
            Group = NotBlank(attribute.Option<string?>(nameof(Group), null) ?? annotations.Group),
            VisibleWhen = condition,
            Condition = condition is null ? null : FindCondition(condition, command, compilation),
            Short = attribute.Option(nameof(Short), '\0') is var letter && IsShortFlag(letter) ? letter : null,
            Position = attribute.Option(nameof(Position), -1) is var position and >= 0 ? position : null,
        };
    }

    private static string? NotBlank(string? text) => string.IsNullOrWhiteSpace(text) ? null : text;

    private static IMethodSymbol? FindCondition(string name, INamedTypeSymbol command, Compilation compilation) =>
        command.LookUp(name, compilation).OfType<IMethodSymbol>().FirstOrDefault(method =>
            method is { IsStatic: true, Arity: 0, ReturnType.SpecialType: SpecialType.System_Boolean }
            && method.Parameters is [{ RefKind: RefKind.None or RefKind.In } values]
            && new TypeUse(values.Type, values, compilation).RecordOwner.IsSame(command));
}
