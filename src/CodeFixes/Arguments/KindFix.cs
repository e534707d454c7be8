namespace CommandRunner.CodeFixes;

/// <summary>Changes an argument's attribute to one that fits its type, keeping the options that the new one has too.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class KindFix() : TextFix(Rules.KindDoesNotFit)
{
    private protected override IEnumerable<Edit> Offer(FixSite site)
    {
        if (site.Around<AttributeSyntax>() is not { Parent.Parent: { } declaration } attribute || TypeOf(declaration) is not { } type)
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
            if (name != ArgumentKinds.AttributeName(ArgumentKind.Instance) || !NeedsNull(site.Model.GetDeclaredSymbol(declaration, site.Token)))
            {
                yield return new($"Use [{name}]", $"Kind{index}", changes);
                continue;
            }

            var prefix = isKept ? "Make" : $"Use [{name}] and make";
            yield return new($"{prefix} the type nullable", $"Kind{index}", [.. changes, Change.Insert(type.Span.End, "?")]);
            if (new Edit($"{prefix} the property required", "Required", [.. changes, Change.Insert(type.SpanStart, "required ")]) is var required
                && site.Compiles(required))
            {
                yield return required;
            }
        }
    }

    private static TypeSyntax? TypeOf(SyntaxNode declaration) => (declaration as PropertyDeclarationSyntax)?.Type ?? (declaration as ParameterSyntax)?.Type;

    /// <summary>Whether it could not hold "nothing captured yet". A list does, by being empty.</summary>
    private static bool NeedsNull(ISymbol? member)
    {
        var type = member is IPropertySymbol { IsRequired: false } property ? property.Type : (member as IParameterSymbol)?.Type;
        return type is not null && !ArgumentKinds.AllowsNull(type) && ListTypes.ItemOf(type) is null;
    }
}
