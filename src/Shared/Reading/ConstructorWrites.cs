using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace CommandRunner.Reading;

/// <summary>Finds where the constructors that make a command write to its arguments.</summary>
internal sealed class ConstructorWrites(CommandInfo command, Func<SyntaxTree, SemanticModel> modelOf, CancellationToken token)
{
    private List<ConstructorDeclarationSyntax>? _constructors;

    /// <summary>Those that may run, the one that runs last at the end.</summary>
    public IReadOnlyList<ConstructorDeclarationSyntax> Constructors => _constructors ??= FindConstructors();

    /// <summary>What the class passes to its base's constructor.</summary>
    public IEnumerable<ArgumentListSyntax> BaseCalls
    {
        get
        {
            var primary =
                command.Type.Declarations<TypeDeclarationSyntax>().Select(part => part.BaseList?.Types.FirstOrDefault() as PrimaryConstructorBaseTypeSyntax);
            var written = Constructors.Select(constructor => constructor.Initializer).Where(call => call.IsKind(SyntaxKind.BaseConstructorInitializer));
            return primary.Select(call => call?.ArgumentList).Concat(written.Select(call => call!.ArgumentList)).OfType<ArgumentListSyntax>();
        }
    }

    /// <summary>The last place where a constructor writes to the argument or its field.</summary>
    public ExpressionSyntax? LastTo(ArgumentInfo argument, IFieldSymbol? field) => Constructors.SelectMany(body => In(body, argument, field)).LastOrDefault();

    public IEnumerable<ExpressionSyntax> In(SyntaxNode method, ArgumentInfo argument, IFieldSymbol? field) => method
        .DescendantNodes(node => node is not (AnonymousFunctionExpressionSyntax or InitializerExpressionSyntax))
        .OfType<ExpressionSyntax>()
        .Where(node => node is IdentifierNameSyntax or MemberAccessExpressionSyntax && BackingField.NameIn(node) is var name && name is not null
            && (name == argument.Name || name == field?.Name))
        .Where(node => IsWritten(node, argument) && modelOf(node.SyntaxTree).GetSymbolInfo(node, token).Symbol is IPropertySymbol or IFieldSymbol);

    /// <summary>The value of an assignment that is sure to be made, and made last.</summary>
    public ExpressionSyntax? PlainValueOf(ExpressionSyntax target)
    {
        var constructor = Constructors[^1];
        if (target.Parent is not AssignmentExpressionSyntax assignment || !assignment.IsKind(SyntaxKind.SimpleAssignmentExpression)
            || (command.Constructor is null && Constructors.Count > 1))
        {
            return null;
        }

        var isOutermost = assignment.Parent == constructor.ExpressionBody
            || (assignment.Parent is ExpressionStatementSyntax statement && statement.Parent == constructor.Body);
        return isOutermost && !constructor.DescendantNodes().Any(node => node is ReturnStatementSyntax) ? assignment.Right : null;
    }

    private static bool IsWritten(ExpressionSyntax node, ArgumentInfo argument) => node.Parent switch
    {
        AssignmentExpressionSyntax assignment => assignment.Left == node,
        PrefixUnaryExpressionSyntax { OperatorToken.Text: "++" or "--" } or PostfixUnaryExpressionSyntax { OperatorToken.Text: "++" or "--" } => true,
        ArgumentSyntax { Parent: TupleExpressionSyntax tuple } => IsWritten(tuple, argument),
        ArgumentSyntax passed => !passed.RefKindKeyword.IsKind(SyntaxKind.None),

        // Tags.Add("x"), Tags[0] = "x" and _offset.X = 1.
        MemberAccessExpressionSyntax { Parent: InvocationExpressionSyntax { Parent: ExpressionStatementSyntax or ArrowExpressionClauseSyntax } } call =>
            call.Expression == node && argument.IsList,
        MemberAccessExpressionSyntax part => part.Expression == node && argument.Type!.Symbol.IsValueType && IsWritten(part, argument),
        ElementAccessExpressionSyntax item => argument.IsList && IsWritten(item, argument),
        _ => false,
    };

    private List<ConstructorDeclarationSyntax> FindConstructors()
    {
        if (command.Constructor is null)
        {
            var makers =
                command.Type.InstanceConstructors.Where(one => !(command.Type.IsRecord && one.Parameters is [var copied] && copied.Type.IsSame(command.Type)));
            return [.. makers.SelectMany(Symbols.Declarations<ConstructorDeclarationSyntax>)];
        }

        var chain = new List<ConstructorDeclarationSyntax>();
        ISymbol? next = command.Constructor;
        while (next?.Declarations<ConstructorDeclarationSyntax>().FirstOrDefault() is { } declaration && !chain.Contains(declaration))
        {
            chain.Insert(0, declaration);
            var call = declaration.Initializer;
            next = call.IsKind(SyntaxKind.ThisConstructorInitializer) ? modelOf(call.SyntaxTree).GetSymbolInfo(call, token).Symbol : null;
        }

        return chain;
    }
}
