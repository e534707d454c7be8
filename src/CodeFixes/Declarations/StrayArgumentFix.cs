namespace CommandRunner.CodeFixes;

/// <summary>Makes the class around an argument a command, or removes the attribute.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class StrayArgumentFix() : TextFix(Rules.ArgumentOutsideCommand)
{
    private protected override IEnumerable<Edit> Offer(FixSite site)
    {
        if (site.Around<TypeDeclarationSyntax>() is { } declaration && site.Model.GetDeclaredSymbol(declaration, site.Token) is { } type && CanBecomeCommand(type, declaration))
        {
            var start = declaration.Modifiers.Count > 0 ? declaration.Modifiers[0] : declaration.Keyword;
            var needsRun = !type.IsAbstract && type.SelfAndBases().All(level => level.GetMembers(nameof(HookKind.Run)).IsEmpty);
            TextChange[] run = needsRun ? [MissingRunFix.AddRun(declaration, site)] : [];
            yield return new($"Make '{type.Name}' a command", "Command", [site.Layout.Before(start.SpanStart, $"[{site.AttributeName("Command")}]"), .. Change.MakePartial(declaration), .. run]);
        }

        if (site.Around<AttributeSyntax>() is { } attribute)
        {
            yield return new("Remove the attribute", "Remove", [.. Change.Remove(attribute)]);
        }
    }

    /// <summary>Of a class with arguments in several parts, one part takes the attribute, or Fix All would repeat it.</summary>
    private static bool CanBecomeCommand(INamedTypeSymbol type, TypeDeclarationSyntax declaration) =>
        type is { TypeKind: TypeKind.Class, IsStatic: false, IsGenericType: false } && TypeUse.ReachOf(type) > Reach.Hidden
        && type.GetMembers().SelectMany(member => member.GetAttributes())
            .FirstOrDefault(attribute => ArgumentKinds.Of(attribute) is not null)?.Syntax() is var first
        && (first is null || declaration.Contains(first));
}
