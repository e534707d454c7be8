namespace CommandRunner.Analyzers;

/// <summary>Finds classes that are written as commands and lack the attribute, which is not inherited.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class UnmarkedCommandAnalyzer() : DocumentAnalyzer(Rules.UnmarkedCommand)
{
    private protected override void Analyze(DocumentScope document)
    {
        foreach (var type in document.Types.Where(type =>
            type is { TypeKind: TypeKind.Class, IsAbstract: false, IsStatic: false } && type.CommandAttribute() is null))
        {
            if (Evidence(type, document) is { } evidence && !HasArguments(type) && !IsUsedOtherwise(type, document))
            {
                document.Report(Rules.UnmarkedCommand, type.NameLocation(), type.Name, evidence);
            }
        }
    }

    private static string? Evidence(INamedTypeSymbol type, DocumentScope document)
    {
        if (type.SelfAndBases().Skip(1).FirstOrDefault(level => level.SpecialType == SpecialType.None && level.CommandAttribute() is not null) is { } command)
        {
            return $"derives from the command '{command.Name}'";
        }

        var run = type.GetMembers(nameof(HookKind.Run)).OfType<IMethodSymbol>()
            .FirstOrDefault(method => method.DeclaredAccessibility == Accessibility.Private && HookShapes.ShowsOurTypes(method));
        return run is not null && !MethodUses.Any(run, document) ? "has a Run that nothing calls" : null;
    }

    /// <summary>Then each of them has the message.</summary>
    private static bool HasArguments(INamedTypeSymbol type) =>
        type.GetMembers().SelectMany(member => member.GetAttributes()).Any(attribute => ArgumentKinds.Of(attribute) is not null);

    /// <summary>A class between two commands is a base, and one that code constructs is a test's stand-in.</summary>
    private static bool IsUsedOtherwise(INamedTypeSymbol type, DocumentScope document) =>
        document.Project.HeirsOf(type, document.Token).Any()
        || document.Project.Mentions(type.Name, document.Token)
            .Any(mention => mention.Parent is not (MemberAccessExpressionSyntax or QualifiedNameSyntax or ArgumentSyntax)
            && type.IsSame(document.Project.ModelOf(mention.SyntaxTree).GetSymbolInfo(mention, document.Token).Symbol?.OriginalDefinition));
}
