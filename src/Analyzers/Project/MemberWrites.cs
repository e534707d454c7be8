namespace CommandRunner.Analyzers;

/// <summary>Finds where a type writes one of its own fields or properties.</summary>
internal static class MemberWrites
{
    public static IEnumerable<IMemberReferenceOperation> InOwnType(ISymbol member, ProjectScope project, CancellationToken token) =>
        member.ContainingType.Declarations<SyntaxNode>().Where(part => project.Owns(member))
            .SelectMany(part => part.DescendantNodes().OfType<IdentifierNameSyntax>())
            .Where(name => name.Identifier.ValueText == member.Name)
            .Select(name => project.ModelOf(name.SyntaxTree).GetOperation(WithReceiver(name), token))
            .OfType<IMemberReferenceOperation>()
            .Where(use => use.Member.OriginalDefinition.IsSame(member.OriginalDefinition) && use.IsWritten());

    /// <summary>The <c>a.b</c> around a <c>b</c>, which is what has an operation.</summary>
    public static SyntaxNode WithReceiver(SimpleNameSyntax name) =>
        name.Parent is MemberBindingExpressionSyntax || (name.Parent is MemberAccessExpressionSyntax access && access.Name == name) ? name.Parent : name;
}
