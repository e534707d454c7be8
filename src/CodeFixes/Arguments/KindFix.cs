namespace CommandRunner.CodeFixes;

/// <summary>Changes an argument's attribute to one that fits its type, keeping the options that the new one has too.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class KindFix() : TextFix(Rules.KindDoesNotFit)
{
    private protected override IEnumerable<Edit> Offer(FixSite site)
    {
        if (site.Around<AttributeSyntax>() is not { Parent.Parent: PropertyDeclarationSyntax property } attribute)
        {
            yield break;
        }

        foreach (var (name, index) in site.Suggested.Select((name, index) => (name, index)))
        {
            var wanted = site.Model.Compilation.GetTypeByMetadataName($"{Names.Runtime}.{name}Attribute");
            var isKept = site.Model.GetTypeInfo(attribute, site.Token).Type.IsSame(wanted);
            var options = new HashSet<string?>(wanted?.SelfAndBases().SelectMany(level => level.MemberNames) ?? []);
            List<TextChange> changes = isKept
                ? []
                : [Change.Replace(attribute.Name, site.AttributeName(name)), .. Change.RemoveOptions(attribute, option => !options.Contains(option.NameEquals?.Name.Identifier.ValueText))];
            if (name != ArgumentKinds.AttributeName(ArgumentKind.Instance) || site.Model.GetDeclaredSymbol(property, site.Token) is not { IsRequired: false } symbol || ArgumentKinds.AllowsNull(symbol.Type))
            {
                yield return new($"Use [{name}]", $"Kind{index}", changes);
                continue;
            }

            var prefix = isKept ? "Make" : $"Use [{name}] and make";
            yield return new($"{prefix} the type nullable", $"Kind{index}", [.. changes, Change.Insert(property.Type.Span.End, "?")]);
            if (new Edit($"{prefix} the property required", "Required", [.. changes, Change.Insert(property.Type.SpanStart, "required ")]) is var required && site.Compiles(required))
            {
                yield return required;
            }
        }
    }
}
