namespace CommandRunner.Analyzers;

/// <summary>Finds out whether anything in the project names a method, other than the method itself.</summary>
internal static class MethodUses
{
    public static bool Any(IMethodSymbol method, DocumentScope document)
    {
        var ownParts = method.ContainingType.DeclaringSyntaxReferences.Select(part => part.GetSyntax(document.Token));
        var otherFiles = document.Compilation.SyntaxTrees
            .Where(tree => method.DeclaredAccessibility != Accessibility.Private && !tree.IsOurOutput() && tree.GetText(document.Token).ToString().Contains(method.Name))
            .Select(tree => tree.GetRoot(document.Token));
        var declarations = method.Declarations<SyntaxNode>().ToList();
        return ownParts.Concat(otherFiles)
            .SelectMany(scope => scope.DescendantNodes(node => !declarations.Contains(node)))
            .Any(node => node is SimpleNameSyntax name && name.Identifier.ValueText == method.Name && Means(name, method, document));
    }

    private static bool Means(SimpleNameSyntax name, IMethodSymbol method, DocumentScope document)
    {
        // A call that is still half typed has only candidates, as has nameof.
        var found = document.Project.ModelOf(name.SyntaxTree).GetSymbolInfo(name, document.Token);
        return found.CandidateSymbols.Prepend(found.Symbol).Any(symbol => symbol?.OriginalDefinition.IsSame(method) == true);
    }
}
