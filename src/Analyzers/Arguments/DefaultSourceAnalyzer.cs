namespace CommandRunner.Analyzers;

/// <summary>Finds defaults that cannot be worked out without an instance of the command, which a record is made without.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class DefaultSourceAnalyzer() : DocumentAnalyzer(Rules.DefaultNeedsInstance)
{
    private const string Remedy = "Use a static value, or make the argument nullable and fall back in Run";

    private protected override void Analyze(DocumentScope document)
    {
        foreach (var command in document.CommandsWithMembers)
        {
            foreach (var argument in command.Declared.Where(argument => argument is { Fault: ArgumentFault.None, Type: not null }))
            {
                if (Initializer.Of(argument.Member) is { Value: not LiteralExpressionSyntax } initializer && initializer.SyntaxTree == document.Tree)
                {
                    CheckInitializer(initializer, argument, command, document);
                }
            }

            foreach (var constructor in command.Type.InstanceConstructors.Where(constructor => constructor.Parameters.Length > 0 && document.Declares(constructor)))
            {
                CheckConstructor(constructor, command, document);
            }
        }
    }

    private static void CheckInitializer(EqualsValueClauseSyntax initializer, ArgumentInfo argument, CommandInfo command, DocumentScope document)
    {
        if (document.Model.GetOperation(initializer, document.Token) is not { } operation)
        {
            return;
        }

        if (Initializer.FindInstanceUse(operation) is { } use)
        {
            Report(use, argument, command, document);
        }
        else if (command.Header.IsBase && IsRefusedByGenerator(argument, document) && IsOutOfGeneratorsSight(initializer, document)
            && !document.Model.GetDiagnostics(initializer.Span, document.Token).Any(problem => problem.DefaultSeverity == DiagnosticSeverity.Error))
        {
            const string Problem = "uses a file-local name, another generator's name or a directive, so it needs an instance, which a base cannot make";
            document.Report(Rules.DefaultNeedsInstance, initializer.Value.GetLocation(), argument.Name, Problem, "Move the expression into a static member of the class");
        }
    }

    /// <summary>What a constructor assigns is replaced by the argument's value straight away.</summary>
    private static void CheckConstructor(IMethodSymbol constructor, CommandInfo command, DocumentScope document)
    {
        foreach (var assignment in Bodies.Of(constructor, document.Project, document.Token)?.Descendants().OfType<ISimpleAssignmentOperation>() ?? [])
        {
            if (assignment.Target is IPropertyReferenceOperation { Instance: IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance }, Property.Name: var name }
                && command.Arguments.FirstOrDefault(argument => argument.Name == name) is { } target && Initializer.FindInstanceUse(assignment) is { } use)
            {
                Report(use, target, command, document);
            }
        }
    }

    private static void Report(IParameterReferenceOperation use, ArgumentInfo argument, CommandInfo command, DocumentScope document)
    {
        // A parameter that stands for the argument gives it its own default, and no service.
        var standsForArgument = argument is { Fault: ArgumentFault.None, Type: not null }
            && use.Syntax.Parent is EqualsValueClauseSyntax or AssignmentExpressionSyntax
            && ConstantDefault.SourceOf(argument, command, document) is { Expression: null, Obscure: null };
        if (!standsForArgument)
        {
            var problem = $"reads the constructor parameter '{use.Parameter.Name}', but defaults are made without an instance";
            document.Report(Rules.DefaultNeedsInstance, use.Syntax.GetLocation(), argument.Name, problem, Remedy);
        }
    }

    private static bool IsRefusedByGenerator(ArgumentInfo argument, DocumentScope document) =>
        argument.Owner.GetMembers($"{Names.Hidden}{argument.Name}_Default").SelectMany(method => method.DeclaringSyntaxReferences)
            .Any(method => method.GetSyntax(document.Token).DescendantNodes().OfType<ThrowExpressionSyntax>().Any());

    private static bool IsOutOfGeneratorsSight(EqualsValueClauseSyntax initializer, DocumentScope document) =>
        Initializer.Classify(initializer.Value, document.Model, document.Token) == InitializerKind.Stuck
        || initializer.DescendantNodes().OfType<SimpleNameSyntax>().Any(name => document.Model.GetSymbolInfo(name, document.Token).Symbol is { } symbol && OtherGenerators.Made(symbol, document));
}
