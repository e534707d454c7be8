namespace CommandRunner.CodeFixes;

/// <summary>Turns a public auto-property or field into an undoable field. The generated property has the old name, so its uses stay as they are.</summary>
internal static class FieldForm
{
    /// <summary>Null if the generated property could not take the member's place.</summary>
    /// <param name="member">The property or the field.</param>
    /// <param name="declaration">Its declaration, which has no attribute but perhaps the undoable one.</param>
    /// <param name="attribute">The attribute to add, with a space after it; empty if it is there.</param>
    public static List<TextChange>? Of(ISymbol member, MemberDeclarationSyntax declaration, string attribute)
    {
        var isPlain = declaration.Modifiers.All(word => word.Kind() is SyntaxKind.PublicKeyword or SyntaxKind.InternalKeyword or SyntaxKind.PartialKeyword);
        var otherAttributes = declaration.AttributeLists.Sum(list => list.Attributes.Count) - (attribute.Length == 0 ? 1 : 0);
        if (!isPlain || otherAttributes > 0 || declaration.Modifiers is not [var first, ..] modifiers || member.DeclaredAccessibility == Accessibility.Private)
        {
            return null;
        }

        if (UndoableField.FieldName(member.Name) is not { } name || member.ContainingType.SelfAndBases().Any(level => !level.GetMembers(name).IsEmpty))
        {
            return null;
        }

        var renamed = declaration switch
        {
            PropertyDeclarationSyntax property => FromProperty(property, name),
            FieldDeclarationSyntax { Declaration.Variables: [var only] } when !IsSerialized(member.ContainingType) => [Change.Replace(only.Identifier, name)],
            _ => null,
        };
        return renamed is null ? null : [.. Change.Replace(declaration, first.SpanStart, modifiers[^1].Span.End, $"{attribute}private"), .. renamed];
    }

    private static List<TextChange>? FromProperty(PropertyDeclarationSyntax property, string name)
    {
        if (property.AccessorList is not { Accessors: [{ Keyword.Text: "get" }, { Keyword.Text: "set" }] accessors } list
            || accessors.Any(accessor => accessor is not { Modifiers: [], AttributeLists: [], Body: null, ExpressionBody: null }))
        {
            return null;
        }

        return [.. Change.Replace(property, property.Identifier.SpanStart, list.Span.End, property.Initializer is null ? $"{name};" : name)];
    }

    /// <summary>Such a class is stored by the names of its fields, so renaming one would lose what scenes and files hold.</summary>
    private static bool IsSerialized(INamedTypeSymbol type) => type.IsSerializable || type.SelfAndBases().Any(level => level.Is("UnityEngine", "Object"));
}
