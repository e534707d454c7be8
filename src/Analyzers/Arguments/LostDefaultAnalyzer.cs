namespace CommandRunner.Analyzers;

/// <summary>Finds values that an instance starts with, that the generator cannot follow, and that the argument's default so replaces.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class LostDefaultAnalyzer() : DocumentAnalyzer(Rules.DefaultIsLost)
{
    private const int DeepestCall = 4;

    private protected override void Analyze(DocumentScope document)
    {
        foreach (var command in document.CommandsWithMembers.Where(command => command.Fault == CommandFault.None))
        {
            var finder = new DefaultFinder(command, document.Project.ModelOf, document.Token);
            var writes = new ConstructorWrites(command, document.Project.ModelOf, document.Token);
            var helpers = new List<SyntaxNode>();
            AddCalledMethods(writes.Constructors, helpers, command, document, DeepestCall);
            foreach (var argument in command.Arguments.Where(argument => argument is { Fault: ArgumentFault.None, Type: not null, IsRequired: false }))
            {
                var obscure = finder.Find(argument).Obscure;
                if (obscure is not null && !finder.CanMakeInstance && HoldsValue(obscure, argument, document))
                {
                    var why = command.Header.IsBase ? "a base has none" : "making one takes services";
                    document.Report(Rules.DefaultIsLost, obscure.GetLocation(), argument.Name, $"only an instance shows it, and {why}");
                }
                else if (obscure is null
                    && helpers.SelectMany(method => writes.In(method, argument, BackingField.Of(argument.Member))).FirstOrDefault() is { } write)
                {
                    document.Report(Rules.DefaultIsLost, write.GetLocation(), argument.Name, "it is set in a method that the constructor calls");
                }
            }
        }
    }

    private static bool HoldsValue(SyntaxNode obscure, ArgumentInfo argument, DocumentScope document)
    {
        var model = document.Project.ModelOf(obscure.SyntaxTree);
        if (obscure is ArrowExpressionClauseSyntax or BlockSyntax)
        {
            // A getter that only works on fields which start empty hides no default.
            return obscure.DescendantNodes().Any(node => node switch
            {
                BinaryExpressionSyntax { OperatorToken.Text: "??", Right: not (ThrowExpressionSyntax or LiteralExpressionSyntax { Token.Value: "" }) } => true,
                AssignmentExpressionSyntax { OperatorToken.Text: "??=" } => true,
                IdentifierNameSyntax name => model.GetSymbolInfo(name, document.Token).Symbol is IFieldSymbol { IsStatic: false } field && StartsFilled(field),
                _ => false,
            });
        }

        // The argument's own assignment from a parameter has the rule for defaults that need an instance.
        return obscure.Parent is not AssignmentExpressionSyntax assignment || BackingField.NameIn(assignment.Left) != argument.Name
            || model.GetOperation(assignment, document.Token) is not { } operation || Initializer.FindInstanceUse(operation) is null;
    }

    private static bool StartsFilled(IFieldSymbol field) =>
        field.Declarations<VariableDeclaratorSyntax>().FirstOrDefault()?.Initializer?.Value is { } value
        && value is not LiteralExpressionSyntax { Token.Value: "" or 0 or false or null };

    private static void AddCalledMethods(IEnumerable<SyntaxNode> callers, List<SyntaxNode> found, CommandInfo command, DocumentScope document, int depth)
    {
        var calls =
            callers.SelectMany(caller => caller.DescendantNodes(node => node is not AnonymousFunctionExpressionSyntax)).OfType<InvocationExpressionSyntax>();
        var methods = calls.Select(call => BackingField.NameIn(call.Expression)).OfType<string>()
            .Select(name => command.Type.GetMembers(name) is [IMethodSymbol { IsStatic: false } only] ? only : null)
            .SelectMany(method => method?.Declarations<MethodDeclarationSyntax>() ?? [])
            .Except(found)
            .ToList();
        found.AddRange(methods);
        if (methods.Count > 0 && depth > 1)
        {
            AddCalledMethods(methods, found, command, document, depth - 1);
        }
    }
}
