using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace CommandRunner.Reading;

/// <summary>Something that an author wrote on an argument, and that nothing acts on.</summary>
/// <param name="Attribute">Where it is written.</param>
/// <param name="Option">The option, or null for the whole attribute.</param>
/// <param name="Reason">Why, to follow "has no effect:".</param>
/// <param name="Remedy">What to do.</param>
internal sealed record Unobeyed(AttributeData Attribute, string? Option, string Reason, string Remedy);

/// <summary>The standard attributes beside an argument's own, and what they say of its texts.</summary>
internal sealed class Annotations
{
    public const string Validation = "System.ComponentModel.DataAnnotations";
    public const string ComponentModel = "System.ComponentModel";

    private static readonly Annotations Empty = new([]);

    private Annotations(List<AttributeData> all) => All = all;

    public IReadOnlyList<AttributeData> All { get; }

    /// <summary>One that names a resource type holds keys, which are no texts to show.</summary>
    public AttributeData? Display => Find(Validation, "Display") is { } display && display.Option("ResourceType") is null ? display : null;

    public string? Description => Find(ComponentModel, "Description")?.FirstText() ?? Displayed("Description");

    public string? Label => Displayed("Name") ?? Find(ComponentModel, "DisplayName")?.FirstText();

    public string? Group => Displayed("GroupName") ?? Find(ComponentModel, "Category")?.FirstText();

    public string? Placeholder => Displayed("Prompt");

    public int Order => Find(Validation, "Display")?.Option("Order", 0) ?? 0;

    /// <summary>Those on the member, on a record's parameter that declares it, and on what it overrides. The nearest of a type counts.</summary>
    public static Annotations Of(ISymbol member)
    {
        List<AttributeData>? found = null;
        for (var level = member; level is not null; level = (level as IPropertySymbol)?.OverriddenProperty)
        {
            var nearer = found?.ToList();
            foreach (var attribute in OwnOf(level).Where(own => nearer?.Exists(other => other.AttributeClass.IsSame(own.AttributeClass)) != true))
            {
                (found ??= []).Add(attribute);
            }
        }

        return found is null ? Empty : new(found);
    }

    public static IEnumerable<AttributeData> OwnOf(ISymbol member) =>
        member.GetAttributes().Concat(ParameterOf(member)?.GetAttributes().AsEnumerable() ?? []).Where(IsStandard);

    /// <summary>The parameter of a record that declares this property.</summary>
    public static IParameterSymbol? ParameterOf(ISymbol member) =>
        member is IPropertySymbol { ContainingType.IsRecord: true, DeclaringSyntaxReferences: [var declared] } && declared.GetSyntax() is ParameterSyntax
            ? member.ContainingType.PrimaryConstructor()?.Parameters.FirstOrDefault(parameter => parameter.Name == member.Name)
            : null;

    public static bool IsValidation(AttributeData attribute) =>
        attribute.AttributeClass!.SelfAndBases().Any(level => level.Is(Validation, "ValidationAttribute"));

    public AttributeData? Find(string space, string name) =>
        All.Count == 0 ? null : All.FirstOrDefault(one => one.AttributeClass.Is(space, $"{name}Attribute"));

    private static bool IsStandard(AttributeData attribute) =>
        attribute is { AttributeClass: { } type, AttributeConstructor: not null }
        && (type.ContainingNamespace.Is(Validation) || type.ContainingNamespace.Is(ComponentModel) || IsValidation(attribute));

    private string? Displayed(string option) => Display?.Option<string?>(option, null);
}
