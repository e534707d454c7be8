namespace CommandRunner.CodeFixes;

/// <summary>Gives an <c>[Undoable]</c> member a form that the generator can implement in the project's language.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class UndoableFix() : TextFix(Rules.NotUndoable)
{
    private protected override IEnumerable<Edit> Offer(FixSite site)
    {
        if (site.Model.GetDeclaredSymbol(site.Node, site.Token) is not { } member || site.Around<MemberDeclarationSyntax>() is not { } declaration)
        {
            yield break;
        }

        var fault = UndoableReader.Check(member, site.Model.Compilation);
        var language = ((CSharpCompilation)site.Model.Compilation).LanguageVersion;
        if (fault == UndoableFault.ReadOnly)
        {
            yield return new("Remove 'readonly'", "Writable", [.. Change.RemoveModifier(declaration.Modifiers, SyntaxKind.ReadOnlyKeyword)]);
        }
        else if (fault == UndoableFault.NotPartial && declaration is PropertyDeclarationSyntax property && Storage.IsPlain(member)
            && UndoableReader.CanBePartial(language, hasInitializer: property.Initializer is not null))
        {
            yield return new("Make the property partial", "Partial", [Change.Insert(property.Type.SpanStart, "partial ")]);
        }
        else if (fault is UndoableFault.NotPartial or UndoableFault.LanguageTooOld or UndoableFault.NoPropertyName
            && FieldForm.Of(member, declaration, attribute: "") is { } changes)
        {
            yield return new($"Generate '{member.Name}' from a field", "Field", changes);
        }
    }
}
